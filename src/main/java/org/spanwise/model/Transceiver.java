package org.spanwise.model;

import java.util.List;

/**
 * A transceiver, which runs in one of its modes.
 *
 * @param note where its figures come from, and which are assumed
 */
public record Transceiver(String name, FrequencyRange range, List<TransceiverMode> modes, Price price, String note) {
    public Transceiver {
        Checks.named(name, "transceiver");
        modes = List.copyOf(modes);
        if (modes.isEmpty()) {
            throw new InputException("The transceiver " + name + " needs at least one mode.");
        }
        Checks.distinct(modes, TransceiverMode::name, "Two modes of " + name + " are named");
    }
}
