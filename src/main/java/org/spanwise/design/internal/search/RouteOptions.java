package org.spanwise.design.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.spanwise.design.Carrier;
import org.spanwise.design.internal.cost.LeastCosts;
import org.spanwise.design.internal.cost.Score;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.state.Payload;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceState;

/**
 * The routes that are open to one service during one search, with what its transceivers would weigh on them if the network were empty.
 * It keeps up with the routes that the service gains. For one thread.
 */
final class RouteOptions {
    record Option(CandidateRoute route, double leastWeight) {}

    private final ServiceState state;
    private final LeastCosts least;
    private final OfRole working;
    private final OfRole protection;
    private double onEmptyNetwork;
    /** How many of the service's routes that figure is for. */
    private int priced = -1;

    RouteOptions(ServiceState state, LeastCosts least) {
        this.state = state;
        this.least = least;
        working = new OfRole(Carrier.Role.WORKING);
        protection = new OfRole(Carrier.Role.PROTECTION);
    }

    OfRole of(Carrier.Role role) {
        return role == Carrier.Role.WORKING ? working : protection;
    }

    /** On its best route, or its best pair. */
    double onEmptyNetwork() {
        if (priced < state.routes().all().size()) {
            priced = state.routes().all().size();
            onEmptyNetwork = Score.withLaterYears(
                    least.onBestRoutes(state, working.now), least.onBestRoutes(state, working.later));
        }
        return onEmptyNetwork;
    }

    /** Those of one role. */
    final class OfRole {
        private final Carrier.Role role;
        private final boolean wanted;
        private final Payload now;
        private final Payload later;
        private final List<Option> options = new ArrayList<>();
        private int seen;

        private OfRole(Carrier.Role role) {
            this.role = role;
            wanted = state.roles().contains(role);
            now = state.needed(role);
            later = state.routes().allCarry(state.neededLater(role)) ? state.neededLater(role) : now;
            if (wanted && now.isEmpty()) {
                PlacedCarrier.of(role, state.fixed()).stream()
                        .limit(1)
                        .forEach(carrier -> options.add(new Option(carrier.route(), 0)));
            }
        }

        Carrier.Role role() {
            return role;
        }

        /** What the role still needs this year. */
        Payload now() {
            return now;
        }

        /** And by the last year. */
        Payload later() {
            return later;
        }

        /** In the order in which they were found. With nothing to add, a role stays on the routes that it has. */
        List<Option> all() {
            if (wanted && !now.isEmpty() && seen < state.routes().all().size()) {
                seen = state.routes().all().size();
                List<CandidateRoute> open = state.routes().openTo(role, state.fixed());
                for (CandidateRoute route : open.subList(options.size(), open.size())) {
                    options.add(new Option(
                            route,
                            later.gbps() > now.gbps()
                                    ? Score.withLaterYears(least.cost(route, now), least.cost(route, later))
                                    : least.weight(route, now)));
                }
            }
            return options;
        }
    }
}
