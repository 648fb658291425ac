package org.spanwise.chart;

import java.util.List;

/**
 * The values nearest to a pointer.
 *
 * @param x where the crosshair stands, in the coordinates of the figure's {@link Frame}
 */
public record Readout(double x, String heading, List<Entry> entries) {
    /** One series' value, with its unit. */
    public record Entry(Pen pen, String name, String value) {}
}
