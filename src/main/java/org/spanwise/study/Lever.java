package org.spanwise.study;

import java.util.Objects;
import org.spanwise.model.RouteRule;
import org.spanwise.traffic.Throughput;

/**
 * What one choice does to the throughput: a simulation beside the same with that choice alone changed.
 */
public record Lever(Kind kind, BlockingResult from, BlockingResult to) {
    /** The choice that is changed. */
    public enum Kind {
        ROUTES("Routes"),
        /** They are turned on. */
        REGENERATORS("Regenerators"),
        POWER("Power"),
        MODULATION("Modulation");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** What it is changed to, such as "diverse" or "WAB". */
    public String change() {
        Variant variant = to.variant();
        return switch (kind) {
            case ROUTES -> Objects.requireNonNull(variant.routes()).key();
            case REGENERATORS -> "on";
            case POWER -> variant.strategy().label();
            case MODULATION -> variant.modulationRule().label();
        };
    }

    public boolean toDiverse() {
        return kind == Kind.ROUTES && to.variant().routes() == RouteRule.DIVERSE;
    }

    public Throughput gain() {
        return to.throughput().minus(from.throughput());
    }

    /** Whether it carries more beyond the noise, or else serves more of the traffic. */
    public boolean helps() {
        return gain().beyondNoise() ? gain().tbps() > 0 : to.unservableShare() < from.unservableShare();
    }
}
