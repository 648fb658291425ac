package org.spanwise.chart.map;

import java.util.Map;
import java.util.stream.Collectors;

/**
 * A figure for each link, to color a map by.
 *
 * @param caption such as "Worst GSNR, FRP"
 * @param byLinkId links with no entry, or with one that is not finite, stay gray
 */
public record LinkMetric(String caption, String unit, int decimals, Map<Integer, Double> byLinkId) {
    public LinkMetric {
        byLinkId = byLinkId.entrySet().stream()
                .filter(entry -> Double.isFinite(entry.getValue()))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Such as "Worst GSNR, FRP (dB)". */
    public String heading() {
        return unit.isEmpty() ? caption : caption + " (" + unit + ")";
    }
}
