package org.spanwise.chart.export;

import java.util.Locale;

/** The kinds of picture file. */
public enum PictureFormat {
    PNG,
    SVG,
    PDF;

    /** With no dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
