package org.spanwise.chart.internal;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.spanwise.chart.Theme;
import org.spanwise.model.Numbers;

/** A JFreeChart axis whose ticks fit the room there is, and read the same in every locale. */
public final class TickedAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final double[] NICE_STEPS = {1, 2, 5, 10};

    private final transient Axis axis;
    private final double widestLabel;

    /** Names beside a vertical axis are cut short at {@code widestLabel} pixels. */
    public TickedAxis(Axis axis, Range range, Theme theme, double widestLabel) {
        super(axis.heading());
        this.axis = axis;
        this.widestLabel = widestLabel;
        setRange(range);
        setLabelFont(Theme.FONT);
        setLabelPaint(theme.text());
        setLabelInsets(new RectangleInsets(2, 2, 2, 2));
        setTickLabelFont(Theme.SMALL_FONT);
        setTickLabelPaint(theme.muted());
        setAxisLinePaint(theme.tint(theme.muted(), 0.6));
        setTickMarksVisible(false);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        double pixels = Math.max(1, across ? area.getWidth() : area.getHeight());
        double unitsPerPixel = getRange().getLength() / pixels;
        Map<Double, String> labels;
        if (axis instanceof Axis.Names names) {
            labels = names(names, g.getFontMetrics(Theme.SMALL_FONT), across, unitsPerPixel);
        } else if (axis instanceof Axis.Numeric numeric && numeric.logarithmic()) {
            labels = decades(unitsPerPixel);
        } else {
            int widest = g.getFontMetrics(Theme.SMALL_FONT).stringWidth(digits(getUpperBound(), 0));
            labels = amounts(unitsPerPixel * (across ? Math.max(38, widest + 8) : 18));
        }
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        labels.forEach((place, label) -> ticks.add(new NumberTick(place, label, anchor, anchor, 0)));
        return ticks;
    }

    private Map<Double, String> amounts(double leastStep) {
        double step = nice(leastStep);
        if (axis instanceof Axis.Numeric numeric && numeric.column().decimals() == 0) {
            step = Math.max(1, step);
        }
        int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
        Map<Double, String> labels = new TreeMap<>();
        for (long i = (long) Math.ceil(getLowerBound() / step); i * step <= getUpperBound(); i++) {
            labels.put(i * step, digits(i * step, decimals).replace('-', '−'));
        }
        return labels;
    }

    private String digits(double value, int decimals) {
        return axis instanceof Axis.Numeric numeric ? numeric.digits(value, decimals) : Numbers.fixed(value, decimals);
    }

    /** The least of 1, 2, 5, 10, 20 and so on, or their tenths, that is no smaller. */
    public static double nice(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return Arrays.stream(NICE_STEPS)
                .map(step -> step * decade)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * decade);
    }

    private Map<Double, String> decades(double decadesPerPixel) {
        double[] multiples = decadesPerPixel < 1.0 / 70 ? new double[] {1, 2, 5} : new double[] {1};
        Map<Double, String> labels = new TreeMap<>();
        for (int power = (int) Math.floor(getLowerBound()); power <= getUpperBound(); power++) {
            for (double multiple : multiples) {
                double place = power + Math.log10(multiple);
                if (getRange().contains(place)) {
                    labels.put(place, Numbers.plain(multiple * Math.pow(10, power)));
                }
            }
        }
        return labels;
    }

    /** Every name where they fit, else every so many; side by side, long ones give way to their numbers. */
    private Map<Double, String> names(Axis.Names names, FontMetrics metrics, boolean across, double perPixel) {
        int first = (int) Math.max(0, Math.ceil(getLowerBound()));
        int last = (int) Math.min(names.labels().size() - 1, Math.floor(getUpperBound()));
        double needed = metrics.getHeight() + 1;
        if (across) {
            needed = 6
                    + IntStream.rangeClosed(first, last)
                            .map(i -> metrics.stringWidth(names.labels().get(i)))
                            .max()
                            .orElse(0);
        }
        boolean numbered = across && needed * perPixel > 1 && !names.picks().isEmpty();
        int every = (int) Math.max(1, numbered ? nice(34 * perPixel) : Math.ceil(needed * perPixel));
        Map<Double, String> labels = new TreeMap<>();
        for (int i = first; i <= last; i++) {
            if ((numbered ? i + 1 : i) % every == 0) {
                labels.put(
                        (double) i,
                        numbered ? String.valueOf(i + 1) : cut(names.labels().get(i), metrics));
            }
        }
        return labels;
    }

    private String cut(String label, FontMetrics metrics) {
        String shown = label;
        for (int end = label.length(); end > 1 && metrics.stringWidth(shown) > widestLabel; ) {
            end = label.offsetByCodePoints(end, -1);
            shown = label.substring(0, end).strip() + "…";
        }
        return shown;
    }
}
