package org.spanwise.chart.internal;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.spanwise.chart.Frame;
import org.spanwise.chart.Pen;
import org.spanwise.chart.Readout;
import org.spanwise.chart.Theme;
import org.spanwise.io.table.Table;

/** Bars from zero, side by side or stacked. They lie along the page where their names are long. */
public record Bars(Axis.Names names, Axis.Numeric amount, List<Group> groups, Layout layout) implements Plot {
    private static final double THICKEST_BAR = 30;
    private static final double ROOM_FOR_VALUES = 0.26;
    private static final double TEXT_HEIGHT = 10;
    private static final double ROOM_FOR_AXIS = 66;
    private static final double ROOM_FOR_BAR = 17;

    public enum Layout {
        UPRIGHT,
        LYING,
        LYING_STACKED
    }

    /**
     * One series, with a value for each name.
     *
     * @param errors half the width of each value's confidence interval, or empty
     * @param remarks what a lying bar says in place of its value, or empty
     */
    public record Group(
            String name, IntFunction<Pen> pens, double[] values, double[] errors, IntFunction<String> remarks) {
        public Group(String name, IntFunction<Pen> pens, double[] values, double[] errors) {
            this(name, pens, values, errors, i -> "");
        }

        public Group(String name, Pen pen, double[] values) {
            this(name, i -> pen, values, new double[0]);
        }

        public double error(int i) {
            return errors.length > 0 && Double.isFinite(errors[i]) ? errors[i] : 0;
        }
    }

    @Override
    public Axis x() {
        return layout == Layout.UPRIGHT ? names : amount;
    }

    @Override
    public Axis y() {
        return layout == Layout.UPRIGHT ? amount : names;
    }

    @Override
    public Range xRange() {
        return layout == Layout.UPRIGHT ? names.range() : amountRange();
    }

    @Override
    public Range yRange(Range shown) {
        return layout == Layout.UPRIGHT ? amountRange() : names.range();
    }

    public double neededHeight() {
        return ROOM_FOR_AXIS + ROOM_FOR_BAR * names.labels().size() * (layout == Layout.LYING ? groups.size() : 1);
    }

    private Range amountRange() {
        double least = 0;
        double most = 0;
        for (int s = 0; s < groups.size(); s++) {
            for (int i = 0; i < names.labels().size(); i++) {
                double end = start(s, i) + groups.get(s).values()[i];
                if (Double.isFinite(end)) {
                    least = Math.min(least, end - groups.get(s).error(i));
                    most = Math.max(most, end + groups.get(s).error(i));
                }
            }
        }
        return most > least
                ? new Range(least * 1.05, most + (most - least) * (layout == Layout.LYING ? ROOM_FOR_VALUES : 0.05))
                : new Range(0, 1);
    }

    private double start(int series, int i) {
        return layout == Layout.LYING_STACKED
                ? groups.stream()
                        .limit(series)
                        .mapToDouble(group -> group.values()[i])
                        .sum()
                : 0;
    }

    @Override
    public void fill(XYPlot plot, Theme theme) {
        if (groups.size() > 1) {
            groups.forEach(group ->
                    Legends.addSwatch(plot, group.name(), group.pens().apply(0).color(theme)));
        }
        plot.addAnnotation(new Overlay((g, frame) -> {
            for (int s = 0; s < groups.size(); s++) {
                for (int i = 0; i < names.labels().size(); i++) {
                    if (Double.isFinite(groups.get(s).values()[i])) {
                        draw(g, frame, theme, s, i);
                    }
                }
            }
        }));
    }

    private void draw(Graphics2D g, Frame frame, Theme theme, int series, int i) {
        Group group = groups.get(series);
        int abreast = layout == Layout.LYING_STACKED ? 1 : groups.size();
        double pixels =
                layout == Layout.UPRIGHT ? frame.pixelX(1) - frame.pixelX(0) : frame.pixelY(1) - frame.pixelY(0);
        double pitch = Math.min(0.78 / abreast, THICKEST_BAR / pixels);
        double center = i + (abreast == 1 ? 0 : (series - (abreast - 1) / 2.0) * pitch);
        double end = start(series, i) + group.values()[i];
        g.setColor(group.pens().apply(i).color(theme));
        g.fill(box(frame, center, pitch * 0.46, start(series, i), end));
        double error = group.error(i);
        if (layout == Layout.LYING && pitch * pixels >= TEXT_HEIGHT) {
            g.setColor(theme.text());
            g.setFont(Theme.SMALL_FONT);
            float right = (float) frame.pixelX(Math.max(0, end + error)) + 4;
            String remark = group.remarks().apply(i);
            TextUtils.drawAlignedString(
                    !remark.isEmpty()
                            ? remark
                            : amount.digits(end, amount.column().decimals()),
                    g,
                    right,
                    (float) frame.pixelY(center),
                    TextAnchor.CENTER_LEFT);
        }
        if (error > 0) {
            g.setColor(theme.text());
            g.setStroke(new BasicStroke(1));
            g.draw(box(frame, center, 0, end - error, end + error));
            g.draw(box(frame, center, pitch * 0.2, end - error, end - error));
            g.draw(box(frame, center, pitch * 0.2, end + error, end + error));
        }
    }

    private Rectangle2D box(Frame frame, double center, double half, double from, double to) {
        return layout == Layout.UPRIGHT
                ? frame.pixels(center - half, from, center + half, to)
                : frame.pixels(from, center - half, to, center + half);
    }

    @Override
    public Optional<Readout> readAt(double x, double y) {
        if (names.labels().isEmpty()) {
            return Optional.empty();
        }
        int i = names.indexAt(layout == Layout.UPRIGHT ? x : y);
        List<Readout.Entry> entries = groups.stream()
                .filter(group -> Double.isFinite(group.values()[i]))
                .map(group -> new Readout.Entry(group.pens().apply(i), group.name(), amount.show(group.values()[i])))
                .toList();
        return Optional.of(new Readout(layout == Layout.UPRIGHT ? i : x, names.describe(i), entries));
    }

    @Override
    public Table data(String title) {
        List<Table.Column> columns = new ArrayList<>(names.columns());
        List<double[]> values = new ArrayList<>();
        for (Group group : groups) {
            columns.add(amount.columnOf(group.name()));
            values.add(group.values());
            if (group.errors().length > 0) {
                columns.add(amount.columnOf(group.name() + ", 95% ±"));
                values.add(group.errors());
            }
        }
        return new Table(
                title,
                columns,
                IntStream.range(0, names.labels().size())
                        .mapToObj(i -> Table.row(Stream.concat(
                                        Stream.of(names.describe(i)),
                                        values.stream().map(column -> column[i]))
                                .toArray()))
                        .toList());
    }
}
