package org.spanwise.study.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.design.Service;
import org.spanwise.design.internal.failures.StoredRoute;
import org.spanwise.model.Catalog;
import org.spanwise.model.InputException;
import org.spanwise.model.Itinerary;
import org.spanwise.model.Link;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.model.Transceiver;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.internal.bill.Pricing;
import org.spanwise.model.internal.design.AcceptedDesign;

/**
 * How a design differs from the accepted one, carrier by carrier. One that has given way to another of the same ends, role
 * and rate has moved.
 *
 * @param list those that are added, then the moved, then the removed
 * @param kept how many are as they were
 */
public record Changes(List<Change> list, int kept) {
    /** What became of a carrier. */
    public enum Kind {
        ADDED,
        MOVED,
        REMOVED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One carrier that is not as it was.
     *
     * @param before null if it is added
     * @param after null if it is removed
     * @param cost what its transceivers add to the bill, or take off it
     */
    public record Change(
            Kind kind,
            int from,
            int to,
            boolean protecting,
            @Nullable LockedCarrier before,
            @Nullable LockedCarrier after,
            double cost) {}

    /** What tells one segment from another, whichever way it is listed. */
    private record Place(Set<Integer> links, String transceiver, String mode, long centerMhz) {}

    /** The design, as a project keeps it once it is accepted. */
    public static AcceptedDesign accepting(Design design) {
        List<LockedCarrier> carriers = carriers(design).map(Carrier::lock).toList();
        return carriers.isEmpty()
                ? AcceptedDesign.NONE
                : new AcceptedDesign(
                        carriers,
                        design.strategy(),
                        design.cost(),
                        false,
                        StoredRoute.all(design).stream().map(StoredRoute::kept).toList());
    }

    private static Stream<Carrier> carriers(Design design) {
        return design.services().stream().flatMap(each -> each.carriers().stream());
    }

    public static Changes of(Scenario scenario, Design design) {
        Catalog catalog = new Pricing(scenario)
                .withTransceiverPrices(scenario)
                .settings()
                .equipment()
                .catalog();
        Map<Set<Place>, LockedCarrier> gone = new LinkedHashMap<>();
        scenario.brief()
                .accepted()
                .carriers()
                .forEach(carrier -> gone.put(places(carrier, scenario.topology()), carrier));
        int accepted = gone.size();
        List<LockedCarrier> fresh = new ArrayList<>();
        carriers(design).map(Carrier::lock).forEach(carrier -> {
            if (gone.remove(places(carrier, scenario.topology())) == null) {
                fresh.add(carrier);
            }
        });
        Map<List<Object>, List<LockedCarrier>> alike = gone.values().stream()
                .collect(Collectors.groupingBy(
                        carrier -> likeness(carrier, catalog),
                        LinkedHashMap::new,
                        Collectors.toCollection(ArrayList::new)));
        List<Change> list = new ArrayList<>();
        for (LockedCarrier after : fresh) {
            List<LockedCarrier> earlier = alike.getOrDefault(likeness(after, catalog), List.of());
            LockedCarrier before = earlier.isEmpty() ? null : earlier.remove(0);
            list.add(new Change(
                    before == null ? Kind.ADDED : Kind.MOVED,
                    after.route().from(),
                    after.route().to(),
                    after.protecting(),
                    before,
                    after,
                    cost(after, catalog) - (before == null ? 0 : cost(before, catalog))));
        }
        alike.values().stream()
                .flatMap(List::stream)
                .forEach(before -> list.add(new Change(
                        Kind.REMOVED,
                        before.route().from(),
                        before.route().to(),
                        before.protecting(),
                        before,
                        null,
                        -cost(before, catalog))));
        list.sort(Comparator.comparing(Change::kind));
        return new Changes(List.copyOf(list), accepted - gone.size());
    }

    private static Set<Place> places(LockedCarrier carrier, Topology topology) {
        return carrier.segments().stream()
                .map(leg -> new Place(
                        links(leg.route(), topology), leg.transceiver(), leg.mode(), Math.round(leg.centerThz() * 1e6)))
                .collect(Collectors.toSet());
    }

    /** A link that was drawn anew has another id, and one that is gone has none. */
    private static Set<Integer> links(Itinerary route, Topology topology) {
        try {
            return route.linksIn(topology).stream().map(Link::id).collect(Collectors.toSet());
        } catch (InputException e) {
            return Set.copyOf(route.links());
        }
    }

    private static List<Object> likeness(LockedCarrier carrier, Catalog catalog) {
        LockedCarrier.Leg leg = carrier.segments().get(0);
        double gbps = transceiver(leg, catalog).stream()
                .flatMap(each -> each.modes().stream())
                .filter(mode -> mode.name().equals(leg.mode()))
                .mapToDouble(TransceiverMode::gbps)
                .sum();
        return List.of(Service.key(carrier).ends(), carrier.protecting(), gbps);
    }

    private static Optional<Transceiver> transceiver(LockedCarrier.Leg leg, Catalog catalog) {
        return catalog.transceivers().stream()
                .filter(each -> each.name().equals(leg.transceiver()))
                .findFirst();
    }

    private static double cost(LockedCarrier carrier, Catalog catalog) {
        return carrier.segments().stream()
                .flatMap(leg -> transceiver(leg, catalog).stream())
                .mapToDouble(each -> 2 * each.price().cost())
                .sum();
    }

    public long count(Kind kind) {
        return list.stream().filter(change -> change.kind == kind).count();
    }

    /** How many accepted carriers are not where they were. */
    public long disturbed() {
        return list.size() - count(Kind.ADDED);
    }
}
