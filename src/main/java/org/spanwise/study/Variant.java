package org.spanwise.study;

import org.spanwise.model.ModulationRule;
import org.spanwise.model.PathRule;
import org.spanwise.model.Strategy;

/** One way of running the network: how power is set, levels are picked and paths are chosen. */
public record Variant(Strategy strategy, ModulationRule modulationRule, PathRule pathRule) {
    /** With the default rules. */
    public static Variant of(Strategy strategy) {
        return new Variant(strategy, ModulationRule.CBG, PathRule.MIN_MAX_F);
    }

    /** The strategy, and any rule that is not the default: "FRP" or "FRP, WPB". */
    public String label() {
        return strategy.label()
                + (modulationRule == ModulationRule.CBG ? "" : ", " + modulationRule.label())
                + (pathRule == PathRule.MIN_MAX_F ? "" : ", " + pathRule.label());
    }
}
