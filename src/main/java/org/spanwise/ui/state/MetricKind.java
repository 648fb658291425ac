package org.spanwise.ui.state;

/** The figures by which the map can color links. */
public enum MetricKind {
    WORST_GSNR("Worst GSNR"),
    LAUNCH_POWER("Launch power"),
    FRP_GAIN("FRP's gain"),
    FILL("Fill at the blocking target"),
    /** Whatever a what-if study ranks the links by; it goes by its metric's caption. */
    WHAT_IF("What-if result");

    private final String label;

    MetricKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
