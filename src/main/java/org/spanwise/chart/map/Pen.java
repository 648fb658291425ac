package org.spanwise.chart.map;

/** What a map is drawn with, on the screen or in a file. Lengths are in pixels, colors are 0xAARRGGBB. */
public interface Pen {
    /** The size of all text on a map. */
    double FONT_SIZE = 10.5;

    /** Strokes the first {@code count} points. */
    void line(double[] xs, double[] ys, int count, int color, double width, boolean dashed);

    /** Fills the polygon of the first {@code count} points. */
    void polygon(double[] xs, double[] ys, int count, int color);

    void disc(double x, double y, double radius, int color);

    void box(double x, double y, double width, double height, int color);

    /** Writes from this point on the baseline. */
    void text(String text, double x, double y, int color, boolean bold);

    double textWidth(String text, boolean bold);

    default void segment(double x1, double y1, double x2, double y2, int color, double width) {
        line(new double[] {x1, x2}, new double[] {y1, y2}, 2, color, width, false);
    }
}
