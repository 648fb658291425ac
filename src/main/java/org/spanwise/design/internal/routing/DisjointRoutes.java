package org.spanwise.design.internal.routing;

import java.util.BitSet;
import java.util.Collections;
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
import org.spanwise.design.Service;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Topology;
import org.spanwise.network.Route;

/**
 * Two routes for one service that share no link, duct or, if asked, node.
 *
 * <p>Suurballe's algorithm (Networks 4, 125, 1974) finds the shortest pair that shares no link, or no node.
 * Ducts, latency limits and forced nodes make the problem NP-hard, so where
 * that pair will not do, a search branches on each risk that two routes share: one or the other must avoid it.
 */
public final class DisjointRoutes {
    /** The search gives up after this many branches. */
    private static final int BRANCHES = 2_000;

    /** More than rounding each link to whole meters adds up to. */
    private static final double ROUNDING_KM = 1;

    /** The working route is the one that passes the forced nodes. */
    public record RoutePair(Route working, Route protection) {
        double km() {
            return working.lengthKm() + protection.lengthKm();
        }
    }

    private record Branch(RoutePair routes, BitSet workingAvoids, BitSet protectionAvoids, int order) {}

    private final RiskGraph graph;
    private final Service service;
    private final BitSet avoided;
    private final boolean nodes;
    private final double maxKm;

    /** @param nodes whether the routes must also share no node between the ends */
    public DisjointRoutes(RiskGraph graph, Service service, BitSet avoided, boolean nodes, double maxKm) {
        this.graph = graph;
        this.service = service;
        this.avoided = avoided;
        this.nodes = nodes;
        this.maxKm = maxKm;
    }

    public Optional<RoutePair> find() {
        return suurballe()
                .flatMap(pair ->
                        fits(pair) ? Optional.of(pair) : commonRisk().isPresent() ? Optional.empty() : search());
    }

    /** A link, node or duct that every route passes, if there is one. */
    public Optional<Integer> commonRisk() {
        return route(avoided, false)
                .flatMap(route -> graph.risks(route, nodes).stream()
                        .filter(risk -> route(with(avoided, risk), false).isEmpty())
                        .boxed()
                        .findFirst());
    }

    /** The shortest route that is disjoint from this one. */
    public Optional<Route> partner(Route route, boolean working) {
        BitSet risks = graph.risks(route, nodes);
        risks.or(avoided);
        return route(risks, working);
    }

    private boolean fits(RoutePair pair) {
        return shared(pair).isEmpty()
                && Math.max(pair.working.lengthKm(), pair.protection.lengthKm()) <= maxKm
                && pair.working.nodes().containsAll(service.through());
    }

    private BitSet shared(RoutePair pair) {
        BitSet risks = graph.risks(pair.working, nodes);
        risks.and(graph.risks(pair.protection, nodes));
        return risks;
    }

    private Optional<Route> route(BitSet avoided, boolean working) {
        return graph.through(service.from(), service.to(), working ? service.through() : List.of(), avoided, graph::km)
                .filter(route -> route.lengthKm() <= maxKm);
    }

    private Optional<RoutePair> search() {
        PriorityQueue<Branch> open = new PriorityQueue<>(
                Comparator.<Branch>comparingDouble(branch -> branch.routes.km()).thenComparingInt(Branch::order));
        Set<List<BitSet>> seen = new HashSet<>();
        BiConsumer<BitSet, BitSet> offer = (working, protection) -> {
            if (seen.add(List.of(working, protection))) {
                route(working, true)
                        .flatMap(first -> route(protection, false).map(second -> new RoutePair(first, second)))
                        .ifPresent(pair -> open.add(new Branch(pair, working, protection, seen.size())));
            }
        };
        offer.accept(avoided, avoided);
        for (Branch at = open.poll(); at != null && seen.size() < BRANCHES; at = open.poll()) {
            RoutePair pair = at.routes;
            Optional<RoutePair> done = partner(pair.working, false)
                    .map(second -> new RoutePair(pair.working, second))
                    .or(() -> partner(pair.protection, true).map(first -> new RoutePair(first, pair.protection)));
            if (done.isPresent()) {
                return done;
            }
            // The last risk is a duct if any is, and ducts settle the most.
            int risk = shared(pair).length() - 1;
            offer.accept(with(at.workingAvoids, risk), at.protectionAvoids);
            offer.accept(at.workingAvoids, with(at.protectionAvoids, risk));
        }
        return Optional.empty();
    }

    private static BitSet with(BitSet risks, int risk) {
        BitSet more = (BitSet) risks.clone();
        more.set(risk);
        return more;
    }

    /**
     * The links that the shortest pair may use. Any one pair bounds its length, and so neither of its routes is longer than the
     * shortest route's partner, where that has one.
     */
    private BitSet nearLinks() {
        double mostKm = !graph.isLarge()
                ? Double.POSITIVE_INFINITY
                : graph.shortest(service.from(), service.to(), avoided, graph::km)
                        .flatMap(shortest -> {
                            BitSet risks = graph.risks(shortest, nodes);
                            risks.or(avoided);
                            return graph.shortest(service.from(), service.to(), risks, graph::km);
                        })
                        .map(Route::lengthKm)
                        .orElse(Double.POSITIVE_INFINITY);
        double[] fromKm = graph.distancesKm(service.from(), avoided);
        double[] toKm = graph.distancesKm(service.to(), avoided);
        BitSet near = new BitSet();
        for (int n = 0; n < graph.linkCount(); n++) {
            Link link = graph.link(n);
            int one = graph.topology().nodeIndex(link.from());
            int other = graph.topology().nodeIndex(link.to());
            double viaKm = link.lengthKm() + Math.min(fromKm[one] + toKm[other], fromKm[other] + toKm[one]);
            near.set(n, link.inService() && graph.isOpen(n, avoided) && viaKm <= mostKm + ROUNDING_KM);
        }
        return near;
    }

    /** A node is an arc from 2n to 2n + 1. Each direction of a link has a midpoint under 0, since the graph must be simple. */
    private Optional<RoutePair> suurballe() {
        Graph<Integer, DefaultWeightedEdge> arcs = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        Topology topology = graph.topology();
        IntUnaryOperator in = id -> 2 * topology.nodeIndex(id);
        IntUnaryOperator out = id -> in.applyAsInt(id) + (nodes ? 1 : 0);
        BitSet near = nearLinks();
        Set<Integer> ends = new HashSet<>(List.of(service.from(), service.to()));
        near.stream().mapToObj(graph::link).forEach(link -> Collections.addAll(ends, link.from(), link.to()));
        for (Node node : topology.nodes()) {
            if (!ends.contains(node.id())) {
                continue;
            }
            arcs.addVertex(in.applyAsInt(node.id()));
            if (nodes) {
                Graphs.addEdgeWithVertices(arcs, in.applyAsInt(node.id()), out.applyAsInt(node.id()), 0);
            }
        }
        for (int n = 0; n < graph.linkCount(); n++) {
            Link link = graph.link(n);
            for (int way = 0; way < 2 && near.get(n); way++) {
                int from = way == 0 ? link.from() : link.to();
                // In whole meters, so that no reduced weight is rounded under 0.
                Graphs.addEdgeWithVertices(
                        arcs, out.applyAsInt(from), -1 - 2 * n - way, Math.rint(link.lengthKm() * 1000));
                Graphs.addEdgeWithVertices(arcs, -1 - 2 * n - way, in.applyAsInt(link.otherEnd(from)), 0);
            }
        }
        List<Route> found = new SuurballeKDisjointShortestPaths<>(arcs)
                .getPaths(out.applyAsInt(service.from()), in.applyAsInt(service.to()), 2).stream()
                        .map(path -> RiskGraph.route(
                                service.from(),
                                path.getVertexList().stream()
                                        .filter(vertex -> vertex < 0)
                                        .map(vertex -> graph.link((-1 - vertex) / 2))
                                        .toList()))
                        .sorted(Comparator.comparing(
                                        (Route route) -> !route.nodes().containsAll(service.through()))
                                .thenComparingDouble(Route::lengthKm))
                        .toList();
        return found.size() < 2 ? Optional.empty() : Optional.of(new RoutePair(found.get(0), found.get(1)));
    }
}
