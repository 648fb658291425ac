package org.spanwise.design.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.design.Carrier;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Segment;
import org.spanwise.design.Service;
import org.spanwise.design.internal.cost.LeastCosts;
import org.spanwise.design.internal.failures.Restoration;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.restoration.RestorationPlanner;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.design.internal.state.Packing;
import org.spanwise.design.internal.state.Payload;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceState;
import org.spanwise.model.Itinerary;
import org.spanwise.model.Link;
import org.spanwise.model.LockedCarrier;

/** Turns a service's state, after the last year, into the values that a {@link Design} holds. */
final class DesignedServices {
    private final Allocation allocation;
    private final ReachModel model;
    private final LeastCosts least;

    DesignedServices(Allocation allocation) {
        this.allocation = allocation;
        model = allocation.model();
        least = allocation.least();
    }

    /** @param planned its carriers under each cut, if it is restored */
    DesignedService of(ServiceState state, List<RestorationPlanner.Planned> planned) {
        boolean swapped = protectionIsShorter(state);
        List<Packing> packings = state.roles().stream().map(state::packing).toList();
        Function<PlacedCarrier, Carrier.Role> roleOf =
                placed -> swapped ? PlacedCarrier.opposite(placed.role()) : placed.role();
        List<PlacedCarrier> listed =
                state.fixed().stream().sorted(Comparator.comparing(roleOf)).toList();
        List<Carrier> carriers = listed.stream()
                .map(placed -> carrier(
                        state.service(),
                        placed,
                        roleOf.apply(placed),
                        packings.get(placed.role().ordinal()).circuitsGbps(placed)))
                .toList();
        Payload carried = state.carried();
        return new DesignedService(
                state.service(),
                state.asked().gbps(),
                carried.gbps(),
                carriers,
                state.obstacle() != null
                        ? state.obstacle()
                        : Diagnosis.underMargin(carriers).orElse(null),
                least.bound(state, carried),
                state.roles().stream()
                        .flatMap(role ->
                                Detours.of(allocation, state, role, swapped == (role == Carrier.Role.WORKING)).stream())
                        .toList(),
                restorations(state.service(), planned, listed, carriers),
                Double.NaN);
    }

    /** @param carriers the listed ones, as the design holds them */
    private List<Restoration> restorations(
            Service service,
            List<RestorationPlanner.Planned> planned,
            List<PlacedCarrier> listed,
            List<Carrier> carriers) {
        Map<List<PlacedCarrier>, Restoration.Move> moves = new HashMap<>();
        List<Restoration> restorations = new ArrayList<>();
        planned.stream()
                .collect(
                        Collectors.groupingBy(RestorationPlanner.Planned::cut, LinkedHashMap::new, Collectors.toList()))
                .forEach((cut, hits) -> restorations.add(new Restoration(
                        cut,
                        hits.stream()
                                .flatMap(hit -> Stream.ofNullable(hit.detour())
                                        .map(detour -> moves.computeIfAbsent(List.of(hit.carrier(), detour), key -> {
                                            int place = listed.indexOf(hit.carrier());
                                            return new Restoration.Move(
                                                    place,
                                                    carrier(
                                                            service,
                                                            detour,
                                                            carriers.get(place).role(),
                                                            carriers.get(place).circuitsGbps()));
                                        })))
                                .toList(),
                        hits.stream()
                                .map(RestorationPlanner.Planned::shortfall)
                                .filter(Objects::nonNull)
                                .min(Comparator.naturalOrder())
                                .orElse(null))));
        return List.copyOf(restorations);
    }

    /** The search does not tell the two roles apart. The one with less latency works, unless the planner has said which. */
    private static boolean protectionIsShorter(ServiceState state) {
        ToDoubleFunction<Carrier.Role> km = role -> state.fixed().stream()
                .filter(carrier -> carrier.role() == role)
                .mapToDouble(carrier -> carrier.route().route().lengthKm())
                .max()
                .orElse(0);
        Service service = state.service();
        return service.isProtected()
                && service.through().isEmpty()
                && service.route().isFree()
                && state.fixed().stream().noneMatch(state::isSettled)
                && km.applyAsDouble(Carrier.Role.PROTECTION) < km.applyAsDouble(Carrier.Role.WORKING);
    }

    private Carrier carrier(Service service, PlacedCarrier placed, Carrier.Role role, List<Double> circuitsGbps) {
        List<Segment> segments =
                placed.slots().stream().map(slot -> segment(placed, slot)).toList();
        LockedCarrier lock = placed.lock() != null
                ? placed.lock()
                : new LockedCarrier(
                        service.protection(),
                        service.maxLatencyMs(),
                        role == Carrier.Role.PROTECTION,
                        placed.year(),
                        segments.stream().map(DesignedServices::leg).toList(),
                        service.route().id());
        return new Carrier(role, placed.year(), segments, lock, placed.lock() != null, circuitsGbps);
    }

    private static LockedCarrier.Leg leg(Segment segment) {
        return new LockedCarrier.Leg(
                new Itinerary(segment.route().nodes(), segment.route().links()),
                segment.transceiver().name(),
                segment.mode().name(),
                segment.centerThz());
    }

    private Segment segment(PlacedCarrier carrier, PlacedCarrier.Slot slot) {
        SegmentPlan plan = slot.segment();
        Mode mode = plan.mode();
        List<Link> links = IntStream.range(plan.first(), plan.last())
                .map(carrier.route()::link)
                .mapToObj(model.graph()::link)
                .toList();
        return new Segment(
                RiskGraph.route(carrier.route().route().nodes().get(plan.first()), links),
                mode.transceiver(),
                mode.mode(),
                model.grid().bands().get(plan.band()).name(),
                model.grid().thz(slot.firstCell() + mode.cells() / 2),
                carrier.worstChannel(slot),
                carrier.marginDb(slot),
                carrier.sigmaDb(slot));
    }
}
