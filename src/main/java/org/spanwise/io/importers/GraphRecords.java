package org.spanwise.io.importers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.LengthUnit;
import org.spanwise.io.importers.Draft.Arc;
import org.spanwise.io.importers.Draft.Axes;
import org.spanwise.io.importers.Draft.Site;
import org.spanwise.model.InputException;
import org.spanwise.model.Position;

/** What the attributes of nodes and edges mean, alike in GML, GraphML and node-link JSON. */
final class GraphRecords {
    private static final List<String> LENGTHS = List.of(
            "lengthkm",
            "distancekm",
            "distkm",
            "km",
            "lengthm",
            "distancem",
            "lengthmi",
            "distance",
            "dist",
            "length",
            "len",
            "weight");
    // The first of these that any node has is used for all.
    private static final List<Frame> FRAMES = List.of(
            new Frame("longitude", "latitude", Axes.DEGREES),
            new Frame("lon", "lat", Axes.DEGREES),
            new Frame("lng", "lat", Axes.DEGREES),
            new Frame("long", "lat", Axes.DEGREES),
            new Frame("xkm", "ykm", Axes.KM),
            new Frame("pos0", "pos1", Axes.UNSURE),
            new Frame("x", "y", Axes.UNSURE),
            new Frame("graphicsx", "graphicsy", Axes.DRAWING));

    private record Frame(String x, String y, Axes axes) {}

    /** A node's or an edge's attributes, by their keys in lower case without punctuation. */
    record Item(Map<String, String> values, String place) {
        Item(String place) {
            this(new HashMap<>(), place);
        }

        /** Of two values for a key, the first stands. */
        void put(String key, String value) {
            values.putIfAbsent(
                    key.toLowerCase(Locale.ROOT)
                            .replace("_", "")
                            .replace(" ", "")
                            .replace("-", ""),
                    value);
        }

        /** The first of the keys that has a value; empty if none has. */
        String get(String... keys) {
            return Arrays.stream(keys)
                    .map(key -> values.getOrDefault(key, ""))
                    .filter(value -> !value.isBlank())
                    .findFirst()
                    .orElse("");
        }
    }

    private GraphRecords() {}

    static void addNodes(List<Item> nodes, Draft draft) {
        Frame frame = FRAMES.stream()
                .filter(tried -> nodes.stream()
                        .anyMatch(node -> !Cells.isNothing(node.get(tried.x)) && !Cells.isNothing(node.get(tried.y))))
                .findFirst()
                .orElse(FRAMES.get(0));
        draft.axes = frame.axes;
        for (Item node : nodes) {
            draft.remarks.attempt(node.place, () -> {
                Position at = Cells.position(node.get(frame.x), node.get(frame.y));
                String population = node.get("population");
                draft.add(new Site(
                        node.get("id"),
                        node.get("label", "name", "city"),
                        // On a screen, y runs downward.
                        at != null && frame.axes == Axes.DRAWING ? new Position(at.x(), -at.y()) : at,
                        Cells.flag(node.get("core"), "core", false),
                        Cells.isNothing(population) ? 0 : Amounts.number(population, "the population")));
            });
        }
    }

    static void addEdge(Item edge, boolean directed, ImportOptions options, Draft draft) {
        Remarks remarks = draft.remarks;
        remarks.attempt(edge.place, () -> {
            if (edge.get("source").isEmpty() || edge.get("target").isEmpty()) {
                throw new InputException("An edge needs a source and a target.");
            }
            String key = LENGTHS.stream()
                    .filter(tried -> !Cells.isNothing(edge.get(tried)))
                    .findFirst()
                    .orElse("");
            if (key.equals("weight") && options.unit() == null) {
                remarks.warn("The edges' weights were read as lengths in km.");
            }
            LengthUnit named =
                    key.endsWith("mi") ? LengthUnit.MI : key.matches(".*[^k]m") ? LengthUnit.M : LengthUnit.KM;
            Amounts lengths = Amounts.plain(
                    Measure.LENGTH,
                    Objects.requireNonNullElse(options.unit(), named).toKm(1),
                    remarks);
            Cable cable = Cable.parse(
                    key.isEmpty() ? null : lengths.read(edge.get(key)),
                    edge.get("spanskm"),
                    edge.get("spanlossdb"),
                    span -> Amounts.number(span, "a span"),
                    remarks,
                    edge.place);
            draft.arcs.add(new Arc(
                    edge.get("source"),
                    edge.get("target"),
                    directed,
                    cable.with(
                            edge.get("cable"),
                            Cells.flag(edge.get("estimated"), "estimated", false),
                            Cells.flag(edge.get("inservice"), "in_service", true)),
                    edge.place));
        });
    }
}
