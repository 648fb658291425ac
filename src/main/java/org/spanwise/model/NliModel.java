package org.spanwise.model;

/** How the modulation format is taken to weaken nonlinear interference. */
public enum NliModel implements Choice {
    SPAN("Span", "Every span counts as a path's first: matches the published results, optimistic on long paths."),
    PATH("Path", "Follows the dispersion that builds up along each lightpath: realistic."),
    GAUSSIAN("Gaussian", "No credit for the modulation format: conservative, and what GNPy computes.");

    private final String label;
    private final String help;

    NliModel(String label, String help) {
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
