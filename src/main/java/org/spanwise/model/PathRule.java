package org.spanwise.model;

/** Which path a request takes when several have room. */
public enum PathRule implements Choice {
    MIN_MAX_F("MinMaxF", "The path whose highest new channel is lowest."),
    MAX_MIN_GSNR("MaxMinGSNR", "The path whose worst new channel has the highest GSNR."),
    LEAST_COST(
            "LeastCost",
            "The path and channels that cost least a Gb/s, where full links, links that many need and channels that long paths need are dear.");

    private final String label;
    private final String help;

    PathRule(String label, String help) {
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
