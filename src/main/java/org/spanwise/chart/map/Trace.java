package org.spanwise.chart.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Course;
import org.spanwise.model.Link;
import org.spanwise.model.Position;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;

/** A link's course on the plane of a map, which stays as it is while the map is panned and zoomed. */
final class Trace {
    private static final int BOWED_PIECES = 12;
    private static final double LEAST_STEP = 1.5;
    private static final double PARALLEL_GAP = 9;

    private final Topology topology;
    private final Link link;
    private final int lane;
    private final double[] xs;
    private final double[] ys;
    /** How far along the course each point lies, from 0 to 1. */
    private final double[] shares;

    private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics down = new DoubleSummaryStatistics();
    private double @Nullable [] placedSites;

    private Trace(Topology topology, Link link, List<Position> points, int lane) {
        this.topology = topology;
        this.link = link;
        this.lane = lane;
        boolean geographic = topology.coordinates() == Coordinates.GEOGRAPHIC;
        xs = new double[points.size()];
        ys = new double[xs.length];
        shares = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            Position point = points.get(i);
            // Each step goes the short way round, even if that takes it off the edge of the world.
            xs[i] = geographic && i > 0 ? point.x() - 360 * Math.rint((point.x() - xs[i - 1]) / 360) : point.x();
            ys[i] = geographic ? Viewport.mercatorY(point.y()) : -point.y();
            shares[i] = i == 0 ? 0 : shares[i - 1] + Math.max(1e-12, Math.hypot(xs[i] - xs[i - 1], ys[i] - ys[i - 1]));
            across.accept(xs[i]);
            down.accept(ys[i]);
        }
        double length = shares[xs.length - 1];
        Arrays.setAll(shares, i -> shares[i] / length);
    }

    /** Of links that take the same course, the first keeps to it and the others go to its left and right in turn. */
    static List<Trace> of(Topology topology) {
        Map<List<Position>, Integer> earlier = new HashMap<>();
        List<Trace> traces = new ArrayList<>();
        for (Link link : topology.links()) {
            List<Position> points = Course.of(topology, link).points();
            boolean forward = link.from() < link.to();
            List<Position> course = new ArrayList<>(points);
            if (!forward) {
                Collections.reverse(course);
            }
            int rank = earlier.merge(course, 1, Integer::sum);
            traces.add(new Trace(topology, link, points, rank / 2 * (rank % 2 == 0 ? 1 : -1) * (forward ? 1 : -1)));
        }
        return traces;
    }

    Link link() {
        return link;
    }

    /** Adds what may be seen of it. A link across the date line leaves by one edge of the world and comes back by the other. */
    void addArcs(Viewport view, List<Arc> arcs) {
        addIfSeen(view, 0, arcs);
        if (view.geographic() && (across.getMin() < -180 || across.getMax() > 180)) {
            addIfSeen(view, across.getMin() < -180 ? 360 : -360, arcs);
        }
    }

    private void addIfSeen(Viewport view, double shift, List<Arc> arcs) {
        double bow = lane * PARALLEL_GAP;
        double reach = Math.abs(bow) + 4;
        if (view.screenX(across.getMax() + shift) < -reach
                || view.screenY(down.getMax()) < -reach
                || view.screenX(across.getMin() + shift) > view.width() + reach
                || view.screenY(down.getMin()) > view.height() + reach) {
            return;
        }
        int last = xs.length - 1;
        double chord = Math.max(1e-12, Math.hypot(xs[last] - xs[0], ys[last] - ys[0]));
        int pieces = bow == 0 ? 1 : Math.max(1, BOWED_PIECES / last);
        double[] pixelXs = new double[last * pieces + 1];
        double[] pixelYs = new double[pixelXs.length];
        double[] along = new double[pixelXs.length];
        int count = 0;
        for (int step = 0; step < pixelXs.length; step++) {
            int i = Math.min(step / pieces, last - 1);
            double part = (double) step / pieces - i;
            double share = shares[i] + part * (shares[i + 1] - shares[i]);
            double aside = 4 * bow * share * (1 - share) / chord;
            double x = view.screenX(xs[i] + part * (xs[i + 1] - xs[i]) + shift) + aside * (ys[0] - ys[last]);
            double y = view.screenY(ys[i] + part * (ys[i + 1] - ys[i])) + aside * (xs[last] - xs[0]);
            if (step == 0
                    || step == pixelXs.length - 1
                    || Math.abs(x - pixelXs[count - 1]) + Math.abs(y - pixelYs[count - 1]) >= LEAST_STEP) {
                pixelXs[count] = x;
                pixelYs[count] = y;
                along[count++] = share;
            }
        }
        arcs.add(new Arc(this, pixelXs, pixelYs, along, count));
    }

    /** How far along the course the amplifier after each span but the last stands. */
    double[] siteShares(double maxSpanKm) {
        List<Span> spans = link.spansWithin(maxSpanKm);
        if (link.plant().sites().stream().allMatch(site -> site.position() == null)) {
            double[] ends = spans.stream()
                    .limit(spans.size() - 1L)
                    .mapToDouble(span -> span.lengthKm() / link.lengthKm())
                    .toArray();
            for (int i = 1; i < ends.length; i++) {
                ends[i] += ends[i - 1];
            }
            return ends;
        }
        // Sites need listed spans, which the maximum does not change.
        if (placedSites == null) {
            placedSites = Course.sitePositions(topology, link, spans).stream()
                    .mapToDouble(this::shareNearest)
                    .toArray();
        }
        return placedSites;
    }

    private double shareNearest(Position place) {
        boolean geographic = topology.coordinates() == Coordinates.GEOGRAPHIC;
        double x = geographic ? place.x() - 360 * Math.rint((place.x() - across.getAverage()) / 360) : place.x();
        return Arc.nearest(xs, ys, shares, xs.length, x, geographic ? Viewport.mercatorY(place.y()) : -place.y())
                .share();
    }
}
