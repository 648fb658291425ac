package org.spanwise.chart.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.spanwise.model.Numbers;

/**
 * Spreads a metric's values over the ramp, from the calm end to the one that matters. Outliers, by Tukey's fences, take
 * the color of their end, so that one odd link cannot leave all the others alike.
 *
 * @param calm where the ramp starts, which is the higher value if low ones matter; {@code hot} is where it ends
 * @param pastCalm whether a value lies beyond that end; likewise {@code pastHot}
 */
record ColorScale(LinkMetric metric, double calm, double hot, boolean pastCalm, boolean pastHot) {
    private static final double FLAT_SHARE = 0.3;
    /** An outlier is cut off only if it would stretch the scale this many times. */
    private static final double FAR = 1.5;
    /** Keeps the strong colors for the few links near the end that matters. */
    private static final double EMPHASIS = 1.6;

    static ColorScale of(LinkMetric metric) {
        int sign = metric.focus().sign;
        double[] values = metric.byLinkId().values().stream()
                .mapToDouble(value -> sign * value)
                .sorted()
                .toArray();
        double least = values[0];
        double most = values[values.length - 1];
        double lower = quantile(values, 0.25);
        double upper = quantile(values, 0.75);
        double spread = upper - lower;
        double unseen = unseen(metric);
        double calm = Arrays.stream(values)
                .filter(value -> value >= lower - 1.5 * spread)
                .min()
                .orElseThrow();
        // The links that matter stay apart: at most one in twenty is off the scale, and none if the rest are alike.
        double fence = Math.max(upper + 3 * spread, quantile(values, 0.95));
        double hot = spread < unseen || most - calm < FAR * (fence - calm) ? most : fence;
        return new ColorScale(metric, sign * calm, sign * hot, calm - least > unseen, most - hot > unseen);
    }

    private static double quantile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int low = (int) place;
        return sorted[low] + (place - low) * (sorted[Math.min(low + 1, sorted.length - 1)] - sorted[low]);
    }

    private static double unseen(LinkMetric metric) {
        return Math.pow(10, -metric.decimals()) / 2;
    }

    /** Whether the ends differ by less than the metric shows, so that colors would only show rounding noise. */
    boolean isFlat() {
        return Math.abs(hot - calm) < unseen(metric);
    }

    /** How much a link matters, from 0 to 1; -1 for one with no value. */
    double weight(int linkId) {
        Double value = metric.byLinkId().get(linkId);
        return value == null ? -1 : weightOf(value);
    }

    double weightOf(double value) {
        return isFlat() ? FLAT_SHARE : Math.pow(Math.max(0, Math.min(1, (value - calm) / (hot - calm))), EMPHASIS);
    }

    /** The link that matters most, and the first of equals; none if no link stands out. */
    Optional<Map.Entry<Integer, Double>> foremost() {
        return metric.byLinkId().entrySet().stream()
                .min(Comparator.<Map.Entry<Integer, Double>>comparingDouble(
                                entry -> -metric.focus().sign * entry.getValue())
                        .thenComparing(Map.Entry::getKey))
                .filter(entry -> !isFlat());
    }

    double least() {
        return Math.min(calm, hot);
    }

    double greatest() {
        return Math.max(calm, hot);
    }

    String leastText() {
        return ((metric.focus().sign > 0 ? pastCalm : pastHot) ? "≤" : "") + text(least());
    }

    String greatestText() {
        return ((metric.focus().sign > 0 ? pastHot : pastCalm) ? "≥" : "") + text(greatest());
    }

    String text(double value) {
        return Numbers.fixed(value, metric.decimals());
    }
}
