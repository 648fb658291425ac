package org.spanwise.chart.map;

import org.spanwise.model.Numbers;

/** Spreads a metric's values over the ramp, from the least to the greatest. */
record ColorScale(LinkMetric metric, double least, double greatest) {
    static ColorScale of(LinkMetric metric) {
        var values = metric.byLinkId().values().stream()
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return new ColorScale(metric, values.getMin(), values.getMax());
    }

    /** Whether the ends differ by less than the metric shows, so that colors would only show rounding noise. */
    boolean isFlat() {
        return greatest - least < Math.pow(10, -metric.decimals()) / 2;
    }

    int color(int linkId, Palette palette) {
        Double value = metric.byLinkId().get(linkId);
        return value == null ? palette.link() : palette.rampAt(isFlat() ? 0.5 : (value - least) / (greatest - least));
    }

    String text(double value) {
        return Numbers.fixed(value, metric.decimals());
    }
}
