package org.spanwise.study;

import java.util.List;
import java.util.stream.Stream;
import org.spanwise.model.InputException;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.PathRule;
import org.spanwise.model.RouteRule;
import org.spanwise.model.Strategy;

/**
 * The strategies and rules to study; every combination is run.
 *
 * @param routes those to compare; the only list that may be empty, for each scenario's own
 */
public record Variants(
        List<Strategy> strategies,
        List<ModulationRule> modulationRules,
        List<PathRule> pathRules,
        List<RouteRule> routes) {
    public Variants {
        strategies = strategies.stream().distinct().toList();
        modulationRules = modulationRules.stream().distinct().toList();
        pathRules = pathRules.stream().distinct().toList();
        routes = routes.stream().distinct().toList();
        if (strategies.isEmpty() || modulationRules.isEmpty() || pathRules.isEmpty()) {
            throw new InputException("Choose at least one strategy, one modulation rule and one path rule.");
        }
    }

    /** On each scenario's own routes. */
    public Variants(List<Strategy> strategies, List<ModulationRule> modulationRules, List<PathRule> pathRules) {
        this(strategies, modulationRules, pathRules, List.of());
    }

    /** With the default rules. */
    public static Variants of(List<Strategy> strategies) {
        return new Variants(strategies, List.of(ModulationRule.CBG), List.of(PathRule.MIN_MAX_F));
    }

    public static Variants of(Variant only) {
        return new Variants(
                List.of(only.strategy()),
                List.of(only.modulationRule()),
                List.of(only.pathRule()),
                Stream.ofNullable(only.routes()).toList());
    }

    public Variants withStrategies(List<Strategy> value) {
        return new Variants(value, modulationRules, pathRules, routes);
    }

    /** By strategy, then modulation rule, then path rule, then routes. */
    public List<Variant> all() {
        return strategies.stream()
                .flatMap(strategy -> modulationRules.stream()
                        .flatMap(modulation -> pathRules.stream()
                                .flatMap(path -> routes.isEmpty()
                                        ? Stream.of(new Variant(strategy, modulation, path))
                                        : routes.stream().map(rule -> new Variant(strategy, modulation, path, rule)))))
                .toList();
    }
}
