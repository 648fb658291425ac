package org.spanwise.chart.map;

import java.util.Arrays;
import java.util.List;
import org.spanwise.model.Link;

/** A link on the screen: the first {@code count} points of its line, each with its share of the way from the first node. */
final class Arc {
    private final Trace trace;
    private final double[] xs;
    private final double[] ys;
    private final double[] shares;
    private final int count;
    private final double length;

    /** A point of the line, and the direction across the line there. */
    record Spot(double x, double y, double normalX, double normalY) {}

    /** Where a line comes closest to a point. */
    record Nearest(double share, double distance) {}

    Arc(Trace trace, double[] xs, double[] ys, double[] shares, int count) {
        this.trace = trace;
        this.xs = xs;
        this.ys = ys;
        this.shares = shares;
        this.count = count;
        double sum = 0;
        for (int i = 1; i < count; i++) {
            sum += legLength(i);
        }
        length = sum;
    }

    Link link() {
        return trace.link();
    }

    double length() {
        return length;
    }

    private double legLength(int end) {
        double dx = xs[end] - xs[end - 1];
        double dy = ys[end] - ys[end - 1];
        return Math.sqrt(dx * dx + dy * dy);
    }

    Spot at(double share) {
        int found = Arrays.binarySearch(shares, 0, count, share);
        int end = Math.max(1, Math.min(count - 1, found < 0 ? -found - 1 : found));
        double part = (share - shares[end - 1]) / Math.max(shares[end] - shares[end - 1], 1e-15);
        double dx = xs[end] - xs[end - 1];
        double dy = ys[end] - ys[end - 1];
        double leg = Math.max(legLength(end), 1e-9);
        return new Spot(xs[end - 1] + part * dx, ys[end - 1] + part * dy, -dy / leg, dx / leg);
    }

    /** The amplifier sites, from the link's first node. */
    List<Spot> sites(double maxSpanKm) {
        return Arrays.stream(trace.siteShares(maxSpanKm)).mapToObj(this::at).toList();
    }

    /** How far along the line the middle of each span lies. */
    double[] spanMiddles(double maxSpanKm) {
        double[] sites = trace.siteShares(maxSpanKm);
        double[] middles = new double[sites.length + 1];
        Arrays.setAll(middles, n -> ((n == 0 ? 0 : sites[n - 1]) + (n == sites.length ? 1 : sites[n])) / 2);
        return middles;
    }

    void draw(Pen pen, int color, double width, boolean dashed) {
        pen.line(xs, ys, count, color, width, dashed);
    }

    double distanceTo(double x, double y) {
        return nearest(xs, ys, shares, count, x, y).distance();
    }

    static Nearest nearest(double[] xs, double[] ys, double[] shares, int count, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        double share = 0;
        for (int i = 1; i < count; i++) {
            double startX = xs[i - 1] - x;
            double startY = ys[i - 1] - y;
            double dx = xs[i] - xs[i - 1];
            double dy = ys[i] - ys[i - 1];
            double part = Math.max(0, Math.min(1, -(startX * dx + startY * dy) / Math.max(dx * dx + dy * dy, 1e-24)));
            double awayX = startX + part * dx;
            double awayY = startY + part * dy;
            if (awayX * awayX + awayY * awayY < least) {
                least = awayX * awayX + awayY * awayY;
                share = shares[i - 1] + part * (shares[i] - shares[i - 1]);
            }
        }
        return new Nearest(share, Math.sqrt(least));
    }
}
