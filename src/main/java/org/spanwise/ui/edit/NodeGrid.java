package org.spanwise.ui.edit;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Limits;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Position;
import org.spanwise.model.Quantity;
import org.spanwise.model.Topology;
import org.spanwise.ui.edit.Column.Heading;

/** The columns of the Nodes table. */
public final class NodeGrid {
    public static final String CORE_HELP = "A core node adds and drops traffic; a transit node only passes it on.";

    public static final String REGENERATORS_HELP = "Whether lightpaths may be regenerated at this node.";

    private NodeGrid() {}

    public static Grid<Node> of(Coordinates coordinates, Supplier<Topology> topology) {
        boolean geographic = coordinates == Coordinates.GEOGRAPHIC;
        int decimals = geographic ? 3 : 1;
        Column<Node> east = coordinate(
                east(coordinates), 78, decimals, node -> node.position().x(), NodeGrid::withEast);
        Column<Node> north = coordinate(
                north(coordinates), 72, decimals, node -> node.position().y(), NodeGrid::withNorth);
        return new Grid<>(
                List.of(
                        Column.text(
                                        new Heading("Name", "", "No two nodes have the same name.", 104),
                                        Node::name,
                                        Node::withName)
                                .alsoCalled("node", "site", "city", "label"),
                        geographic ? north.alsoCalled("lat") : east.alsoCalled("x"),
                        geographic ? east.alsoCalled("lon", "lng", "long") : north.alsoCalled("y"),
                        Column.flag(new Heading("Core", "", CORE_HELP, 46), Node::core, Node::withCore),
                        Column.<Node>numeric(
                                Heading.of(Node.POPULATION, "Population", 86),
                                node -> node.population() == 0 ? "" : Numbers.plain(node.population()),
                                (node, text) -> node.withPopulation(text.isBlank() ? 0 : Node.POPULATION.parse(text))),
                        Column.flag(
                                new Heading("Regenerators", "", REGENERATORS_HELP, 96),
                                Node::regenerators,
                                Node::withRegenerators)),
                place -> blank(topology.get(), place),
                Node::name);
    }

    private static Column<Node> coordinate(
            Quantity quantity,
            double width,
            int decimals,
            ToDoubleFunction<Node> get,
            BiFunction<Node, Double, Node> set) {
        return Column.number(quantity, quantity.label(), width, get, set)
                .shownAs(node -> Numbers.fixed(get.applyAsDouble(node), decimals));
    }

    public static Quantity east(Coordinates coordinates) {
        return coordinates == Coordinates.GEOGRAPHIC
                ? Quantity.real("Longitude", "°", -180, 180, "Degrees east of Greenwich; negative in the west.")
                : Quantity.real("East", "km", -1e9, 1e9, "How far to the right the node lies on the sheet.");
    }

    public static Quantity north(Coordinates coordinates) {
        return coordinates == Coordinates.GEOGRAPHIC
                ? Quantity.real("Latitude", "°", -90, 90, "Degrees north of the equator; negative in the south.")
                : Quantity.real("North", "km", -1e9, 1e9, "How far up the node lies on the sheet.");
    }

    public static Node withEast(Node node, double x) {
        return node.withPosition(new Position(x, node.position().y()));
    }

    public static Node withNorth(Node node, double y) {
        return node.withPosition(new Position(node.position().x(), y));
    }

    private static Node blank(Topology topology, int place) {
        int count = place - topology.nodes().size();
        int id = NetworkEdits.nextNodeId(topology) + count;
        return new Node(id, "Node " + id, NodeFinder.sparePosition(topology, count), place < Limits.CORE_NODES, 0);
    }
}
