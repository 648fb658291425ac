package org.spanwise.design.internal.restoration;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.spanwise.design.Service;
import org.spanwise.design.internal.failures.Restoration;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.design.internal.state.DesignProblem;
import org.spanwise.design.internal.state.ServiceState;
import org.spanwise.network.Route;
import org.spanwise.network.internal.Latency;

/** The routes that one service may be restored on. They keep its latency limit and keep off the nodes that it is forced around. For one thread. */
final class DetourRoutes {
    private final ReachModel model;
    private final RiskGraph graph;
    private final TransceiverTypes types;
    private final Service service;
    private final BitSet forbidden;
    private final double maxKm;
    private final Map<Route, CandidateRoute> known = new LinkedHashMap<>();
    private final Map<BitSet, Optional<CandidateRoute>> quietest = new HashMap<>();

    DetourRoutes(DesignProblem problem, ReachModel model, TransceiverTypes types, ServiceState state) {
        this.model = model;
        this.types = types;
        graph = model.graph();
        service = state.service();
        forbidden = problem.routes().forbidden(service);
        maxKm = Latency.maxKm(service.maxLatencyMs());
        state.routes().all().forEach(route -> known.put(route.route(), route));
    }

    /** Those found so far that have none of these risks, with the quietest on which this bit rate gets over every link. */
    List<CandidateRoute> avoiding(BitSet risks, int rate) {
        BitSet closed = (BitSet) risks.clone();
        closed.or(types.impassable(rate));
        quietest.computeIfAbsent(
                closed, each -> find(each, model::leastNoiseRatio).or(() -> find(each, graph::km)));
        return known.values().stream()
                .filter(route -> !route.risks().intersects(closed))
                .toList();
    }

    /** The route of least weight; empty also where that is over the latency limit. */
    Optional<CandidateRoute> find(BitSet risks, IntToDoubleFunction weight) {
        return shortest(risks, weight).flatMap(this::admit);
    }

    /** Empty if it breaks a rule. */
    Optional<CandidateRoute> admit(Route route) {
        return route.lengthKm() > maxKm || route.nodes().stream().anyMatch(service.around()::contains)
                ? Optional.empty()
                : Optional.of(known.computeIfAbsent(route, each -> model.candidate(each, false)));
    }

    private Optional<Route> shortest(BitSet risks, IntToDoubleFunction weight) {
        BitSet all = (BitSet) risks.clone();
        all.or(forbidden);
        return graph.shortest(service.from(), service.to(), all, weight);
    }

    /** Why no route at all avoids these risks; empty if one does. */
    Optional<Restoration.Shortfall> obstacle(BitSet risks) {
        Optional<Route> shortest = shortest(risks, graph::km);
        return shortest.isEmpty()
                ? Optional.of(Restoration.Shortfall.NO_ROUTE)
                : Optional.of(Restoration.Shortfall.OVER_LATENCY)
                        .filter(reason -> shortest.get().lengthKm() > maxKm);
    }
}
