package org.spanwise.model;

/** How the nonlinear interference of one channel on another is computed from its power along the fiber. */
public enum NliFormula implements Choice {
    CLOSED_FORM(
            "Closed form",
            "The paper's formula, on a curve fitted to each channel's power: too cautious on spans under 25 km."),
    INTEGRAL(
            "GN integral",
            "The Gaussian-noise integral over each channel's real power: holds for any span. A pumped span always uses it.");

    private final String label;
    private final String help;

    NliFormula(String label, String help) {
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
