package org.spanwise.study;

import java.util.List;
import org.spanwise.model.Scenario;
import org.spanwise.traffic.Throughput;

/**
 * Scenarios side by side.
 *
 * @param outcomes by scenario, then variant
 * @param differences the inputs in which the scenarios are not all alike
 */
public record Comparison(List<Scenario> scenarios, List<List<Outcome>> outcomes, List<Difference> differences) {
    /** One input, with its value in each scenario. */
    public record Difference(String input, List<String> values) {}

    /** What a scenario carries more than the first, under the same variant. */
    public Throughput gain(int scenario, int variant) {
        return outcomes.get(scenario)
                .get(variant)
                .throughput()
                .minus(outcomes.get(0).get(variant).throughput());
    }
}
