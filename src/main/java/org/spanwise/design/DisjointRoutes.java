package org.spanwise.design;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.SuurballeKDisjointShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Topology;
import org.spanwise.network.Route;

/**
 * Two routes for one service that no one cut takes both of. Suurballe's algorithm (Networks 4, 125, 1974) finds the
 * shortest pair that shares no link, or no node. Ducts, latency limits and forced nodes make the problem NP-hard, so where
 * that pair will not do, a search branches on each risk that two routes share: one or the other must shun it.
 */
final class DisjointRoutes {
    /** The search gives up after this many branches. */
    private static final int BRANCHES = 2_000;

    /** The working route is the one that passes the forced nodes. */
    record Two(Route working, Route protection) {
        double km() {
            return working.lengthKm() + protection.lengthKm();
        }
    }

    private record Branch(Two routes, BitSet workingShuns, BitSet protectionShuns, int order) {}

    private final Roads roads;
    private final Service service;
    private final BitSet shunned;
    private final boolean nodes;
    private final double maxKm;

    /** @param nodes whether the routes must also share no node between the ends */
    DisjointRoutes(Roads roads, Service service, BitSet shunned, boolean nodes, double maxKm) {
        this.roads = roads;
        this.service = service;
        this.shunned = shunned;
        this.nodes = nodes;
        this.maxKm = maxKm;
    }

    Optional<Two> find() {
        return suurballe()
                .flatMap(two -> fits(two) ? Optional.of(two) : commonRisk().isPresent() ? Optional.empty() : search());
    }

    /** A risk that every route runs, if there is one. */
    Optional<Integer> commonRisk() {
        return route(shunned, false)
                .flatMap(route -> roads.risks(route, nodes).stream()
                        .filter(risk -> route(with(shunned, risk), false).isEmpty())
                        .boxed()
                        .findFirst());
    }

    /** The shortest route that keeps apart from this one. */
    Optional<Route> partner(Route route, boolean working) {
        BitSet risks = roads.risks(route, nodes);
        risks.or(shunned);
        return route(risks, working);
    }

    private boolean fits(Two two) {
        return shared(two).isEmpty()
                && Math.max(two.working.lengthKm(), two.protection.lengthKm()) <= maxKm
                && two.working.nodes().containsAll(service.through());
    }

    private BitSet shared(Two two) {
        BitSet risks = roads.risks(two.working, nodes);
        risks.and(roads.risks(two.protection, nodes));
        return risks;
    }

    private Optional<Route> route(BitSet shuns, boolean working) {
        return roads.through(service.from(), service.to(), working ? service.through() : List.of(), shuns, roads::km)
                .filter(route -> route.lengthKm() <= maxKm);
    }

    private Optional<Two> search() {
        PriorityQueue<Branch> open = new PriorityQueue<>(
                Comparator.<Branch>comparingDouble(branch -> branch.routes.km()).thenComparingInt(Branch::order));
        Set<List<BitSet>> seen = new HashSet<>();
        BiConsumer<BitSet, BitSet> offer = (working, protection) -> {
            if (seen.add(List.of(working, protection))) {
                route(working, true)
                        .flatMap(first -> route(protection, false).map(second -> new Two(first, second)))
                        .ifPresent(two -> open.add(new Branch(two, working, protection, seen.size())));
            }
        };
        offer.accept(shunned, shunned);
        for (Branch at = open.poll(); at != null && seen.size() < BRANCHES; at = open.poll()) {
            Two two = at.routes;
            Optional<Two> done = partner(two.working, false)
                    .map(second -> new Two(two.working, second))
                    .or(() -> partner(two.protection, true).map(first -> new Two(first, two.protection)));
            if (done.isPresent()) {
                return done;
            }
            // The last risk is a duct if any is, and ducts settle the most.
            int risk = shared(two).length() - 1;
            offer.accept(with(at.workingShuns, risk), at.protectionShuns);
            offer.accept(at.workingShuns, with(at.protectionShuns, risk));
        }
        return Optional.empty();
    }

    private static BitSet with(BitSet risks, int risk) {
        BitSet more = (BitSet) risks.clone();
        more.set(risk);
        return more;
    }

    /** A node is an arc from 2n to 2n + 1. Each direction of a link has a midpoint under 0, since the graph must be simple. */
    private Optional<Two> suurballe() {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        Topology topology = roads.topology;
        IntUnaryOperator in = id -> 2 * topology.nodeIndex(id);
        IntUnaryOperator out = id -> in.applyAsInt(id) + (nodes ? 1 : 0);
        for (Node node : topology.nodes()) {
            graph.addVertex(in.applyAsInt(node.id()));
            if (nodes) {
                Graphs.addEdgeWithVertices(graph, in.applyAsInt(node.id()), out.applyAsInt(node.id()), 0);
            }
        }
        for (int n = 0; n < roads.linkCount; n++) {
            Link link = roads.link(n);
            for (int way = 0; way < 2 && link.inService() && roads.isOpen(n, shunned); way++) {
                int from = way == 0 ? link.from() : link.to();
                // In whole meters, so that no reduced weight is rounded under 0.
                Graphs.addEdgeWithVertices(
                        graph, out.applyAsInt(from), -1 - 2 * n - way, Math.rint(link.lengthKm() * 1000));
                Graphs.addEdgeWithVertices(graph, -1 - 2 * n - way, in.applyAsInt(link.otherEnd(from)), 0);
            }
        }
        List<Route> found = new SuurballeKDisjointShortestPaths<>(graph)
                .getPaths(out.applyAsInt(service.from()), in.applyAsInt(service.to()), 2).stream()
                        .map(path -> Roads.route(
                                service.from(),
                                path.getVertexList().stream()
                                        .filter(vertex -> vertex < 0)
                                        .map(vertex -> roads.link((-1 - vertex) / 2))
                                        .toList()))
                        .sorted(Comparator.comparing(
                                        (Route route) -> !route.nodes().containsAll(service.through()))
                                .thenComparingDouble(Route::lengthKm))
                        .toList();
        return found.size() < 2 ? Optional.empty() : Optional.of(new Two(found.get(0), found.get(1)));
    }
}
