package org.spanwise.ui.results.view;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import org.spanwise.chart.Figure;
import org.spanwise.chart.Frame;
import org.spanwise.chart.Theme;
import org.spanwise.chart.Zoom;
import org.spanwise.ui.results.export.Exports;

/** A figure drawn to pixels. The drawing is done in the background, so that the JavaFX thread only swaps an image. */
record ChartImage(Figure figure, Frame frame, Image image, double width, double height) {
    /** The scale is the screen's pixels for each unit of the layout. */
    static ChartImage draw(Figure figure, double width, double height, double scale, Theme theme, Zoom zoom) {
        BufferedImage pixels = new BufferedImage(
                (int) Math.ceil(width * scale), (int) Math.ceil(height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = pixels.createGraphics();
        g.scale(scale, scale);
        Frame frame = figure.draw(g, pixels.getWidth() / scale, pixels.getHeight() / scale, theme, zoom);
        g.dispose();
        return new ChartImage(figure, frame, Exports.toFx(pixels), width, height);
    }
}
