package org.spanwise.design.internal.restoration;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.spanwise.design.Service;
import org.spanwise.design.internal.cost.CostFunction;
import org.spanwise.design.internal.cost.RegeneratorPlacement;
import org.spanwise.design.internal.failures.CableCut;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.state.DesignProblem;
import org.spanwise.design.internal.state.ServiceState;

/** What the restoration of one design rests on: its physics, its prices and its cuts. Cuts go by their places in the failure model. */
public final class Restorer {
    private final DesignProblem problem;
    private final ReachModel model;
    private final CostFunction costs;
    private final TransceiverTypes types;
    private final double cellPrice;
    private final List<BitSet> cutLinks;
    private final Map<Service.Key, DetourRoutes> routes = new ConcurrentHashMap<>();
    private final Map<Service.Key, DetourEstimate> estimates = new ConcurrentHashMap<>();

    /** The search charges a restored carrier so many cheapest transceivers for one cell of one link. */
    public Restorer(DesignProblem problem, ReachModel model, CostFunction costs, double cellPrice) {
        this.cellPrice = cellPrice * costs.unitCost();
        this.problem = problem;
        this.model = model;
        this.costs = costs;
        types = new TransceiverTypes(model);
        cutLinks = problem.failures().cuts().stream()
                .map(cut -> {
                    BitSet links = new BitSet();
                    cut.links().forEach(id -> links.set(model.graph().topology().linkIndex(id)));
                    return links;
                })
                .toList();
    }

    /** Has the search charge the service for its detours, if it is restored, and finds the first of them. Different services may be given on different threads. */
    public ServiceState prepare(ServiceState state) {
        if (state.service().protection().restores()) {
            DetourEstimate estimate = estimates.computeIfAbsent(state.service().key(), key -> {
                routes.put(key, new DetourRoutes(problem, model, types, state));
                return new DetourEstimate(this, routesOf(state));
            });
            state.setDetourCharge(estimate);
            state.routes().all().stream()
                    .limit(1)
                    .forEach(route -> estimate.atEnd(route, model.modes().get(0), 0));
        }
        return state;
    }

    DesignProblem problem() {
        return problem;
    }

    ReachModel model() {
        return model;
    }

    CostFunction costs() {
        return costs;
    }

    double cellPrice() {
        return cellPrice;
    }

    TransceiverTypes types() {
        return types;
    }

    DetourRoutes routesOf(ServiceState state) {
        return Objects.requireNonNull(routes.get(state.service().key()));
    }

    List<CableCut> cuts() {
        return problem.failures().cuts();
    }

    BitSet cutsOf(CandidateRoute route) {
        return problem.failures().cutsOf(route.route().links());
    }

    /** As risks. The set must not be changed. */
    BitSet linksOf(int cut) {
        return cutLinks.get(cut);
    }

    /** Weights under which a carrier on the route has these two ends, which are free, and regenerators that weigh so much. */
    RegeneratorPlacement.SegmentEnds between(
            CandidateRoute route,
            TransceiverTypes.End first,
            TransceiverTypes.End last,
            RegeneratorPlacement.SegmentEnds regenerators) {
        return (place, mode, band) -> {
            if (place > 0 && place < route.hops()) {
                return regenerators.weight(place, mode, band);
            }
            return types.canTake(place == 0 ? first : last, mode, band) ? 0 : Double.POSITIVE_INFINITY;
        };
    }
}
