package org.spanwise.model;

import org.jspecify.annotations.Nullable;
import org.spanwise.model.internal.RouteTerms;
import org.spanwise.model.internal.failures.Availabilities;

/**
 * What a design must know of a demand, beyond its ends and rate.
 *
 * @param name may be empty
 * @param maxLatencyMs one way, on the protection route too; null for no limit
 * @param year when it starts, counted from 1 or by the calendar; 0 for the first year
 * @param circuit whether it is one client signal, which rides one carrier whole, and not a bare rate that may be split
 * @param growthPercent in a year; null for the design's own rate
 * @param availabilityPercent what it must reach; null if it asks for none. With no protection, the design chooses the scheme
 */
public record DemandTerms(
        String name,
        Protection protection,
        @Nullable Double maxLatencyMs,
        int year,
        RouteTerms route,
        boolean circuit,
        @Nullable Double growthPercent,
        @Nullable Double availabilityPercent) {
    public static final Quantity GROWTH = Quantity.real(
            "Growth", "%", 0, 300, "How much this demand grows in a year. A blank takes the design's rate.");
    public static final Quantity LATENCY = Quantity.real(
            "Latency limit",
            "ms",
            0.001,
            10_000,
            "The longest one-way delay, at 4.9 µs a km, on the protection route too.");
    public static final Quantity YEAR =
            Quantity.integer("Year", 0, 2200, "When the demand starts: 1, 2, 3 and so on, or a calendar year.");
    public static final DemandTerms NONE = new DemandTerms("", Protection.NONE, null, 0);

    public DemandTerms {
        Checks.optional(LATENCY, maxLatencyMs);
        YEAR.check(year);
        Checks.optional(GROWTH, growthPercent);
        Checks.optional(Availabilities.TARGET, availabilityPercent);
    }

    /** Of a bare rate. */
    public DemandTerms(String name, Protection protection, @Nullable Double maxLatencyMs, int year, RouteTerms route) {
        this(name, protection, maxLatencyMs, year, route, false, null, null);
    }

    /** With a free route. */
    public DemandTerms(String name, Protection protection, @Nullable Double maxLatencyMs, int year) {
        this(name, protection, maxLatencyMs, year, RouteTerms.FREE);
    }

    public DemandTerms withRoute(RouteTerms value) {
        return value.equals(route)
                ? this
                : new DemandTerms(
                        name, protection, maxLatencyMs, year, value, circuit, growthPercent, availabilityPercent);
    }

    public DemandTerms withCircuit(boolean value) {
        return new DemandTerms(name, protection, maxLatencyMs, year, route, value, growthPercent, availabilityPercent);
    }

    public DemandTerms withGrowthPercent(@Nullable Double value) {
        return new DemandTerms(name, protection, maxLatencyMs, year, route, circuit, value, availabilityPercent);
    }

    public DemandTerms withProtection(Protection value) {
        return new DemandTerms(name, value, maxLatencyMs, year, route, circuit, growthPercent, availabilityPercent);
    }

    public DemandTerms withAvailabilityPercent(@Nullable Double value) {
        return new DemandTerms(name, protection, maxLatencyMs, year, route, circuit, growthPercent, value);
    }

    /** Whether it asks for an availability in place of a scheme. */
    public boolean leavesSchemeOpen() {
        return protection == Protection.NONE && availabilityPercent != null;
    }
}
