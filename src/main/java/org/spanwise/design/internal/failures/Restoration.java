package org.spanwise.design.internal.failures;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Carrier;

/**
 * What one service does after a single cut that hits it.
 *
 * @param shortfall why some carrier that is hit stays down; null if all move
 */
public record Restoration(
        CableCut cut, List<Move> moves, @Nullable Shortfall shortfall) {
    /**
     * A carrier on its detour.
     *
     * @param carrier its place among the service's carriers
     */
    public record Move(int carrier, Carrier detour) {}

    /** The reasons, the most lasting first. */
    public enum Shortfall {
        NO_ROUTE("no route is left"),
        OVER_LATENCY("no route that is left keeps the latency limit"),
        NOT_APART("no route keeps apart from the surviving carriers"),
        NO_MODE("its transceivers close on no route that is left"),
        NO_SPECTRUM("no spectrum is free on the routes that are left");

        private final String label;

        Shortfall(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }
}
