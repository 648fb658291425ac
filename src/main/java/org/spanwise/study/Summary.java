package org.spanwise.study;

import java.util.Arrays;

/** The spread of some values; the standard deviation is that of the values themselves, not of a sample. */
public record Summary(double min, double mean, double deviation, double max) {
    public static Summary of(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / values.length;
        return new Summary(
                Arrays.stream(values).min().orElseThrow(),
                mean,
                Math.sqrt(variance),
                Arrays.stream(values).max().orElseThrow());
    }

    /** Max − min. */
    public double range() {
        return max - min;
    }
}
