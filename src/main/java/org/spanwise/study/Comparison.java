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

    /**
     * One thing in which a scenario differs from the first.
     *
     * @param subject such as "assumptions" or "2 links"
     * @param detail such as "field against published", or the links' names
     * @param simulated false for what plays no part in a comparison's figures, such as the demand list
     */
    public record Change(String subject, String detail, boolean simulated) {
        Change(String subject, String detail) {
            this(subject, detail, true);
        }
    }

    /** What a scenario carries more than the first, under the same variant. */
    public Throughput gain(int scenario, int variant) {
        return outcomes.get(scenario)
                .get(variant)
                .throughput()
                .minus(outcomes.get(0).get(variant).throughput());
    }

    /** Whether the scenario has the first one's traffic, where its own links would give it another. */
    public boolean borrowsTraffic(int scenario) {
        Scenario own = renumbered(scenario);

        return sameTraffic(scenario)
                && own.trafficMatrix().isEmpty()
                && !coreDegrees(own).equals(coreDegrees(scenarios.get(0)));
    }

    /** Whether the scenario has the first one's pairs, by name, each with the same share of the requests. */
    public boolean sameTraffic(int scenario) {
        return TrafficWeights.alike(scenarios.get(0), renumbered(scenario));
    }

    /** Everything in which a scenario differs from the first. A set of assumptions counts as one thing. */
    public List<Change> changes(int scenario) {
        return Differences.between(scenarios.get(0), scenarios.get(scenario));
    }

    private Scenario renumbered(int scenario) {
        return Renumbering.like(scenarios.get(0), scenarios.get(scenario));
    }

    private static List<Integer> coreDegrees(Scenario scenario) {
        Topology topology = scenario.topology();
        int[] degrees = topology.degrees();
        return topology.coreNodes().stream()
                .map(node -> degrees[topology.nodeIndex(node.id())])
                .toList();
    }
}
