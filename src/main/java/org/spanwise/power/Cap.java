package org.spanwise.power;

import java.util.Locale;

/** The limit that decided a span's power, if any. */
public enum Cap {
    NONE(""),
    CHANNEL("power cap"),
    AMPLIFIER("amplifier output limit");

    private final String label;

    Cap(String label) {
        this.label = label;
    }

    /** Empty for {@link #NONE}. */
    public String label() {
        return label;
    }

    /** What JSON calls it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
