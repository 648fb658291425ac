package org.spanwise.study;

import java.util.List;
import org.spanwise.model.InputException;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.PathRule;
import org.spanwise.model.Strategy;

/** The strategies and rules to study; every combination is run. No list is empty. */
public record Variants(List<Strategy> strategies, List<ModulationRule> modulationRules, List<PathRule> pathRules) {
    public Variants {
        strategies = strategies.stream().distinct().toList();
        modulationRules = modulationRules.stream().distinct().toList();
        pathRules = pathRules.stream().distinct().toList();
        if (strategies.isEmpty() || modulationRules.isEmpty() || pathRules.isEmpty()) {
            throw new InputException("Choose at least one strategy, one modulation rule and one path rule.");
        }
    }

    /** With the default rules. */
    public static Variants of(List<Strategy> strategies) {
        return new Variants(strategies, List.of(ModulationRule.CBG), List.of(PathRule.MIN_MAX_F));
    }

    public static Variants of(Variant only) {
        return new Variants(List.of(only.strategy()), List.of(only.modulationRule()), List.of(only.pathRule()));
    }

    /** By strategy, then modulation rule, then path rule. */
    public List<Variant> all() {
        return strategies.stream()
                .flatMap(strategy -> modulationRules.stream()
                        .flatMap(modulation -> pathRules.stream().map(path -> new Variant(strategy, modulation, path))))
                .toList();
    }
}
