package org.spanwise.chart.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private static final double PARALLEL_GAP = 9;
    private static final int SPOTS_TRIED = 54;

    private final Topology topology;
    private final Viewport view;
    private final double[] xs;
    private final double[] ys;
    private final List<Arc> arcs = new ArrayList<>();

    public MapLayout(Topology topology, Viewport view) {
        this.topology = topology;
        this.view = view;
        xs = topology.nodes().stream()
                .mapToDouble(node -> view.x(node.position()))
                .toArray();
        ys = topology.nodes().stream()
                .mapToDouble(node -> view.y(node.position()))
                .toArray();
        Map<Integer, Integer> earlier = new HashMap<>();
        for (Link link : topology.links()) {
            int from = topology.nodeIndex(link.from());
            int to = topology.nodeIndex(link.to());
            int rank = earlier.merge(Math.min(from, to) * xs.length + Math.max(from, to), 1, Integer::sum);
            // The first is straight, and the others go to its left and right in turn.
            int lane = rank / 2 * (rank % 2 == 0 ? 1 : -1) * (from < to ? 1 : -1);
            addArcs(link, from, to, lane * PARALLEL_GAP);
        }
    }

    // A link across the date line leaves by one edge of the world and comes back by the other.
    private void addArcs(Link link, int from, int to, double bow) {
        double world = 360 * view.scale();
        double shift = view.geographic() ? -Math.rint((xs[to] - xs[from]) / world) * world : 0;
        addIfSeen(new Arc(link, xs[from], ys[from], xs[to] + shift, ys[to], bow));
        if (shift != 0) {
            addIfSeen(new Arc(link, xs[from] - shift, ys[from], xs[to], ys[to], bow));
        }
    }

    private void addIfSeen(Arc arc) {
        if (arc.touches(view)) {
            arcs.add(arc);
        }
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
