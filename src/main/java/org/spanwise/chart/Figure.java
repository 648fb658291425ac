package org.spanwise.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.OptionalInt;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.spanwise.io.table.Table;

/** One chart with its title and its data. Immutable, so that any thread may draw it. */
public final class Figure {
    private final String fileName;
    private final String title;
    private final String subject;
    private final Plot plot;

    /** The subject says what the figure is about, such as "Alba – Brae, 70 km span"; pictures show it under the title. */
    Figure(String fileName, String title, String subject, Plot plot) {
        this.fileName = fileName;
        this.title = title;
        this.subject = subject;
        this.plot = plot;
    }

    /** With no extension, such as {@code span-gsnr}. It also tells the figure from the others of a result. */
    public String fileName() {
        return fileName;
    }

    public String title() {
        return title;
    }

    public Table data() {
        return plot.data(title);
    }

    /** Whether channels run along the horizontal axis: such figures share zoom and crosshair. */
    public boolean byFrequency() {
        return plot.x() instanceof Axis.Frequency;
    }

    /** Whether it lists names downward, which a zoom can narrow. Any other vertical axis fits the data on show. */
    public boolean hasRows() {
        return plot.y() instanceof Axis.Names;
    }

    public Optional<Readout> readAt(double x, double y) {
        return plot.readAt(x, y);
    }

    /** What lies at a place, if it is a link or a connection. */
    public Optional<Pick> pickAt(double x, double y) {
        return pickable().map(names -> names.picks().get(names.indexAt(hasRows() ? y : x)));
    }

    /** The row, or else the column, that stands for a link or a connection. */
    public OptionalInt placeOf(Pick pick) {
        return pickable().stream()
                .mapToInt(names -> names.picks().indexOf(pick))
                .filter(index -> index >= 0)
                .findFirst();
    }

    private Optional<Axis.Names> pickable() {
        Axis axis = hasRows() ? plot.y() : plot.x();
        return axis instanceof Axis.Names names && !names.picks().isEmpty() ? Optional.of(names) : Optional.empty();
    }

    /** The whole figure under its title, on white. */
    public Picture picture() {
        return picture(Zoom.NONE);
    }

    public Picture picture(Zoom zoom) {
        return new Picture(title, fileName, (g, width, height) -> {
            JFreeChart chart = Charts.of(plot, Theme.LIGHT, zoom, width);
            Charts.entitle(chart, title, subject);
            chart.draw(g, new Rectangle2D.Double(0, 0, width, height));
        });
    }

    /** Draws the figure with no title, and says where its data went. */
    public Frame draw(Graphics2D g, double width, double height, Theme theme, Zoom zoom) {
        JFreeChart chart = Charts.of(plot, theme, zoom, width);
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        chart.draw(g, new Rectangle2D.Double(0, 0, width, height), info);
        XYPlot drawn = chart.getXYPlot();
        return new Frame(
                info.getPlotInfo().getDataArea(),
                drawn.getDomainAxis().getRange(),
                drawn.getRangeAxis().getRange(),
                hasRows());
    }
}
