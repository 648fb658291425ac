package org.spanwise.model;

/** Whether requests leave. */
public enum TrafficModel implements Choice {
    INCREMENTAL("Incremental", "Requests fill the empty network and never leave."),
    DYNAMIC("Dynamic", "Requests come and go at random, at a steady load in Erlang.");

    private final String label;
    private final String help;

    TrafficModel(String label, String help) {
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
