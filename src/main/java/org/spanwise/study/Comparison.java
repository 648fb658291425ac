package org.spanwise.study;

import java.util.List;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.traffic.Throughput;
import org.spanwise.traffic.TrafficWeights;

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

    /** Whether the scenario has the first one's traffic, where its own links would give it another. */
    public boolean borrowsTraffic(int scenario) {
        Scenario own = scenarios.get(scenario);

        return sameTraffic(scenario)
                && own.trafficMatrix().isEmpty()
                && !coreDegrees(own).equals(coreDegrees(scenarios.get(0)));
    }

    /** Whether the scenario has the first one's pairs, each with the same share of the requests. */
    public boolean sameTraffic(int scenario) {
        return TrafficWeights.alike(scenarios.get(0), scenarios.get(scenario));
    }

    private static List<Integer> coreDegrees(Scenario scenario) {
        Topology topology = scenario.topology();
        int[] degrees = topology.degrees();
        return topology.coreNodes().stream()
                .map(node -> degrees[topology.nodeIndex(node.id())])
                .toList();
    }
}
