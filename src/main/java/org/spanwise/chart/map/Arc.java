package org.spanwise.chart.map;

import org.spanwise.model.Link;

/**
 * A link on the screen: straight, or bowed to one side to clear a parallel link.
 *
 * @param bow how far its middle lies from the straight line
 */
record Arc(Link link, double x1, double y1, double x2, double y2, double bow) {
    private static final int BOWED_PIECES = 12;

    double length() {
        return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    }

    /** The x at a share of the way from the link's first node. */
    double x(double share) {
        return x1 + (x2 - x1) * share + normalX() * 4 * bow * share * (1 - share);
    }

    double y(double share) {
        return y1 + (y2 - y1) * share + normalY() * 4 * bow * share * (1 - share);
    }

    double normalX() {
        return (y1 - y2) / Math.max(length(), 1e-9);
    }

    double normalY() {
        return (x2 - x1) / Math.max(length(), 1e-9);
    }

    boolean touches(Viewport view) {
        double reach = Math.abs(bow) + 4;
        return Math.max(x1, x2) > -reach
                && Math.max(y1, y2) > -reach
                && Math.min(x1, x2) < view.width() + reach
                && Math.min(y1, y2) < view.height() + reach;
    }

    void draw(Pen pen, int color, double width, boolean dashed) {
        int count = pieces() + 1;
        double[] xs = new double[count];
        double[] ys = new double[count];
        for (int i = 0; i < count; i++) {
            xs[i] = x(i / (count - 1.0));
            ys[i] = y(i / (count - 1.0));
        }
        pen.line(xs, ys, count, color, width, dashed);
    }

    double distanceTo(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        double step = 1.0 / pieces();
        for (int i = 0; i < pieces(); i++) {
            double startX = x(i * step) - x;
            double startY = y(i * step) - y;
            double dx = x((i + 1) * step) - x - startX;
            double dy = y((i + 1) * step) - y - startY;
            double share = Math.max(0, Math.min(1, -(startX * dx + startY * dy) / Math.max(dx * dx + dy * dy, 1e-9)));
            double awayX = startX + share * dx;
            double awayY = startY + share * dy;
            least = Math.min(least, awayX * awayX + awayY * awayY);
        }
        return Math.sqrt(least);
    }

    private int pieces() {
        return bow == 0 ? 1 : BOWED_PIECES;
    }
}
