package org.spanwise.io.internal.cells;

import org.spanwise.io.ColumnRole;

/** What a table's column holds. */
public enum Field {
    FROM,
    TO,
    LENGTH,
    CABLE,
    SPANS,
    SPAN_COUNT,
    SPAN_LOSSES,
    /** For the light that runs toward the first node, in the order of the spans. */
    SPAN_BACK_LOSSES,
    LOSS,
    ATTENUATION,
    FIBER,
    SITES,
    INPUT_LOSS,
    OUTPUT_LOSS,
    NOISE_FIGURE_L,
    NOISE_FIGURE_C,
    NOISE_FIGURE_S,
    IN_SERVICE,
    RATE,
    QUANTITY,
    FROM_TYPE,
    TO_TYPE,
    FROM_LATITUDE,
    FROM_LONGITUDE,
    TO_LATITUDE,
    TO_LONGITUDE,
    ID,
    NAME,
    LATITUDE,
    LONGITUDE,
    X,
    Y,
    CORE,
    POPULATION,
    SITE_TYPE,
    DUCTS,
    REGENERATORS,
    EQUALIZERS,
    PROTECTION,
    LATENCY,
    YEAR,
    LEASE,
    PMD,
    GROWTH,
    AVAILABILITY,
    CUTS,
    REPAIR,
    /** Something that is known not to be any of the above. */
    OTHER,
    UNKNOWN;

    public static Field of(ColumnRole role) {
        return valueOf(role.name());
    }
}
