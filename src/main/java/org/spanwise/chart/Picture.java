package org.spanwise.chart;

import java.awt.Graphics2D;

/**
 * Anything that Java2D can paint on white, ready for {@code chart.export}: a figure or the map.
 *
 * @param fileName with no extension
 */
public record Picture(String title, String fileName, Painter painter) {
    /** Paints on a white ground, in units of 1/96 inch. It may be called on any thread, and more than once. */
    @FunctionalInterface
    public interface Painter {
        void paint(Graphics2D g, double width, double height);
    }
}
