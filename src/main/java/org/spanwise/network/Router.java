package org.spanwise.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.AStarShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;

/**
 * Loop-free paths over the links in service: the k shortest by Yen's algorithm, or k diverse ones. Safe across threads.
 *
 * <p>Yen runs on an ellipse rather than the whole network: the links that some walk no longer than a bound could use.
 * If the k-th path found there is within the bound, no path outside can be shorter; otherwise the ellipse grows.
 */
public final class Router {
    private static final int FIRST_SPARE_LINKS = 12;
    private static final double SAME_KM = 1e-6;
    private static final int TRIES_PER_ROUTE = 4;
    private static final Comparator<Route> SHORTEST_FIRST = Comparator.comparingDouble(Route::lengthKm)
            .thenComparingInt(route -> route.links().size());

    private final Topology topology;
    private final List<Link> links;
    private final Subnet whole;
    private final Map<Integer, double[]> distancesKm = new ConcurrentHashMap<>();
    private final int[] fromIndex;
    private final int[] toIndex;

    public Router(Topology topology) {
        this.topology = topology;
        links = topology.links().stream().filter(Link::inService).toList();
        fromIndex =
                links.stream().mapToInt(link -> topology.nodeIndex(link.from())).toArray();
        toIndex = links.stream().mapToInt(link -> topology.nodeIndex(link.to())).toArray();
        whole = new Subnet(IntStream.range(0, links.size()));
        IntStream.range(0, topology.nodes().size()).forEach(whole.graph::addVertex);
    }

    /** Shortest first; fewer than k where there are no more, and none where the nodes are not connected. */
    public List<Route> routes(Pair pair, int k) {
        int source = topology.nodeIndex(pair.from());
        int target = topology.nodeIndex(pair.to());
        double[] fromSource = distancesFrom(source);
        double[] fromTarget = distancesFrom(target);
        if (Double.isInfinite(fromSource[target])) {
            return List.of();
        }
        double[] viaKm = new double[links.size()];
        Arrays.setAll(
                viaKm,
                n -> links.get(n).lengthKm()
                        + Math.min(
                                fromSource[fromIndex[n]] + fromTarget[toIndex[n]],
                                fromSource[toIndex[n]] + fromTarget[fromIndex[n]]));
        double[] sortedKm =
                Arrays.stream(viaKm).filter(Double::isFinite).sorted().toArray();
        int onShortest = (int) Arrays.stream(sortedKm)
                .filter(km -> km <= fromSource[target] + SAME_KM)
                .count();
        for (int count = 2 * onShortest + FIRST_SPARE_LINKS; ; count *= 2) {
            double boundKm = sortedKm[Math.min(count, sortedKm.length) - 1];
            List<Route> found = within(viaKm, boundKm, source, target, k);
            if (count >= sortedKm.length
                    || (found.size() == k && found.get(k - 1).lengthKm() <= boundKm)) {
                return found;
            }
            if (found.size() == k) {
                return within(viaKm, found.get(k - 1).lengthKm(), source, target, k);
            }
        }
    }

    /**
     * Paths that share few links, by the penalty method: take the shortest, double the weight of its links, and repeat up to
     * 4k times. If fewer than k differ, the shortest paths fill up. Shortest first, and as many as {@link #routes} finds.
     */
    public List<Route> diverseRoutes(Pair pair, int k) {
        int source = topology.nodeIndex(pair.from());
        int target = topology.nodeIndex(pair.to());
        double[] toTargetKm = distancesFrom(target);
        if (Double.isInfinite(toTargetKm[source])) {
            return List.of();
        }
        Graph<Integer, DefaultWeightedEdge> penalized = new AsWeightedGraph<>(whole.graph, new HashMap<>(), false);
        // Weights only rise, so true distances stay a lower bound. A midpoint lies at its link's first node.
        AStarShortestPath<Integer, DefaultWeightedEdge> search =
                new AStarShortestPath<>(penalized, (at, end) -> toTargetKm[at >= 0 ? at : fromIndex[-1 - at]]);
        Set<Route> found = new LinkedHashSet<>();
        for (int tries = 0; tries < TRIES_PER_ROUTE * k && found.size() < k; tries++) {
            GraphPath<Integer, DefaultWeightedEdge> path = search.getPath(source, target);
            found.add(whole.route(path));
            path.getEdgeList().forEach(edge -> penalized.setEdgeWeight(edge, 2 * penalized.getEdgeWeight(edge)));
        }
        if (found.size() < k) {
            found.addAll(routes(pair, k));
        }
        return found.stream().limit(k).sorted(SHORTEST_FIRST).toList();
    }

    private List<Route> within(double[] viaKm, double boundKm, int source, int target, int k) {
        Subnet ellipse = new Subnet(IntStream.range(0, links.size()).filter(n -> viaKm[n] <= boundKm + SAME_KM));
        return new YenKShortestPath<>(ellipse.graph)
                .getPaths(source, target, k).stream()
                        .map(ellipse::route)
                        .sorted(SHORTEST_FIRST)
                        .toList();
    }

    private double[] distancesFrom(int source) {
        return distancesKm.computeIfAbsent(source, start -> {
            SingleSourcePaths<Integer, DefaultWeightedEdge> paths =
                    new DijkstraShortestPath<>(whole.graph).getPaths(start);
            return IntStream.range(0, topology.nodes().size())
                    .mapToDouble(paths::getWeight)
                    .toArray();
        });
    }

    /** Some of the links as a simple graph. JGraphT's Yen tells paths apart by their vertices, so a parallel link gets a midpoint. */
    private final class Subnet {
        private final Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        private final Map<DefaultWeightedEdge, Link> linkOf = new HashMap<>();

        Subnet(IntStream chosen) {
            chosen.forEach(n -> {
                int from = fromIndex[n];
                if (graph.containsEdge(from, toIndex[n])) {
                    int midpoint = -1 - n;
                    join(from, midpoint, 0);
                    from = midpoint;
                }
                linkOf.put(join(from, toIndex[n], links.get(n).lengthKm()), links.get(n));
            });
        }

        private DefaultWeightedEdge join(int from, int to, double km) {
            graph.addVertex(from);
            graph.addVertex(to);
            DefaultWeightedEdge edge = graph.addEdge(from, to);
            graph.setEdgeWeight(edge, km);
            return edge;
        }

        Route route(GraphPath<Integer, DefaultWeightedEdge> path) {
            List<Link> used = path.getEdgeList().stream()
                    .map(linkOf::get)
                    .filter(Objects::nonNull)
                    .toList();
            return new Route(
                    path.getVertexList().stream()
                            .filter(index -> index >= 0)
                            .map(index -> topology.nodes().get(index).id())
                            .toList(),
                    used.stream().map(Link::id).toList(),
                    Math.rint(used.stream().mapToDouble(Link::lengthKm).sum() * 1e6) / 1e6);
        }
    }
}
