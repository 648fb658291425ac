package org.spanwise.design.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Carrier;
import org.spanwise.design.internal.cost.LeastCosts;
import org.spanwise.design.internal.cost.Score;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.state.Payload;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceRoutes;
import org.spanwise.design.internal.state.ServiceState;
import org.spanwise.design.internal.state.SpectrumUse;
import org.spanwise.network.Route;

/**
 * Places one service, whole or not at all, at the least added cost beside all else that is placed. While it is in use, the
 * services' needs and fixed carriers must not change.
 */
final class ServicePlacer {
    static final int NO_LINK = -1;

    /** Carriers that were tried and taken out again, with what they add: their cost, and the price put on their spectrum. */
    private record Trial(List<PlacedCarrier> carriers, double weight) {
        static final Trial FAILED = new Trial(List.of(), Double.POSITIVE_INFINITY);
    }

    /** A route, with a weight that its trial is not under. */
    private static final class Prospect {
        final CandidateRoute route;
        final double lowerBound;

        @Nullable
        Trial trial;

        Prospect(CandidateRoute route, double lowerBound) {
            this.route = route;
            this.lowerBound = lowerBound;
        }
    }

    private final Allocation allocation;
    private final ReachModel model;
    private final SpectrumUse spectrum;
    private final LeastCosts least;
    private final int year;
    private final int narrowestCells;
    private final IdentityHashMap<ServiceState, RouteOptions> options = new IdentityHashMap<>();
    private long effort;

    ServicePlacer(Allocation allocation, int year) {
        this.allocation = allocation;
        this.year = year;
        model = allocation.model();
        spectrum = allocation.spectrum();
        least = allocation.least();
        narrowestCells = model.modes().stream().mapToInt(Mode::cells).min().orElseThrow();
    }

    /** How many carriers have been looked for, times their links. The search is budgeted in this, and never in time. */
    long effort() {
        return effort;
    }

    /** What the service's transceivers would cost with the network to itself. */
    double onEmptyNetwork(ServiceState state) {
        return options(state).onEmptyNetwork();
    }

    private RouteOptions options(ServiceState state) {
        RouteOptions open = options.get(state);
        if (open == null) {
            open = new RouteOptions(state, least);
            options.put(state, open);
        }
        return open;
    }

    /** With spectrum only to break ties in cost. */
    void place(ServiceState state) {
        place(state, allocation.costs().tieBreak(), NO_LINK);
    }

    /**
     * On one route for each role if it can be, and else over several.
     *
     * @param cellPrice the price put on one cell of one link
     * @param barredLink a link to keep off, or {@link #NO_LINK}
     */
    void place(ServiceState state, double cellPrice, int barredLink) {
        if (state.isPlaced()) {
            return;
        }
        RouteOptions open = options(state);
        RoleTrials working = new RoleTrials(state, open.of(Carrier.Role.WORKING), cellPrice, barredLink);
        RoleTrials protection = new RoleTrials(state, open.of(Carrier.Role.PROTECTION), cellPrice, barredLink);
        Trial best = best(working, protection);
        if (state.routes().takesMore()
                && best.weight > open.onEmptyNetwork() + allocation.costs().unitCost() / 100
                && findMoreRoutes(state, barredLink)) {
            best = best(working, protection);
        }
        if (Double.isFinite(best.weight)) {
            allocation.place(state, best.carriers);
        } else if (working.now.gbps() > model.slowestGbps()
                && roomGbps(state) >= working.now.gbps() + protection.now.gbps()) {
            spread(state, cellPrice, null);
        }
    }

    /** Working and protection routes share no link, so each is tried alone, and only where its lower bound could still win. */
    private static Trial best(RoleTrials working, RoleTrials protection) {
        Trial best = Trial.FAILED;
        boolean paired = protection.isWanted();
        List<Prospect> seconds = protection.mostPromisingFirst();
        for (Prospect first : working.mostPromisingFirst()) {
            if (!paired && first.lowerBound < best.weight && working.trial(first).weight < best.weight) {
                best = working.trial(first);
            }
            for (Prospect second : seconds) {
                if (first.lowerBound + second.lowerBound >= best.weight) {
                    break;
                }
                if (first.route.isDisjointFrom(second.route)
                        && working.trial(first).weight + second.lowerBound < best.weight
                        && working.trial(first).weight + protection.trial(second).weight < best.weight) {
                    List<PlacedCarrier> both = new ArrayList<>(working.trial(first).carriers);
                    both.addAll(protection.trial(second).carriers);
                    best = new Trial(List.copyOf(both), working.trial(first).weight + protection.trial(second).weight);
                }
            }
        }
        return best;
    }

    /** Looks for routes over what is lit and has room. Returns whether any is new. */
    private boolean findMoreRoutes(ServiceState state, int barredLink) {
        ServiceRoutes routes = state.routes();

        double neededGbps = state.needed(Carrier.Role.WORKING).gbps();
        double carriers = Math.max(1, neededGbps / model.fastestGbps() * 2);
        // A rough guide: a regenerator in 1,000 km, and many times that as the link fills up.
        double costPerKm = 2 * allocation.costs().unitCost() / 1000;
        IntToDoubleFunction weight = link -> link == barredLink
                ? Double.POSITIVE_INFINITY
                : allocation.leastCharge(link, narrowestCells)
                        + carriers * costPerKm * model.graph().km(link) / (1.05 - fourthPower(spectrum.fill(link)));
        effort += model.graph().linkCount() / 8;
        Optional<Route> working = routes.find(
                Carrier.Role.WORKING, weight, PlacedCarrier.risksOf(Carrier.Role.PROTECTION, state.fixed()));
        boolean found = working.filter(routes::offer).isPresent();
        if (state.service().isProtected()) {
            BitSet risks = PlacedCarrier.risksOf(Carrier.Role.WORKING, state.fixed());
            working.filter(route -> neededGbps > 0).map(routes::risks).ifPresent(risks::or);
            found |= routes.find(Carrier.Role.PROTECTION, weight, risks)
                    .filter(routes::offer)
                    .isPresent();
        }
        return found;
    }

    /**
     * Places the service carrier by carrier, each on the cheapest route that still has room.
     *
     * @param random if given, the routes are drawn at random, and the bit rates partly so
     */
    void spread(ServiceState state, double cellPrice, @Nullable SplittableRandom random) {
        List<PlacedCarrier> all = new ArrayList<>(state.fixed());
        Map<CandidateRoute, CarrierPlacer> placers = new HashMap<>();
        Set<CandidateRoute> full = new HashSet<>();
        // By role.
        Payload[] needed = {state.needed(Carrier.Role.WORKING), state.needed(Carrier.Role.PROTECTION)};
        Payload fastest = Payload.bare(model.fastestGbps());
        while (!needed[0].isEmpty() || !needed[1].isEmpty()) {
            Carrier.Role role = needed[0].gbps() >= needed[1].gbps() ? Carrier.Role.WORKING : Carrier.Role.PROTECTION;
            Payload payload = needed[role.ordinal()];
            List<CandidateRoute> open = state.routes().openTo(role, all).stream()
                    .filter(route -> !full.contains(route) && leavesPartner(state, role, route, all))
                    .toList();
            if (open.isEmpty()) {
                all.subList(state.fixed().size(), all.size()).forEach(allocation::remove);
                return;
            }
            CandidateRoute route = random == null
                    ? Collections.min(open, Comparator.comparingDouble(each -> least.weight(each, fastest)))
                    : open.get(random.nextInt(open.size()));
            effort += route.hops();
            placers.computeIfAbsent(
                            route, each -> new CarrierPlacer(allocation, each, state.detourCharge(), cellPrice, random))
                    .placeNext(role, year, payload, payload)
                    .ifPresentOrElse(
                            carrier -> {
                                all.add(carrier);
                                needed[role.ordinal()] = payload.after(carrier.gbps());
                            },
                            () -> full.add(route));
        }
        state.setTentative(List.copyOf(all.subList(state.fixed().size(), all.size())));
    }

    private static double fourthPower(double x) {
        return (x * x) * (x * x);
    }

    private double roomGbps(CandidateRoute route) {
        double gbps = Double.POSITIVE_INFINITY;
        for (int place = 0; place < route.hops(); place++) {
            gbps = Math.min(gbps, spectrum.roomGbps(route.link(place)));
        }
        return gbps + 1e-6;
    }

    /** On the fullest link of each of its routes. */
    private double roomGbps(ServiceState state) {
        return state.routes().all().stream()
                        .map(spectrum::fullestLink)
                        .distinct()
                        .mapToDouble(spectrum::roomGbps)
                        .sum()
                + 1e-6;
    }

    /** Whether the other role still has a route if this role takes this one. */
    private static boolean leavesPartner(
            ServiceState state, Carrier.Role role, CandidateRoute route, List<PlacedCarrier> carriers) {
        return !state.service().isProtected()
                || carriers.stream().anyMatch(carrier -> carrier.role() != role)
                || state.routes().openTo(PlacedCarrier.opposite(role), carriers).stream()
                        .anyMatch(route::isDisjointFrom);
    }

    /** Tries one role of a service on its routes, each route once. */
    private final class RoleTrials {
        private final ServiceState state;
        private final Carrier.Role role;
        private final double cellPrice;
        private final int barredLink;
        private final RouteOptions.OfRole options;
        private final Payload now;
        private final Payload later;
        /** The least bound first, of so many of the options. */
        private final List<Prospect> prospects = new ArrayList<>();

        private int weighed;

        RoleTrials(ServiceState state, RouteOptions.OfRole options, double cellPrice, int barredLink) {
            this.state = state;
            this.options = options;
            this.cellPrice = cellPrice;
            this.barredLink = barredLink;
            role = options.role();
            now = options.now();
            later = options.later();
        }

        boolean isWanted() {
            return state.roles().contains(role);
        }

        List<Prospect> mostPromisingFirst() {
            for (List<RouteOptions.Option> all = options.all(); weighed < all.size(); weighed++) {
                double bound = now.isEmpty() ? 0 : lowerBound(all.get(weighed));
                if (Double.isFinite(bound)) {
                    int place = prospects.size();
                    while (place > 0 && prospects.get(place - 1).lowerBound > bound) {
                        place--;
                    }
                    prospects.add(place, new Prospect(all.get(weighed).route(), bound));
                }
            }
            return prospects;
        }

        private double lowerBound(RouteOptions.Option option) {
            double weight = option.leastWeight();
            for (int place = 0; place < option.route().hops() && Double.isFinite(weight); place++) {
                int link = option.route().link(place);
                weight += link == barredLink ? Double.POSITIVE_INFINITY : allocation.leastCharge(link, narrowestCells);
            }
            return weight;
        }

        Trial trial(Prospect prospect) {
            if (prospect.trial == null) {
                prospect.trial = attempt(prospect.route);
            }
            return prospect.trial;
        }

        private Trial attempt(CandidateRoute route) {
            if (now.gbps() > model.fastestGbps() && roomGbps(route) < now.gbps()) {
                return Trial.FAILED;
            }
            CarrierPlacer placer = new CarrierPlacer(allocation, route, state.detourCharge(), cellPrice, null);
            List<PlacedCarrier> carriers = new ArrayList<>();
            double weight = -allocation.shared().discounted();
            Payload left = now;
            Payload leftForLater = later;
            while (!left.isEmpty() && Double.isFinite(weight)) {
                effort += route.hops();
                PlacedCarrier carrier =
                        placer.placeNext(role, year, left, leftForLater).orElse(null);
                if (carrier == null) {
                    weight = Double.POSITIVE_INFINITY;
                } else {
                    carriers.add(carrier);
                    left = left.after(carrier.gbps());
                    leftForLater = leftForLater.after(carrier.gbps());
                    weight += allocation.costs().ownCost(carrier)
                            + state.detourCost(carrier)
                            + cellPrice * carrier.cells();
                }
            }
            weight += allocation.shared().discounted() + Score.LATER_SHARE * least.later(carriers, leftForLater);
            carriers.forEach(allocation::remove);
            return new Trial(List.copyOf(carriers), weight);
        }
    }
}
