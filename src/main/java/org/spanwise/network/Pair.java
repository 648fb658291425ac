package org.spanwise.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.spanwise.model.Demand;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Topology;

/** Two nodes, by id. Traffic between them has no direction. */
public record Pair(int from, int to) {
    /** Every pair of core nodes, the lower id first. */
    public static List<Pair> ofCoreNodes(Topology topology) {
        List<Node> core = topology.coreNodes();
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < core.size(); a++) {
            for (int b = a + 1; b < core.size(); b++) {
                pairs.add(new Pair(core.get(a).id(), core.get(b).id()));
            }
        }
        return pairs;
    }

    /** The demand's nodes, the lower id first. */
    public static Pair of(Demand demand) {
        return new Pair(Math.min(demand.from(), demand.to()), Math.max(demand.from(), demand.to()));
    }

    public String label(Topology topology) {
        return topology.label(from, to);
    }

    /** Names the first few pairs and counts the rest: "A – B, A – C and 3 more pairs". */
    public static String list(List<Pair> pairs, Topology topology, int most) {
        String named =
                pairs.stream().limit(most).map(pair -> pair.label(topology)).collect(Collectors.joining(", "));
        return pairs.size() <= most ? named : named + " and " + Numbers.count(pairs.size() - most, "more pair");
    }
}
