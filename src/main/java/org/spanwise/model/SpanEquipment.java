package org.spanwise.model;

import org.jspecify.annotations.Nullable;

/**
 * What a span has of its own. What is null comes from its link, or else from the settings.
 *
 * @param amplifier at the span's end, in each direction, for the bands that it serves
 */
public record SpanEquipment(@Nullable AmplifierChoice amplifier) {
    public static final SpanEquipment USUAL = new SpanEquipment(null);

    public SpanEquipment {
        if (amplifier != null) {
            Equipment.present(amplifier);
        }
    }

    public SpanEquipment withAmplifier(@Nullable AmplifierChoice value) {
        return new SpanEquipment(value);
    }
}
