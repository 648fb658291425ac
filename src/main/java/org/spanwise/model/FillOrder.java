package org.spanwise.model;

/** The order in which free channels are taken. */
public enum FillOrder implements Choice {
    FREQUENCY("By frequency", "From the lowest frequency up."),
    C_FIRST("C band first", "The C band, then the other bands from the lowest frequency up.");

    private final String label;
    private final String help;

    FillOrder(String label, String help) {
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
