package org.spanwise.chart.internal;

import java.awt.FontMetrics;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.spanwise.chart.Pen;
import org.spanwise.chart.Readout;
import org.spanwise.chart.Theme;
import org.spanwise.io.table.Table;

/** A few alternatives as points, each with its name beside it. */
public record Marks(Axis.Numeric x, Axis.Numeric y, List<Mark> marks) implements Plot {
    private static final int GAP = 9;

    /** One alternative. */
    public record Mark(String name, Pen pen, double x, double y) {}

    private Stream<Mark> shown() {
        return marks.stream().filter(mark -> Double.isFinite(mark.x) && Double.isFinite(y.place(mark.y)));
    }

    /** From 0, so that lengths along it compare. */
    @Override
    public Range xRange() {
        return new Range(
                0, Math.max(1e-6, 1.15 * shown().mapToDouble(Mark::x).max().orElse(1)));
    }

    @Override
    public Range yRange(Range shown) {
        return Plot.fit(shown().mapToDouble(mark -> y.place(mark.y)), 0.15, 1);
    }

    @Override
    public void fill(XYPlot plot, Theme theme) {
        plot.addAnnotation(new Overlay((g, frame) -> {
            g.setFont(plot.getRangeAxis().getLabelFont());
            FontMetrics text = g.getFontMetrics();
            double middle = frame.pixelX(frame.x().getCentralValue());
            List<Rectangle2D> taken = new ArrayList<>();
            shown().forEach(mark -> {
                double atX = frame.pixelX(mark.x);
                double atY = frame.pixelY(y.place(mark.y));
                g.setColor(mark.pen.color(theme));
                g.fill(new Ellipse2D.Double(atX - 5, atY - 5, 10, 10));
                int width = text.stringWidth(mark.name);
                Rectangle2D.Double box = new Rectangle2D.Double(
                        atX > middle ? atX - GAP - width : atX + GAP,
                        atY - text.getHeight() / 2.0,
                        width,
                        text.getHeight());
                while (taken.stream().anyMatch(box::intersects)) {
                    box.y += text.getHeight() / 2.0;
                }
                taken.add(box);
                g.drawString(mark.name, (float) box.x, (float) box.y + text.getAscent());
            });
        }));
    }

    @Override
    public Optional<Readout> readAt(double atX, double atY) {
        return shown().min(Comparator.comparingDouble(mark -> Math.abs(mark.x - atX)))
                .map(near -> new Readout(
                        near.x, x.describe(near.x), List.of(new Readout.Entry(near.pen, near.name, y.show(near.y)))));
    }

    @Override
    public Table data(String title) {
        return new Table(
                title,
                List.of(Table.Column.text("Name"), x.column(), y.column()),
                marks.stream().map(mark -> Table.row(mark.name, mark.x, mark.y)).toList());
    }
}
