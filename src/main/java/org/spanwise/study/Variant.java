package org.spanwise.study;

import org.jspecify.annotations.Nullable;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.PathRule;
import org.spanwise.model.RouteRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;

/**
 * One way of running the network: how power is set, levels are picked and paths are chosen.
 *
 * @param routes in place of the scenario's own, to compare them; null for the scenario's own
 */
public record Variant(
        Strategy strategy,
        ModulationRule modulationRule,
        PathRule pathRule,
        @Nullable RouteRule routes) {
    /** On the scenario's own routes. */
    public Variant(Strategy strategy, ModulationRule modulationRule, PathRule pathRule) {
        this(strategy, modulationRule, pathRule, null);
    }

    /** With the default rules. */
    public static Variant of(Strategy strategy) {
        return new Variant(strategy, ModulationRule.CBG, PathRule.MIN_MAX_F);
    }

    /** The strategy, and any rule that is not the default: "FRP" or "FRP, WPB, diverse". */
    public String label() {
        return strategy.label()
                + (modulationRule == ModulationRule.CBG ? "" : ", " + modulationRule.label())
                + (pathRule == PathRule.MIN_MAX_F ? "" : ", " + pathRule.label())
                + (routes == null ? "" : ", " + routes.key());
    }

    /** The scenario with this variant's routes. */
    public Scenario applyTo(Scenario scenario) {
        return routes == null
                ? scenario
                : scenario.withOperation(scenario.operation().withRoutes(routes));
    }

    public RouteRule routesIn(Scenario scenario) {
        return routes == null ? scenario.operation().routes() : routes;
    }
}
