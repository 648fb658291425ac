package org.spanwise.ui.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Demand;
import org.spanwise.model.InputException;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Quantity;
import org.spanwise.model.Topology;
import org.spanwise.ui.edit.Column.Heading;

/** The traffic matrix as a table of pairs, and as a square of core nodes. Pairs are unordered. */
public final class TrafficGrid {
    private static final Quantity WEIGHT = Quantity.real(
            "Traffic",
            "",
            Demand.RATE.min(),
            Demand.RATE.max(),
            "The pair's traffic in any unit: only the ratios count.");

    /** One pair; an end is null until it has been named. */
    public record Pair(@Nullable Node from, @Nullable Node to, double weight) {}

    /** One line of the square: a node, null until it has been named, and its traffic with others by their ids. */
    public record Line(@Nullable Node node, Map<Integer, Double> weights) {}

    private TrafficGrid() {}

    /** The same traffic between all core nodes. */
    public static List<Demand> uniform(Topology topology) {
        List<Node> core = topology.coreNodes();
        return core.stream()
                .flatMap(a -> core.stream().filter(b -> a.id() < b.id()).map(b -> new Demand(a.id(), b.id(), 1)))
                .toList();
    }

    public static Grid<Pair> pairGrid(Topology topology) {
        Supplier<List<String>> names =
                () -> topology.coreNodes().stream().map(Node::name).toList();
        return new Grid<>(
                List.of(
                        Column.<Pair>text(
                                        new Heading("From", "", "One end of the pair.", 170),
                                        pair -> name(pair.from),
                                        (pair, name) -> new Pair(topology.nodeNamed(name), pair.to, pair.weight))
                                .alsoCalled("source", "origin")
                                .suggesting(names),
                        Column.<Pair>text(
                                        new Heading("To", "", "The other end of the pair.", 170),
                                        pair -> name(pair.to),
                                        (pair, name) -> new Pair(pair.from, topology.nodeNamed(name), pair.weight))
                                .alsoCalled("target", "destination")
                                .suggesting(names),
                        Column.number(
                                        WEIGHT,
                                        "Traffic",
                                        110,
                                        Pair::weight,
                                        (pair, weight) -> new Pair(pair.from, pair.to, weight))
                                .alsoCalled("weight", "demand", "gbps", "Gb/s")),
                place -> new Pair(null, null, 1),
                pair -> new TreeSet<>(List.of(name(pair.from), name(pair.to))));
    }

    /** Every pair of core nodes, and any other that has traffic. Both directions of a pair add up. */
    public static List<Pair> pairs(Topology topology, List<Demand> matrix) {
        Map<List<Integer>, Double> weights = new LinkedHashMap<>();
        uniform(topology).forEach(pair -> weights.put(ends(pair.from(), pair.to()), 0.0));
        matrix.forEach(demand -> weights.merge(ends(demand.from(), demand.to()), demand.gbps(), Double::sum));
        return weights.entrySet().stream()
                .map(entry -> new Pair(
                        topology.node(entry.getKey().get(0)),
                        topology.node(entry.getKey().get(1)),
                        entry.getValue()))
                .toList();
    }

    public static List<Demand> ofPairs(List<Pair> pairs) {
        return pairs.stream()
                .filter(pair -> pair.weight > 0)
                .map(pair -> new Demand(named(pair.from).id(), named(pair.to).id(), pair.weight))
                .toList();
    }

    public static Grid<Line> squareGrid(Topology topology) {
        List<Column<Line>> columns = new ArrayList<>();
        columns.add(Column.text(new Heading("Node", "", "A core node.", 110), line -> name(line.node), (line, name) -> {
            Node node = topology.nodeNamed(name);
            if (line.node != null ? !line.node.equals(node) : !node.core()) {
                throw new InputException("The lines are the core nodes, in order; " + name + " does not belong here.");
            }
            return new Line(node, line.weights);
        }));
        for (Node other : topology.coreNodes()) {
            columns.add(Column.numeric(
                    Heading.of(
                            WEIGHT,
                            other.name(),
                            Math.min(120, Math.max(52, 16 + 7.0 * other.name().length()))),
                    line -> other.equals(line.node) ? "" : Numbers.plain(line.weights.getOrDefault(other.id(), 0.0)),
                    (line, text) -> {
                        // A blank cell is left to its mirror, so that half a matrix can be pasted.
                        if (text.isBlank() || text.equals("-")) {
                            return line;
                        }
                        Map<Integer, Double> weights = new HashMap<>(line.weights);
                        weights.put(other.id(), WEIGHT.parse(text));
                        return new Line(line.node, weights);
                    }));
        }
        return new Grid<>(columns, place -> new Line(null, Map.of()), line -> name(line.node));
    }

    public static List<Line> lines(Topology topology, List<Demand> matrix) {
        return topology.coreNodes().stream()
                .map(node -> new Line(
                        node,
                        matrix.stream()
                                .filter(demand -> demand.from() == node.id() || demand.to() == node.id())
                                .collect(Collectors.toMap(
                                        demand -> demand.from() + demand.to() - node.id(), Demand::gbps, Double::sum))))
                .toList();
    }

    /** The matrix after an edit of the square: a changed cell sets its mirror too, and of two the greater stands. */
    public static List<Demand> ofLines(Topology topology, List<Demand> matrix, List<Line> lines) {
        Map<Integer, Map<Integer, Double>> old = new HashMap<>();
        lines(topology, matrix).forEach(line -> old.put(named(line.node).id(), line.weights));
        Map<List<Integer>, Double> changed = new HashMap<>();
        for (Line line : lines) {
            int id = named(line.node).id();
            line.weights.forEach((other, weight) -> {
                if (other != id && !weight.equals(old.getOrDefault(id, Map.of()).getOrDefault(other, 0.0))) {
                    changed.merge(ends(id, other), weight, Math::max);
                }
            });
        }
        return ofPairs(pairs(topology, matrix).stream()
                .map(pair -> new Pair(
                        pair.from,
                        pair.to,
                        changed.getOrDefault(
                                ends(named(pair.from).id(), named(pair.to).id()), pair.weight)))
                .toList());
    }

    private static List<Integer> ends(int a, int b) {
        return List.of(Math.min(a, b), Math.max(a, b));
    }

    private static String name(@Nullable Node node) {
        return node == null ? "" : node.name();
    }

    private static Node named(@Nullable Node node) {
        if (node == null) {
            throw new InputException("Each row of traffic needs the names of its nodes.");
        }
        return node;
    }
}
