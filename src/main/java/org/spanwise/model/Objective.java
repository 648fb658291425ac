package org.spanwise.model;

/** What shaped launch power maximizes. */
public enum Objective implements Choice {
    CAPACITY("Capacity", "The span's total capacity."),
    WORST_GSNR("Worst GSNR", "The GSNR of the span's worst channel.");

    private final String label;
    private final String help;

    Objective(String label, String help) {
        this.label = label;
        this.help = help;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String help() {
        return help;
    }
}
