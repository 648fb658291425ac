package org.spanwise.design.internal.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Carrier;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.ReachTable;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.Payload;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceState;

/**
 * What transceivers would cost on an empty network, where every channel is free to take and shared equipment is not counted.
 * The search prunes and looks ahead with these figures, and the design's bound is made of them. For one thread.
 */
public final class LeastCosts {
    /** By bit rate, of the cheapest carrier on one route: its cost, and its cost with spectrum to break ties. */
    private static final class ByRate {
        final double[] costs;
        final double[] weights;
        /** A service asks about the same payload again and again. */
        @Nullable
        Payload lastPayload;

        double lastCost;

        ByRate(double[] costs, double[] weights) {
            this.costs = costs;
            this.weights = weights;
        }
    }

    private final CostFunction costs;
    private final ReachModel model;
    private final IdentityHashMap<CandidateRoute, ByRate> known = new IdentityHashMap<>();

    public LeastCosts(CostFunction costs, ReachModel model) {
        this.costs = costs;
        this.model = model;
    }

    private ByRate byRate(CandidateRoute route) {
        ByRate found = known.get(route);
        if (found == null) {
            found = cheapestCarriers(route);
            known.put(route, found);
        }
        return found;
    }

    private ByRate cheapestCarriers(CandidateRoute route) {
        ByRate found = new ByRate(noCarriers(), noCarriers());
        ReachTable reach = route.reach();
        RegeneratorPlacement.Prices free =
                new RegeneratorPlacement.Prices(model.bandCount(), route.hops(), costs.tieBreak());
        for (int rate = 0; rate < found.costs.length; rate++) {
            RegeneratorPlacement best = RegeneratorPlacement.cheapest(
                            costs, route, model.modesOfRate(rate), reach, free)
                    .orElse(null);
            if (best != null) {
                found.weights[rate] = best.weight();
                found.costs[rate] = 0;
                for (SegmentPlan segment : best.segments()) {
                    found.costs[rate] += costs.segmentCost(segment.mode());
                }
            }
        }
        return found;
    }

    private double[] noCarriers() {
        double[] byRate = new double[model.ratesGbps().length];
        Arrays.fill(byRate, Double.POSITIVE_INFINITY);
        return byRate;
    }

    /** Of the cheapest carriers for this payload on the route. */
    public double cost(CandidateRoute route, Payload payload) {
        ByRate least = byRate(route);
        if (!payload.equals(least.lastPayload)) {
            least.lastPayload = payload;
            least.lastCost = new CircuitKnapsack(model, least.costs, payload.gbps()).of(payload);
        }
        return least.lastCost;
    }

    /** As {@link #cost}, with spectrum to break ties. */
    public double weight(CandidateRoute route, Payload payload) {
        return new CircuitKnapsack(model, byRate(route).weights, payload.gbps()).of(payload);
    }

    /** For this payload on the service's best route, or under 1+1 its best disjoint pair. */
    public double onBestRoutes(ServiceState state, Payload payload) {
        List<CandidateRoute> routes = state.routes().all();
        boolean paired = state.service().isProtected();
        double[] each = new double[routes.size()];
        for (int n = 0; n < each.length; n++) {
            each[n] = cost(routes.get(n), payload);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int working = 0; working < each.length; working++) {
            double partner = paired ? Double.POSITIVE_INFINITY : 0;
            for (int other = 0; other < each.length && paired; other++) {
                if (each[other] < partner && routes.get(other).isDisjointFrom(routes.get(working))) {
                    partner = each[other];
                }
            }
            if (each[working] + partner < least && state.routes().mayWork(routes.get(working))) {
                least = each[working] + partner;
            }
        }
        return least;
    }

    /**
     * The bound that a design shows: no more than {@link #onBestRoutes}, since a role's carriers may take different routes.
     * They may take any route of an unprotected service, and under 1+1 those that the design gives the role.
     */
    public double bound(ServiceState state, Payload payload) {
        double mixed = 0;
        for (Carrier.Role role : state.roles()) {
            List<PlacedCarrier> carriers = state.fixed().stream()
                    .filter(carrier -> carrier.role() == role)
                    .toList();
            List<CandidateRoute> routes = new ArrayList<>(
                    state.service().isProtected() ? List.of() : state.routes().all());
            carriers.forEach(carrier -> routes.add(carrier.route()));
            double[] least = noCarriers();
            for (int rate = 0; rate < least.length; rate++) {
                for (CandidateRoute route : routes) {
                    least[rate] = Math.min(least[rate], byRate(route).costs[rate]);
                }
                // A lock may break a rule, and so undercut its own route.
                for (PlacedCarrier carrier : carriers) {
                    if (carrier.lock() != null && carrier.gbps() == model.ratesGbps()[rate]) {
                        least[rate] = Math.min(least[rate], costs.ownCost(carrier));
                    }
                }
            }
            mixed += CircuitKnapsack.bound(model, least, payload);
        }
        return Math.min(mixed, onBestRoutes(state, payload));
    }

    /** An estimate for the transceivers that the service still needs after this year. */
    double later(ServiceState state) {
        double cost = 0;
        for (Carrier.Role role : state.roles()) {
            Payload left = state.leftForLater(role);
            cost += left.isEmpty() ? 0 : later(PlacedCarrier.of(role, state.tentative()), left);
        }
        return cost;
    }

    /** An estimate for so much more beside these carriers: on their route, and as far above its cheapest as they are. */
    public double later(List<PlacedCarrier> carriers, Payload payload) {
        if (carriers.isEmpty() || payload.isEmpty()) {
            return 0;
        }
        CandidateRoute route = carriers.get(0).route();
        double paid = carriers.stream().mapToDouble(costs::ownCost).sum();
        double cheapest = cost(
                route,
                Payload.bare(carriers.stream().mapToDouble(PlacedCarrier::gbps).sum()));
        double least = cost(route, payload);
        // A circuit that the route cannot carry will not be bought for.
        return Double.isInfinite(least) ? 0 : least * (paid > cheapest && cheapest > 0 ? paid / cheapest : 1);
    }
}
