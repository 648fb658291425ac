package org.spanwise.chart.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Position;
import org.spanwise.model.Topology;

/** Where the nodes and links of a network lie in a viewport, and what is under the pointer. */
public final class MapLayout {
    private static final double NODE_REACH = 9;
    private static final double LINK_REACH = 6;
    private static final double SITE_REACH = 5;
    private static final int SPOTS_TRIED = 54;

    private final Topology topology;
    private final Viewport view;
    private final double[] xs;
    private final double[] ys;
    private final List<Trace> traces;
    private final List<Arc> arcs = new ArrayList<>();

    /** The amplifier site after a span of a link, counted from 0. */
    public record Site(Link link, int afterSpan) {}

    public MapLayout(Topology topology, Viewport view) {
        this(topology, Trace.of(topology), view);
    }

    private MapLayout(Topology topology, List<Trace> traces, Viewport view) {
        this.topology = topology;
        this.traces = traces;
        this.view = view;
        xs = topology.nodes().stream()
                .mapToDouble(node -> view.x(node.position()))
                .toArray();
        ys = topology.nodes().stream()
                .mapToDouble(node -> view.y(node.position()))
                .toArray();
        traces.forEach(trace -> trace.addArcs(view, arcs));
    }

    /** As a new layout, but routes are not projected again if the topology is this one's. */
    public MapLayout of(Topology shown, Viewport other) {
        return new MapLayout(shown, shown.equals(topology) ? traces : Trace.of(shown), other);
    }

    /** The nearest node within reach of this pixel. */
    public Optional<Node> nodeAt(double x, double y) {
        return IntStream.range(0, xs.length)
                .filter(i -> Math.abs(xs[i] - x) <= NODE_REACH && Math.abs(ys[i] - y) <= NODE_REACH)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.hypot(xs[i] - x, ys[i] - y)))
                .map(topology.nodes()::get);
    }

    /** The nearest link within reach of this pixel. */
    public Optional<Link> linkAt(double x, double y) {
        return arcs.stream()
                .filter(arc -> arc.distanceTo(x, y) <= LINK_REACH)
                .min(Comparator.comparingDouble(arc -> arc.distanceTo(x, y)))
                .map(Arc::link);
    }

    /** The nearest amplifier site within reach of this pixel. The maximum span places those of automatic spans. */
    public Optional<Site> siteAt(double x, double y, double maxSpanKm) {
        Site nearest = null;
        double least = SITE_REACH;
        for (Arc arc : arcs) {
            List<Arc.Spot> spots = arc.distanceTo(x, y) <= SITE_REACH ? arc.sites(maxSpanKm) : List.of();
            for (int n = 0; n < spots.size(); n++) {
                double distance = Math.hypot(spots.get(n).x() - x, spots.get(n).y() - y);
                if (distance < least) {
                    least = distance;
                    nearest = new Site(arc.link(), n);
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The ids of the nodes in the box between two corners. */
    public List<Integer> nodesIn(double x1, double y1, double x2, double y2) {
        return IntStream.range(0, xs.length)
                .filter(i -> (xs[i] - x1) * (xs[i] - x2) <= 0 && (ys[i] - y1) * (ys[i] - y2) <= 0)
                .mapToObj(i -> topology.nodes().get(i).id())
                .toList();
    }

    /** A position near the middle of the view where there is no node yet, if there is room. */
    public Position freeSpot() {
        double radius = Math.min(view.width(), view.height()) / 4;
        double x = 0;
        double y = 0;
        for (int i = 0; i < SPOTS_TRIED && (i == 0 || nodeAt(x, y).isPresent()); i++) {
            // Six to a ring, and each ring a little turned and smaller.
            int ring = i / 6;
            double angle = i * Math.PI / 3 + ring * 0.5;
            x = view.width() / 2 + radius * (1.5 - 0.15 * ring) * Math.sin(angle);
            y = view.height() / 2 - radius * (1.5 - 0.15 * ring) * Math.cos(angle);
        }
        return view.positionAt(x, y);
    }

    Topology topology() {
        return topology;
    }

    Viewport view() {
        return view;
    }

    /** Those that may be in view. */
    List<Arc> arcs() {
        return arcs;
    }

    /** The places in the topology of the nodes in view. */
    int[] nodesInView() {
        return IntStream.range(0, xs.length)
                .filter(i -> view.contains(xs[i], ys[i]))
                .toArray();
    }

    double x(int nodeIndex) {
        return xs[nodeIndex];
    }

    double y(int nodeIndex) {
        return ys[nodeIndex];
    }
}
