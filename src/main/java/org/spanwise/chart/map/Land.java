package org.spanwise.chart.map;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The coasts and borders of Natural Earth at 1:50 million. .config/land_outline.py makes the resource and gives its layout. */
final class Land {
    private static final List<Ring> RINGS = load();
    private static final double LEAST_STEP = 1.5;
    private static final double OVERHANG = 4000;

    /** In the order of their codes in the resource. */
    private enum Kind {
        COAST,
        LAKE,
        BORDER
    }

    /** An island, lake or stretch of border on the plane, with its bounds. */
    private record Ring(float[] xs, float[] ys, Kind kind, double left, double top, double right, double bottom) {}

    private Land() {}

    static void draw(Pen pen, Viewport view, Palette palette) {
        int most = RINGS.stream().mapToInt(ring -> ring.xs().length).max().orElseThrow() + 1;
        double[] xs = new double[most];
        double[] ys = new double[most];
        for (Ring ring : RINGS) {
            int corners = side(view, view.screenX(ring.left()), view.screenY(ring.top()))
                    & side(view, view.screenX(ring.right()), view.screenY(ring.bottom()));
            double size = (ring.right() - ring.left() + ring.bottom() - ring.top()) * view.scale();
            if (corners == 0 && size > 4) {
                int count = trace(ring, view, xs, ys);
                if (ring.kind() == Kind.BORDER) {
                    pen.line(xs, ys, count - 1, palette.border(), 0.8, false);
                } else {
                    pen.polygon(xs, ys, count, ring.kind() == Kind.LAKE ? palette.sea() : palette.land());
                    pen.line(xs, ys, count, palette.coast(), 0.7, false);
                }
            }
        }
    }

    /** The closed ring in pixels, without points too near the last to see or that only run along outside the view. */
    private static int trace(Ring ring, Viewport view, double[] xs, double[] ys) {
        int count = 0;
        int lastSide = 0;
        int run = 0;
        for (int i = 0; i < ring.xs().length; i++) {
            double x = Math.max(-OVERHANG, Math.min(view.width() + OVERHANG, view.screenX(ring.xs()[i])));
            double y = Math.max(-OVERHANG, Math.min(view.height() + OVERHANG, view.screenY(ring.ys()[i])));
            if (count > 0 && Math.abs(x - xs[count - 1]) + Math.abs(y - ys[count - 1]) < LEAST_STEP) {
                continue;
            }
            int side = side(view, x, y);
            run = side != 0 && side == lastSide ? run + 1 : 0;
            lastSide = side;
            if (run < 2) {
                count++;
            }
            xs[count - 1] = x;
            ys[count - 1] = y;
        }
        xs[count] = xs[0];
        ys[count] = ys[0];
        return count + 1;
    }

    /** Cohen and Sutherland's code: a bit for each edge of the view that the point lies beyond. */
    private static int side(Viewport view, double x, double y) {
        return (x < -2 ? 1 : 0) | (x > view.width() + 2 ? 2 : 0) | (y < -2 ? 4 : 0) | (y > view.height() + 2 ? 8 : 0);
    }

    private static List<Ring> load() {
        try (InputStream in = new GZIPInputStream(Land.class.getResourceAsStream("/org/spanwise/map/land.bin"))) {
            ShortBuffer numbers = ByteBuffer.wrap(in.readAllBytes()).asShortBuffer();
            List<Ring> rings = new ArrayList<>();
            while (numbers.hasRemaining()) {
                rings.add(readRing(numbers));
            }
            return rings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Ring readRing(ShortBuffer numbers) {
        float[] xs = new float[numbers.get()];
        float[] ys = new float[xs.length];
        Kind kind = Kind.values()[numbers.get()];
        int east = 0;
        int north = 0;
        var across = new DoubleSummaryStatistics();
        var down = new DoubleSummaryStatistics();
        for (int i = 0; i < xs.length; i++) {
            east += numbers.get();
            north += numbers.get();
            xs[i] = east / 100f;
            ys[i] = (float) Viewport.mercatorY(north / 100.0);
            across.accept(xs[i]);
            down.accept(ys[i]);
        }
        return new Ring(xs, ys, kind, across.getMin(), down.getMin(), across.getMax(), down.getMax());
    }
}
