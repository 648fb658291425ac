package org.spanwise.design.internal.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.design.Carrier;
import org.spanwise.design.Horizon;
import org.spanwise.design.Service;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.state.DesignProblem;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceState;
import org.spanwise.design.internal.state.StoredCarriers;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.internal.Years;
import org.spanwise.network.Route;

/** Gives the services those carriers of the accepted design that they still need, and that still close, find room and keep the rules. */
final class KeptCarriers {

    private final Horizon horizon;
    private final Allocation allocation;
    private final ReachModel model;
    private final List<ServiceState> services;
    private final List<LockedCarrier> accepted;
    private final int firstAcceptedYear;

    KeptCarriers(DesignProblem problem, Allocation allocation, List<ServiceState> services) {
        this.allocation = allocation;
        this.services = services;

        horizon = problem.horizon();
        model = allocation.model();
        accepted = problem.scenario().brief().accepted().carriers();
        firstAcceptedYear =
                accepted.stream().mapToInt(LockedCarrier::year).min().orElse(0);
    }

    /**
     * A carrier goes to its own service. If that has no use for it, as when the protection or the latency limit has changed,
     * it goes to another between the same ends.
     */
    void assign() {
        Map<Set<Integer>, List<ServiceState>> byEnds = services.stream()
                .collect(Collectors.groupingBy(state -> state.service().key().ends()));
        Map<Set<Integer>, List<LockedCarrier>> carriers = accepted.stream()
                .collect(Collectors.groupingBy(
                        carrier -> Service.key(carrier).ends(), LinkedHashMap::new, Collectors.toList()));
        carriers.forEach((ends, between) -> {
            List<ServiceState> states = byEnds.getOrDefault(ends, List.of());
            for (ServiceState state : states) {
                offer(
                        between.stream()
                                .filter(carrier -> Service.key(carrier)
                                        .equals(state.service().key()))
                                .toList(),
                        state);
            }
            states.stream().filter(KeptCarriers::wantsMore).forEach(state -> offer(between, state));
        });
    }

    private static boolean wantsMore(ServiceState state) {
        return state.roles().stream()
                .anyMatch(role ->
                        Arrays.stream(state.shortfallsGbps(role, state.fixed())).sum() > 0);
    }

    /** One that is taken already finds its slots held. */
    private void offer(List<LockedCarrier> carriers, ServiceState state) {
        for (LockedCarrier carrier : carriers) {
            place(carrier, state).ifPresent(placed -> {
                state.keep(placed);
                allocation.add(placed);
            });
        }
        state.roles().forEach(role -> bringForward(state, role));
        List<PlacedCarrier> kept = state.kept();
        for (int n = kept.size() - 1; n >= 0; n--) {
            if (state.carriesAsMuch(kept.get(n), null)) {
                state.drop(kept.get(n));
                allocation.remove(kept.get(n));
            }
        }
    }

    /** A carrier that is needed sooner than it was planned is bought sooner. */
    private void bringForward(ServiceState state, Carrier.Role role) {
        for (PlacedCarrier carrier : PlacedCarrier.of(role, state.kept())) {
            double[] shortfalls = state.shortfallsGbps(role, state.fixed());
            IntStream.range(horizon.firstYear(), carrier.year())
                    .filter(year -> shortfalls[year - horizon.firstYear()] > 0)
                    .findFirst()
                    .ifPresent(year -> {
                        state.drop(carrier);
                        state.keep(carrier.withYear(year));
                    });
        }
    }

    private Optional<PlacedCarrier> place(LockedCarrier carrier, ServiceState state) {
        Carrier.Role role = carrier.protecting() ? Carrier.Role.PROTECTION : Carrier.Role.WORKING;
        Route way = StoredCarriers.routeOf(carrier, model)
                .map(found -> found.startingAt(state.service().from()))
                .orElse(null);
        if (way == null || !state.roles().contains(role) || !state.routes().admits(way, role, state.fixed())) {
            return Optional.empty();
        }
        CandidateRoute route = state.routes().candidate(way);
        return StoredCarriers.slotsOf(carrier, route, model)
                .filter(slots -> slots.stream().allMatch(slot -> fits(route, slot))
                        && (role == Carrier.Role.PROTECTION || keepsOffItsGroups(state, way)))
                .map(slots -> new PlacedCarrier(route, role, yearOf(carrier), slots, null));
    }

    private boolean keepsOffItsGroups(ServiceState state, Route route) {
        return state.service().route().groups().isEmpty()
                || services.stream()
                        .filter(other -> !other.equals(state)
                                && !DisjointGroups.shared(state, other).isEmpty())
                        .noneMatch(other -> model.graph()
                                .risks(route, false)
                                .intersects(PlacedCarrier.risksOf(Carrier.Role.WORKING, other.fixed())));
    }

    /** Whether a new segment could be given the same slot. */
    private boolean fits(CandidateRoute route, PlacedCarrier.Slot slot) {
        return model.firstFit(
                        route,
                        slot.segment(),
                        allocation.spectrum().takenOutside(route, slot.segment(), slot.firstCell(), slot.endCell()))
                >= 0;
    }

    /** Within the design's years, whether they or the accepted ones are counted from 1 or by the calendar. */
    private int yearOf(LockedCarrier carrier) {
        int year = Years.isCalendar(carrier.year()) == Years.isCalendar(horizon.firstYear())
                ? carrier.year()
                : horizon.firstYear() + carrier.year() - firstAcceptedYear;
        return Math.max(horizon.firstYear(), Math.min(horizon.lastYear(), year));
    }
}
