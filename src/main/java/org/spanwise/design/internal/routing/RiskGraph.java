package org.spanwise.design.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;
import org.spanwise.network.Route;

/**
 * The network as a graph for shortest paths that avoid given risks. A <i>risk</i> is something that can fail: a link, a node
 * or a duct (a shared-risk link group). They are numbered in that order, so a set of risks is a {@link BitSet}, and a link's
 * risk is its index in the topology.
 *
 * <p>The search asks for a hundred thousand shortest paths, each under other weights,
 * which is why this Dijkstra is not JGraphT's. Safe across threads.
 */
public final class RiskGraph {
    private static final int FEW_LINKS = 200;

    private final Topology topology;
    private final int linkCount;
    private final int nodeCount;
    private final int[][] linksAt;
    /** By link, the sum of its two ends' indexes, so that taking one away leaves the other. */
    private final int[] endSum;

    private final double[] lengthsKm;
    private final int[][] ductRisks;
    private final List<String> ducts;

    public RiskGraph(Topology topology) {
        this.topology = topology;
        linkCount = topology.links().size();
        nodeCount = topology.nodes().size();
        endSum = new int[linkCount];
        lengthsKm = topology.links().stream().mapToDouble(Link::lengthKm).toArray();
        List<List<Integer>> at =
                Stream.<List<Integer>>generate(ArrayList::new).limit(nodeCount).toList();
        for (int n = 0; n < linkCount; n++) {
            for (int end : List.of(link(n).from(), link(n).to())) {
                endSum[n] += topology.nodeIndex(end);
                if (link(n).inService()) {
                    at.get(topology.nodeIndex(end)).add(n);
                }
            }
        }
        linksAt = at.stream()
                .map(links -> links.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        topology.links().forEach(link -> names.addAll(link.plant().ducts()));
        ducts = List.copyOf(names);
        ductRisks = topology.links().stream()
                .map(link -> link.plant().ducts().stream()
                        .mapToInt(duct -> linkCount
                                + nodeCount
                                + Collections.binarySearch(ducts, duct, String.CASE_INSENSITIVE_ORDER))
                        .toArray())
                .toArray(int[][]::new);
    }

    public Topology topology() {
        return topology;
    }

    public int linkCount() {
        return linkCount;
    }

    /** Whether its routes are so long that shortcuts in finding and trying them pay. */
    public boolean isLarge() {
        return linkCount > FEW_LINKS;
    }

    public Link link(int index) {
        return topology.links().get(index);
    }

    public double km(int link) {
        return lengthsKm[link];
    }

    public int[] indexes(Route route) {
        int[] indexes = new int[route.links().size()];
        for (int n = 0; n < indexes.length; n++) {
            indexes[n] = topology.linkIndex(route.links().get(n));
        }
        return indexes;
    }

    int nodeRisk(int nodeId) {
        return linkCount + topology.nodeIndex(nodeId);
    }

    /** Of a link or a duct, such as "the duct River". */
    public String name(int risk) {
        return risk >= linkCount + nodeCount
                ? "the duct " + ducts.get(risk - linkCount - nodeCount)
                : "the link " + topology.label(link(risk));
    }

    /** Its links and their ducts, and if asked the nodes between its ends. */
    public BitSet risks(Route route, boolean nodes) {
        BitSet risks = new BitSet();
        for (int link : indexes(route)) {
            risks.set(link);
            for (int duct : ductRisks[link]) {
                risks.set(duct);
            }
        }
        for (int n = 1; nodes && n < route.links().size(); n++) {
            risks.set(nodeRisk(route.nodes().get(n)));
        }
        return risks;
    }

    /** Whether none of the link's own risks and ends is avoided. */
    boolean isOpen(int link, BitSet avoided) {
        return isClear(link, avoided)
                && !avoided.get(nodeRisk(link(link).from()))
                && !avoided.get(nodeRisk(link(link).to()));
    }

    private boolean isClear(int link, BitSet avoided) {
        for (int duct : ductRisks[link]) {
            if (avoided.get(duct)) {
                return false;
            }
        }
        return !avoided.get(link);
    }

    /** The route of least weight that avoids these risks. Weights are by link, and none is negative. */
    public Optional<Route> shortest(int fromId, int toId, BitSet avoided, IntToDoubleFunction weight) {
        int source = topology.nodeIndex(fromId);
        int target = topology.nodeIndex(toId);
        int[] by = new int[nodeCount];
        double[] best = search(source, target, avoided, weight, by);
        if (Double.isInfinite(best[target])) {
            return Optional.empty();
        }
        List<Link> links = new ArrayList<>();
        for (int node = target; node != source; node = endSum[by[node]] - node) {
            links.add(link(by[node]));
        }
        Collections.reverse(links);
        return Optional.of(route(fromId, links));
    }

    /** By node index, the length of the shortest route from this node that avoids these risks. */
    double[] distancesKm(int fromId, BitSet avoided) {
        return search(topology.nodeIndex(fromId), -1, avoided, this::km, new int[nodeCount]);
    }

    /** Returns each node's least weight, as far as the target, and notes the link that leads to each. */
    private double[] search(int source, int target, BitSet avoided, IntToDoubleFunction weight, int[] by) {
        double[] best = new double[nodeCount];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        best[source] = 0;
        boolean allOpen = avoided.isEmpty();
        NodeQueue queue = new NodeQueue(best);
        for (int node = source; node >= 0 && node != target; node = queue.poll()) {
            for (int link : linksAt[node]) {
                int next = endSum[link] - node;
                if (best[next] > best[node]
                        && (allOpen || (!avoided.get(linkCount + next) && isClear(link, avoided)))) {
                    double sum = best[node] + weight.applyAsDouble(link);
                    if (sum < best[next]) {
                        best[next] = sum;
                        by[next] = link;
                        queue.lowered(next);
                    }
                }
            }
        }
        return best;
    }

    /** As {@link #shortest}, through these nodes, nearest first. Each leg keeps off the others, from whichever end does better. */
    public Optional<Route> through(
            int fromId, int toId, List<Integer> stops, BitSet avoided, IntToDoubleFunction weight) {
        if (stops.isEmpty()) {
            return shortest(fromId, toId, avoided, weight);
        }
        return Stream.concat(
                        legs(fromId, toId, stops, avoided, weight).stream(),
                        legs(toId, fromId, stops, avoided, weight).stream())
                .map(route -> route.startingAt(fromId))
                .min(Comparator.comparingDouble(route ->
                        Arrays.stream(indexes(route)).mapToDouble(weight).sum()));
    }

    private Optional<Route> legs(
            int fromId, int toId, List<Integer> stops, BitSet avoided, IntToDoubleFunction weight) {
        List<Integer> order = new ArrayList<>(stops);
        order.sort(Comparator.comparingDouble(stop ->
                shortest(fromId, stop, avoided, weight).map(Route::lengthKm).orElse(0.0)));
        return inOrder(fromId, toId, order, avoided, weight);
    }

    /** As {@link #shortest}, through these nodes in this order. */
    public Optional<Route> inOrder(
            int fromId, int toId, List<Integer> stops, BitSet avoided, IntToDoubleFunction weight) {
        List<Integer> order = new ArrayList<>(stops);
        order.add(toId);
        BitSet closed = (BitSet) avoided.clone();
        order.forEach(stop -> closed.set(nodeRisk(stop)));
        List<Link> links = new ArrayList<>();
        int at = fromId;
        for (int stop : order) {
            closed.set(nodeRisk(stop), avoided.get(nodeRisk(stop)));
            Optional<Route> leg = shortest(at, stop, closed, weight);
            if (leg.isEmpty()) {
                return leg;
            }
            leg.get().nodes().forEach(node -> closed.set(nodeRisk(node)));
            leg.get().links().forEach(id -> links.add(topology.link(id)));
            at = stop;
        }
        return Optional.of(route(fromId, links));
    }

    public static Route route(int fromId, List<Link> links) {
        Integer[] nodes = new Integer[links.size() + 1];
        Integer[] ids = new Integer[links.size()];
        nodes[0] = fromId;
        double km = 0;
        for (int n = 0; n < ids.length; n++) {
            Link link = links.get(n);
            nodes[n + 1] = link.otherEnd(nodes[n]);
            ids[n] = link.id();
            km += link.lengthKm();
        }
        return new Route(List.of(nodes), List.of(ids), Math.rint(km * 1e6) / 1e6);
    }
}
