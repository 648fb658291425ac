package org.spanwise.ui.results.view;

import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.shape.StrokeLineCap;
import org.spanwise.chart.Pen;
import org.spanwise.chart.Theme;

/** A short piece of a series' line, as a key. */
final class PenSample {
    private PenSample() {}

    static Line of(Pen pen, Theme theme, double length) {
        Line line = new Line(0, 0, length, 0);
        java.awt.Color color = pen.color(theme);
        line.setStroke(Color.rgb(color.getRed(), color.getGreen(), color.getBlue()));
        line.setStrokeWidth(2.5);
        line.setStrokeLineCap(StrokeLineCap.BUTT);
        for (float dash : pen.dashes()) {
            line.getStrokeDashArray().add((double) dash);
        }
        return line;
    }
}
