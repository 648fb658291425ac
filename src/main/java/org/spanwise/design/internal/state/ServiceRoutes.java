package org.spanwise.design.internal.state;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Carrier;
import org.spanwise.design.Service;
import org.spanwise.design.internal.failures.FailureModel;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.routing.DisjointRoutes;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.design.internal.routing.RouteCache;
import org.spanwise.model.Demand;
import org.spanwise.model.Protection;
import org.spanwise.model.Topology;
import org.spanwise.network.Route;
import org.spanwise.network.internal.Latency;

/** One service's candidate routes. Each keeps the service's rules, and some carrier closes on it. */
public final class ServiceRoutes {
    /** The search stops looking for further routes once it has tried this many. */
    private static final int MOST_TRIED = 40;

    private static final int SHORTEST_WHEN_NONE_CLOSES = 24;

    private final ReachModel model;
    private final RiskGraph graph;
    private final RouteCache cache;
    private final Service service;
    private final Predicate<Route> reliable;
    /** Within the latency limit and the longest detour. */
    private double maxKm;

    private double maxWorkingKm;
    /** The nodes that it is forced around, and the links over which nothing closes. */
    private BitSet avoided = new BitSet();
    /** The least bit rate that must close on a route. */
    private double leastGbps;

    private final List<CandidateRoute> routes = new ArrayList<>();
    private final Map<Route, CandidateRoute> tried = new HashMap<>();
    private boolean nodeDisjoint = true;
    /** The only route that it may work on, where it must keep apart from other services. */
    private @Nullable CandidateRoute pinned;

    /** Under 1+1, where no node-disjoint pair of routes can carry the service, they need share only no link or duct. */
    ServiceRoutes(ReachModel model, RouteCache cache, Service service, FailureModel failures) {
        this.model = model;
        this.cache = cache;
        this.service = service;
        graph = model.graph();
        reliable = reliableRoutes(failures);

        double circuitGbps = service.demands().stream()
                .filter(demand -> demand.terms().circuit() && demand.gbps() <= model.fastestGbps())
                .mapToDouble(Demand::gbps)
                .max()
                .orElse(0);
        findRoutes(circuitGbps);
        // Its largest circuit may start in a later year, and the smaller ones can be carried until then.
        if (circuitGbps > 0 && !canCarry()) {
            findRoutes(0);
        }
    }

    /** An unprotected service that asks for an availability keeps to the routes that give it, if the shortest does. */
    private Predicate<Route> reliableRoutes(FailureModel failures) {
        double asked = service.askedAvailability().orElse(0);
        Predicate<Route> reaches = route -> failures.availability(route) >= asked;
        return asked > 0
                        && service.protection() == Protection.NONE
                        && find(Carrier.Role.WORKING, graph::km, cache.forbidden(service))
                                .filter(reaches)
                                .isPresent()
                ? reaches
                : route -> true;
    }

    private void findRoutes(double gbps) {
        leastGbps = gbps;
        avoided = cache.forbidden(service);
        avoided.or(model.impassableLinks(gbps));
        findFirstRoutes(true);
        if (service.isProtected() && !canCarry()) {
            findFirstRoutes(false);
        }
    }

    /** The shortest, the diverse, the least noisy and the one of fewest links, and under 1+1 their partners. */
    private void findFirstRoutes(boolean nodes) {
        nodeDisjoint = nodes;
        routes.clear();
        tried.clear();
        limitLengths();
        cache.shortestAndDiverse(service).forEach(this::offer);
        offerBest(graph::km);
        offerBest(model::leastNoiseRatio);
        offerBest(link -> 1 + graph.km(link) * 1e-6);
        if (service.isProtected() && !tried.isEmpty()) {
            offerPartners();
            offerDisjointPair(nodeDisjoint);
        }
        // Sites that forbid regenerators can spoil every one of those.
        if (!canCarry() && tried.size() > routes.size()) {
            offerShortest(SHORTEST_WHEN_NONE_CLOSES);
            offerBest(link -> model.leastNoiseRatio(link) * (forbidsRegenerators(link) ? 10 : 1));
            offerPartners();
        }
    }

    /** A detour is measured against the shortest route that keeps the service's rules, or under 1+1 the shortest pair. */
    private void limitLengths() {
        maxKm = Latency.maxKm(service.maxLatencyMs());
        maxWorkingKm = maxKm;
        double factor = cache.longestDetour() * (1 + 1e-9);
        if (Double.isInfinite(factor)) {
            return;
        }
        List<Route> measure = service.isProtected()
                ? cache.disjoint(service, avoided, nodeDisjoint)
                        .map(pair -> List.of(pair.working(), pair.protection()))
                        .orElse(List.of())
                : find(Carrier.Role.WORKING, graph::km, new BitSet()).stream().toList();
        measure.stream().mapToDouble(Route::lengthKm).max().ifPresent(km -> maxKm = Math.min(maxKm, factor * km));
        if (service.through().isEmpty()) {
            measure.stream().mapToDouble(Route::lengthKm).min().ifPresent(km -> maxWorkingKm = factor * km);
        }
    }

    private boolean forbidsRegenerators(int link) {
        Topology topology = graph.topology();
        return !topology.node(graph.link(link).from()).regenerators()
                || !topology.node(graph.link(link).to()).regenerators();
    }

    private void offerBest(IntToDoubleFunction weight) {
        find(Carrier.Role.WORKING, weight, new BitSet()).ifPresent(this::offer);
    }

    public void offerShortest(int count) {
        cache.shortest(service, count).forEach(this::offer);
    }

    /** The shortest two routes that share no link or duct, and if asked no node. */
    public void offerDisjointPair(boolean nodes) {
        cache.disjoint(service, avoided, nodes).ifPresent(pair -> {
            offer(pair.working());
            offer(pair.protection());
        });
    }

    /** Under 1+1, the shortest disjoint route for each route so far. */
    public void offerPartners() {
        List.copyOf(routes).forEach(this::offerPartner);
    }

    private void offerPartner(CandidateRoute route) {
        if (service.isProtected()) {
            new DisjointRoutes(graph, service, avoided, nodeDisjoint, maxKm)
                    .partner(route.route(), !mayWork(route))
                    .ifPresent(this::offer);
        }
    }

    /** Adds the route if it is new, keeps the rules and closes. Returns whether it did. */
    public boolean offer(Route route) {
        if (tried.containsKey(route)
                || route.lengthKm() > maxKm
                || !reliable.test(route)
                || route.nodes().stream().anyMatch(service.around()::contains)) {
            return false;
        }
        CandidateRoute candidate = candidate(route);
        return candidate.closes(leastGbps) && (service.isProtected() || mayWork(candidate)) && routes.add(candidate);
    }

    /** The route of least weight for this role that also avoids these risks. */
    public Optional<Route> find(Carrier.Role role, IntToDoubleFunction weight, BitSet risks) {
        BitSet all = (BitSet) risks.clone();
        all.or(avoided);
        List<Integer> stops = role == Carrier.Role.WORKING ? service.through() : List.of();
        return stops.size() > 1 && stops.equals(service.route().via())
                ? graph.inOrder(service.from(), service.to(), stops, all, weight)
                : graph.through(service.from(), service.to(), stops, all, weight);
    }

    public boolean takesMore() {
        return tried.size() < MOST_TRIED;
    }

    /** Any route between the service's ends, whether or not it is among its own. */
    public CandidateRoute candidate(Route route) {
        return tried.computeIfAbsent(route, each -> model.candidate(each, nodeDisjoint));
    }

    public BitSet risks(Route route) {
        return graph.risks(route, nodeDisjoint);
    }

    /** In the order in which they were found. */
    public List<CandidateRoute> all() {
        return Collections.unmodifiableList(routes);
    }

    /** Whether it may be the working route, which is the one that passes the forced nodes. */
    public boolean mayWork(CandidateRoute route) {
        List<Integer> nodes = route.route().nodes();
        return pinned != null
                ? route.equals(pinned)
                : route.route().lengthKm() <= maxWorkingKm
                        && nodes.containsAll(service.through())
                        && service.route().isFollowedBy(nodes);
    }

    /** Whether it may be the working route, and under 1+1 another is disjoint from it. */
    public boolean canCarryOn(CandidateRoute working) {
        return mayWork(working) && (!service.isProtected() || routes.stream().anyMatch(working::isDisjointFrom));
    }

    /** Whether the service could be placed on an empty network. */
    public boolean canCarry() {
        return routes.stream().anyMatch(this::canCarryOn);
    }

    /** Whether a route that a carrier has had keeps the rules, and is open to its role beside the service's other carriers. */
    public boolean admits(Route route, Carrier.Role role, List<PlacedCarrier> carriers) {
        if (offer(route)) {
            offerPartner(candidate(route));
        }
        CandidateRoute own = candidate(route);
        return openTo(role, carriers).contains(own)
                && (!service.isProtected()
                        || openTo(PlacedCarrier.opposite(role), carriers).stream()
                                .anyMatch(own::isDisjointFrom));
    }

    /** Whether each of its routes is known to take the payload's largest circuit. */
    public boolean allCarry(Payload payload) {
        return payload.largestCircuitGbps() <= leastGbps;
    }

    /** Whether it could with carriers of at least this bit rate. */
    public boolean canCarry(double gbps) {
        List<CandidateRoute> fast =
                routes.stream().filter(route -> route.closes(gbps)).toList();
        return fast.stream()
                .anyMatch(working -> mayWork(working)
                        && (!service.isProtected() || fast.stream().anyMatch(working::isDisjointFrom)));
    }

    /** Those that a new carrier of this role may take beside these carriers. */
    public List<CandidateRoute> openTo(Carrier.Role role, List<PlacedCarrier> carriers) {
        BitSet risks = PlacedCarrier.risksOf(PlacedCarrier.opposite(role), carriers);
        return routes.stream()
                .filter(route -> (role == Carrier.Role.PROTECTION || mayWork(route))
                        && !route.risks().intersects(risks))
                .toList();
    }

    /** Makes this the only working route. */
    public void pin(CandidateRoute working) {
        pinned = working;
        routes.removeIf(route -> !service.isProtected() && !mayWork(route));
    }

    public void clear() {
        routes.clear();
    }
}
