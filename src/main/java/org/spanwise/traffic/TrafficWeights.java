package org.spanwise.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.spanwise.model.Demand;
import org.spanwise.model.InputException;
import org.spanwise.model.Node;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.network.Pair;

/** How likely a request is to be for each pair. */
public final class TrafficWeights {
    private TrafficWeights() {}

    /**
     * From the traffic matrix, or else the product of the two nodes' degree × population. Throws an
     * {@link InputException} if no pair has traffic.
     */
    public static double[] of(Scenario scenario, List<Pair> pairs) {
        boolean byMatrix = !scenario.trafficMatrix().isEmpty();
        double[] weights = byMatrix ? fromMatrix(scenario, pairs) : fromNodes(scenario.topology(), pairs);
        if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            throw new InputException(
                    byMatrix
                            ? "The traffic matrix has no traffic between any two core nodes. Give a pair a value above 0, or clear the matrix."
                            : "There is no traffic to carry: fewer than two core nodes have a link.");
        }
        return weights;
    }

    /**
     * Whether the two scenarios ask for the same traffic, but for what their links do to the nodes' degrees: they have the same core nodes, populations and matrix.
     */
    public static boolean alike(Scenario first, Scenario second) {
        return first.trafficMatrix().equals(second.trafficMatrix())
                && populations(first).equals(populations(second));
    }

    private static Map<Integer, Double> populations(Scenario scenario) {
        return scenario.topology().coreNodes().stream().collect(Collectors.toMap(Node::id, Node::population));
    }

    private static double[] fromMatrix(Scenario scenario, List<Pair> pairs) {
        Map<Pair, Double> gbps =
                scenario.trafficMatrix().stream().collect(Collectors.toMap(Pair::of, Demand::gbps, Double::sum));
        return pairs.stream().mapToDouble(pair -> gbps.getOrDefault(pair, 0.0)).toArray();
    }

    private static double[] fromNodes(Topology topology, List<Pair> pairs) {
        boolean populated = topology.coreNodes().stream().allMatch(node -> node.population() > 0);
        int[] degrees = topology.degrees();
        IntToDoubleFunction weight = id ->
                degrees[topology.nodeIndex(id)] * (populated ? topology.node(id).population() : 1);
        return pairs.stream()
                .mapToDouble(pair -> weight.applyAsDouble(pair.from()) * weight.applyAsDouble(pair.to()))
                .toArray();
    }
}
