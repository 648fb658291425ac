package org.spanwise.design.internal.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.internal.reach.Mode;

/**
 * What restoration adds to the bill.
 *
 * @param detours each with the year of its carrier. Their bands must be lit
 */
public record Standby(List<PlacedCarrier> detours, List<Unit> units) {

    /**
     * An add/drop port that stands by, with its node and band by index.
     *
     * @param mode any mode of the pool's transceiver on it; null where the port waits for an end that changes its band
     */
    public record Unit(int node, @Nullable Mode mode, int band, int year) {}
}
