package org.spanwise.model;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A function given by points: linear between them, and level past its ends. */
public record Curve(List<Point> points) {
    public static final Curve NONE = new Curve(List.of());

    /** One row of the table. */
    public record Point(double x, double y) {}

    public Curve {
        points = List.copyOf(points);
        for (int i = 1; i < points.size(); i++) {
            if (!(points.get(i).x > points.get(i - 1).x)) {
                throw new InputException("The points must be in rising order, but " + Numbers.plain(points.get(i).x)
                        + " follows " + Numbers.plain(points.get(i - 1).x) + ".");
            }
        }
    }

    /** From x and y in turn. */
    public static Curve of(double... xy) {
        return new Curve(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList());
    }

    /** A formula at evenly spaced points, both ends included and at most a step apart, to four decimals. */
    public static Curve sampled(double from, double to, double step, DoubleUnaryOperator formula) {
        int count = Math.max(1, (int) Math.ceil((to - from) / step - 1e-9));
        return new Curve(IntStream.rangeClosed(0, count)
                .mapToDouble(i -> Numbers.rounded(from + (to - from) * i / count, 4))
                .mapToObj(x -> new Point(x, Numbers.rounded(formula.applyAsDouble(x), 4)))
                .toList());
    }

    /** Zero everywhere if there are no points. */
    public double at(double x) {
        for (int i = 1; i < points.size(); i++) {
            Point low = points.get(i - 1);
            Point high = points.get(i);
            if (x <= high.x) {
                return low.y + Math.max(0, x - low.x) * (high.y - low.y) / (high.x - low.x);
            }
        }
        return points.isEmpty() ? 0 : last().y;
    }

    public Point first() {
        return points.get(0);
    }

    public Point last() {
        return points.get(points.size() - 1);
    }

    public Curve raised(double by) {
        return new Curve(points.stream()
                .map(point -> new Point(point.x, Numbers.rounded(point.y + by, 6)))
                .toList());
    }

    void check(Quantity ofX, Quantity ofY) {
        points.forEach(point -> {
            ofX.check(point.x);
            ofY.check(point.y);
        });
    }
}
