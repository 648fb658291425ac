package org.spanwise.study;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.model.Numbers;
import org.spanwise.model.Strategy;

/**
 * One design among those of some scenarios, or of a sweep.
 *
 * @param name the scenario's, or the swept value with its unit
 *
 */
public record DesignCase(String name, Strategy strategy, DesignTotals totals) {
    public static List<DesignCase> of(Comparison comparison) {
        return IntStream.range(0, comparison.scenarios().size())
                .boxed()
                .flatMap(n -> of(
                        comparison.scenarios().get(n).name(),
                        comparison.outcomes().get(n)))
                .toList();
    }

    public static List<DesignCase> of(Sweep sweep) {
        return sweep.points().stream()
                .flatMap(point ->
                        of(sweep.setting().quantity().format(Numbers.rounded(point.value(), 3)), point.outcomes()))
                .toList();
    }

    /** A design does not depend on the rules, so a strategy has one however many variants it has. */
    private static Stream<DesignCase> of(String name, List<Outcome> outcomes) {
        return outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.design())
                        .map(totals -> new DesignCase(name, outcome.variant().strategy(), totals)))
                .distinct();
    }

    public boolean placesAll() {
        return totals.placedGbps() > totals.offeredGbps() - 1e-3;
    }

    public String label() {
        return name + " under " + strategy.label();
    }
}
