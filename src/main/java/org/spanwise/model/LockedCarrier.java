package org.spanwise.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A designed carrier that later designs keep as it is. It belongs to the service with its ends, protection and latency limit.
 *
 * @param protecting whether it is a protection carrier, and not a working one
 * @param year when it is bought, as a calendar year or counted from 1; its slots are held from the start
 * @param routeId that of its demand's own route; empty if the demand has none
 */
public record LockedCarrier(
        Protection protection,
        @Nullable Double maxLatencyMs,
        boolean protecting,
        int year,
        List<Leg> segments,
        String routeId) {
    /** From one transceiver to the next. */
    public record Leg(Itinerary route, String transceiver, String mode, double centerThz) {
        public Leg {
            LitChannel.CENTER.check(centerThz);
        }
    }

    public LockedCarrier {
        Checks.optional(DemandTerms.LATENCY, maxLatencyMs);
        DemandTerms.YEAR.check(year);
        segments = List.copyOf(segments);
        if (protecting && !protection.hasSecondSet()) {
            throw new InputException("Only a 1+1 service has protection carriers.");
        }
        whole(segments);
    }

    /** Of a demand with no route of its own. */
    public LockedCarrier(
            Protection protection, @Nullable Double maxLatencyMs, boolean protecting, int year, List<Leg> segments) {
        this(protection, maxLatencyMs, protecting, year, segments, "");
    }

    /** From end to end. */
    public Itinerary route() {
        return whole(segments);
    }

    private static Itinerary whole(List<Leg> segments) {
        List<Integer> nodes = new ArrayList<>();
        List<Integer> links = new ArrayList<>();
        for (Leg leg : segments) {
            if (!nodes.isEmpty() && nodes.remove(nodes.size() - 1) != leg.route.from()) {
                throw new InputException("Each segment of a carrier must start where the one before it ends.");
            }
            nodes.addAll(leg.route.nodes());
            links.addAll(leg.route.links());
        }
        return new Itinerary(nodes, links);
    }

    LockedCarrier rerouted(UnaryOperator<Itinerary> change) {
        return new LockedCarrier(
                protection,
                maxLatencyMs,
                protecting,
                year,
                segments.stream()
                        .map(leg -> new Leg(change.apply(leg.route), leg.transceiver, leg.mode, leg.centerThz))
                        .toList(),
                routeId);
    }
}
