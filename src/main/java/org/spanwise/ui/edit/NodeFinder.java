package org.spanwise.ui.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Limits;
import org.spanwise.model.Node;
import org.spanwise.model.Position;
import org.spanwise.model.Topology;

/** Finds nodes by name, in any letter case, and makes those that are missing. */
final class NodeFinder {
    private static final double GOLDEN_ANGLE = 2.399963;

    private final Topology topology;
    private final List<Node> nodes;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private int cores;

    NodeFinder(Topology topology) {
        this.topology = topology;
        nodes = new ArrayList<>(topology.nodes());
        nodes.forEach(this::note);
        cores = topology.coreNodes().size();
    }

    int id(String name) {
        Integer known = exact.containsKey(name) ? exact.get(name) : anyCase.get(name);
        if (known != null) {
            return known;
        }
        int count = nodes.size() - topology.nodes().size();
        Node node = new Node(
                NetworkEdits.nextNodeId(topology) + count,
                name,
                sparePosition(topology, count),
                cores++ < Limits.CORE_NODES,
                0);
        nodes.add(node);
        note(node);
        return node.id();
    }

    List<Node> all() {
        return nodes;
    }

    /** Places for nodes that come without one: a spiral around the newest node, so that none hides another. */
    static Position sparePosition(Topology topology, int count) {
        List<Node> known = topology.nodes();
        Position center = known.isEmpty()
                ? new Position(0, 0)
                : known.get(known.size() - 1).position();
        boolean geographic = topology.coordinates() == Coordinates.GEOGRAPHIC;
        double radius = (geographic ? 0.5 : 50) * Math.sqrt(count + 1.0);
        double angle = GOLDEN_ANGLE * (known.size() + count);
        double x = Math.rint((center.x() + radius * Math.cos(angle)) * 100) / 100;
        double y = Math.rint((center.y() + radius * Math.sin(angle)) * 100) / 100;
        return geographic
                ? new Position(Math.max(-180, Math.min(180, x)), Math.max(-85, Math.min(85, y)))
                : new Position(x, y);
    }

    private void note(Node node) {
        exact.put(node.name(), node.id());
        anyCase.putIfAbsent(node.name(), node.id());
    }
}
