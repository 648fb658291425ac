package org.spanwise.chart.map;

import java.util.Map;
import java.util.stream.Collectors;

/**
 * A figure for each link, to color a map by.
 *
 * @param caption such as "Worst GSNR, FRP"
 * @param byLinkId links with no entry, or with one that is not finite, stay gray
 * @param focus which links stand out
 * @param regenerators how many to mark at each node, by its id
 */
public record LinkMetric(
        String caption,
        String unit,
        int decimals,
        Map<Integer, Double> byLinkId,
        Focus focus,
        Map<Integer, Double> regenerators) {
    /** The end of the scale that matters, and what the map calls the link at that end. */
    public enum Focus {
        HIGHEST("Highest", 1),
        WEAKEST("Weakest", -1),
        BOTTLENECK("Bottleneck", 1),
        WORST_CUT("Worst cut", 1),
        MOST_GAIN("Most gain", 1);

        final String label;
        /** Times a value, it grows with how much the link matters. */
        final int sign;

        Focus(String label, int sign) {
            this.label = label;
            this.sign = sign;
        }
    }

    /** With no regenerators. */
    public LinkMetric(String caption, String unit, int decimals, Map<Integer, Double> byLinkId, Focus focus) {
        this(caption, unit, decimals, byLinkId, focus, Map.of());
    }

    /** In which the highest values matter most. */
    public LinkMetric(String caption, String unit, int decimals, Map<Integer, Double> byLinkId) {
        this(caption, unit, decimals, byLinkId, Focus.HIGHEST);
    }

    public LinkMetric {
        byLinkId = byLinkId.entrySet().stream()
                .filter(entry -> Double.isFinite(entry.getValue()))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Such as "Worst GSNR, FRP (dB)". */
    public String heading() {
        return unit.isEmpty() ? caption : caption + " (" + unit + ")";
    }

    public LinkMetric withRegenerators(Map<Integer, Double> value) {
        return new LinkMetric(caption, unit, decimals, byLinkId, focus, value);
    }
}
