package org.spanwise.design;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Demand;
import org.spanwise.model.Itinerary;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Protection;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.RouteTerms;

/**
 * The demands that have the same ends, protection and latency limit, and so share carriers.
 *
 * @param demands empty where only locked carriers are left of it
 * @param through the nodes that its working route must pass
 * @param around the nodes that no route of it may pass
 * @param route what its demands ask of their own route; those with different ids are different services
 */
public record Service(
        int from,
        int to,
        Protection protection,
        @Nullable Double maxLatencyMs,
        List<Demand> demands,
        List<Integer> through,
        List<Integer> around,
        RouteTerms route) {
    /** What tells it from the other services, in this design and the next. */
    public record Key(
            Set<Integer> ends,
            Protection protection,
            @Nullable Double maxLatencyMs,
            String routeId) {
        /** Of demands with no route of their own. */
        public Key(Set<Integer> ends, Protection protection, @Nullable Double maxLatencyMs) {
            this(ends, protection, maxLatencyMs, "");
        }
    }

    /** Of demands with no route of their own. */
    public Service(
            int from,
            int to,
            Protection protection,
            @Nullable Double maxLatencyMs,
            List<Demand> demands,
            List<Integer> through,
            List<Integer> around) {
        this(from, to, protection, maxLatencyMs, demands, through, around, RouteTerms.FREE);
    }

    /** That of the service that the carrier belongs to. */
    public static Key key(LockedCarrier carrier) {
        Itinerary route = carrier.route();
        return new Key(
                Set.of(route.from(), route.to()), carrier.protection(), carrier.maxLatencyMs(), carrier.routeId());
    }

    public Key key() {
        return new Key(Set.of(from, to), protection, maxLatencyMs, route.id());
    }

    public boolean isProtected() {
        return protection.hasSecondSet();
    }

    /** The highest availability that any of its demands asks for, from 0 to 1. */
    public OptionalDouble askedAvailability() {
        return demands.stream()
                .map(demand -> demand.terms().availabilityPercent())
                .filter(Objects::nonNull)
                .mapToDouble(percent -> percent / 100)
                .max();
    }

    /** The different names of its demands. */
    public List<String> names() {
        return demands.stream()
                .map(demand -> demand.terms().name())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    public String label(Topology topology) {
        return topology.label(from, to);
    }
}
