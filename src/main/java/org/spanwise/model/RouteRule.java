package org.spanwise.model;

/** How a pair's candidate paths are found. */
public enum RouteRule implements Choice {
    SHORTEST("Shortest", "Each pair's shortest paths, which often share a link."),
    DIVERSE("Diverse", "The shortest path, then paths that keep off the links already used.");

    private final String label;
    private final String help;

    RouteRule(String label, String help) {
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
