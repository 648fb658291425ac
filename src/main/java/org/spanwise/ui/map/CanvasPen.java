package org.spanwise.ui.map;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.spanwise.chart.map.Pen;
import org.spanwise.model.Limits;
import org.spanwise.work.Memo;

/** Draws on a JavaFX canvas. */
final class CanvasPen implements Pen {
    private static final Font PLAIN = Font.font(FONT_SIZE);
    private static final Font BOLD = Font.font(PLAIN.getFamily(), FontWeight.BOLD, FONT_SIZE);
    private static final double[] DASHES = {4, 4};
    private static final double[] SOLID = {};

    private final GraphicsContext graphics;
    private final Text ruler = new Text();
    private final Memo<String, Double> widths = new Memo<>(2L * Limits.NODES, width -> 1);

    CanvasPen(GraphicsContext graphics) {
        this.graphics = graphics;
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.BEVEL);
    }

    @Override
    public void line(double[] xs, double[] ys, int count, int color, double width, boolean dashed) {
        graphics.setStroke(paint(color));
        graphics.setLineWidth(width);
        graphics.setLineDashes(dashed ? DASHES : SOLID);
        graphics.strokePolyline(xs, ys, count);
    }

    @Override
    public void polygon(double[] xs, double[] ys, int count, int color) {
        graphics.setFill(paint(color));
        graphics.fillPolygon(xs, ys, count);
    }

    @Override
    public void disc(double x, double y, double radius, int color) {
        graphics.setFill(paint(color));
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void box(double x, double y, double width, double height, int color) {
        graphics.setFill(paint(color));
        graphics.fillRect(x, y, width, height);
    }

    @Override
    public void text(String text, double x, double y, int color, boolean bold) {
        graphics.setFont(bold ? BOLD : PLAIN);
        graphics.setFill(paint(color));
        graphics.fillText(text, Math.rint(x), Math.rint(y));
    }

    @Override
    public double textWidth(String text, boolean bold) {
        return widths.get((bold ? "b" : "p") + text, () -> {
            ruler.setFont(bold ? BOLD : PLAIN);
            ruler.setText(text);
            return ruler.getLayoutBounds().getWidth();
        });
    }

    private static Color paint(int argb) {
        return Color.rgb((argb >> 16) & 0xff, (argb >> 8) & 0xff, argb & 0xff, (argb >>> 24) / 255.0);
    }
}
