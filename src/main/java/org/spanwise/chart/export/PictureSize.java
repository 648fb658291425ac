package org.spanwise.chart.export;

import org.spanwise.model.InputException;
import org.spanwise.model.Quantity;

/** How large a picture is. Text keeps its size in points, so more dots per inch make it sharper, not smaller. */
public record PictureSize(int widthPx, int heightPx, int dpi) {
    public static final Quantity WIDTH = new Quantity("Width", "px", 100, 8000, true, "The picture's width.");
    public static final Quantity HEIGHT = new Quantity("Height", "px", 100, 8000, true, "The picture's height.");
    public static final Quantity RESOLUTION = new Quantity(
            "Resolution", "dpi", 36, 1200, true, "Dots per inch: more make the lines and text larger in pixels.");

    /** Fills a 16:9 slide. */
    public static final PictureSize SLIDE = new PictureSize(1920, 1080, 288);
    /** One column of a two-column paper, 3.5 inches wide. */
    public static final PictureSize COLUMN = new PictureSize(2100, 1650, 600);
    /** The text width of a page, 6.5 inches. */
    public static final PictureSize PAGE = new PictureSize(1950, 1050, 300);

    private static final double UNITS_PER_INCH = 96;
    private static final int LEAST_INCHES = 2;

    public PictureSize {
        WIDTH.check(widthPx);
        HEIGHT.check(heightPx);
        RESOLUTION.check(dpi);
        if (Math.min(widthPx, heightPx) < LEAST_INCHES * dpi) {
            throw new InputException("At " + dpi + " dpi, width and height must be at least " + LEAST_INCHES * dpi
                    + " px to leave room for the text.");
        }
    }

    /** In the painter's units of 1/96 inch. */
    double width() {
        return widthPx / scale();
    }

    double height() {
        return heightPx / scale();
    }

    double scale() {
        return dpi / UNITS_PER_INCH;
    }
}
