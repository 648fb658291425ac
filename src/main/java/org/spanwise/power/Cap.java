package org.spanwise.power;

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
}
