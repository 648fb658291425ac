package org.spanwise.io.importers;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.io.Format;
import org.spanwise.io.importers.Draft.Flow;
import org.spanwise.io.importers.GraphRecords.Item;
import org.spanwise.io.text.Value;

/** Node-link JSON, as NetworkX, D3 and TopoHub write it. */
final class NodeLinkImporter implements Importer {
    @Override
    public Format format() {
        return Format.NODE_LINK;
    }

    @Override
    public boolean accepts(Source source) {
        return source.hasJsonKey("nodes");
    }

    @Override
    public void read(Source source, Draft draft) {
        Value root = source.json();
        List<Item> nodes =
                root.get("nodes").items().stream().map(NodeLinkImporter::item).toList();
        List<Item> edges = root
                .find("links")
                .or(() -> root.find("edges"))
                .orElseThrow(() -> root.refusal("Expected \"links\" or \"edges\" beside \"nodes\"."))
                .items()
                .stream()
                .map(NodeLinkImporter::item)
                .toList();
        for (Item edge : edges) {
            edge.put("source", edge.get("from", "src"));
            edge.put("target", edge.get("to", "dst"));
        }
        // Nodes with no id go by their name, or as in D3 by their place in the list.
        Set<String> names =
                nodes.stream().map(node -> node.get("name", "label")).collect(Collectors.toSet());
        boolean byName = edges.stream().allMatch(edge -> names.contains(edge.get("source")));
        for (int i = 0; i < nodes.size(); i++) {
            nodes.get(i).put("id", byName ? nodes.get(i).get("name", "label") : String.valueOf(i));
        }
        GraphRecords.addNodes(nodes, draft);
        boolean directed = root.find("directed")
                .map(flag -> flag.checked(() -> Cells.flag(flag.raw(), "directed", false)))
                .orElse(false);
        edges.forEach(edge -> GraphRecords.addEdge(edge, directed, source.options(), draft));
        root.find("graph")
                .filter(graph -> graph.is(Value.Kind.OBJECT))
                .flatMap(graph -> graph.find("demands"))
                .ifPresent(demands -> demands(demands, draft));
    }

    /** TopoHub's demands: by source, then by target. */
    private static void demands(Value demands, Draft draft) {
        if (!demands.is(Value.Kind.OBJECT) || !demands.members().stream().allMatch(row -> row.is(Value.Kind.OBJECT))) {
            draft.remarks.warn("The file's demands are in a form that is not known, and were left out.");
            return;
        }
        for (Value row : demands.members()) {
            row.members()
                    .forEach(cell -> draft.remarks.attempt(
                            cell.place(),
                            () -> draft.flows.add(new Flow(row.key(), cell.key(), cell.number(), cell.place()))));
        }
    }

    private static Item item(Value json) {
        Item item = new Item(json.place());
        if (json.is(Value.Kind.TEXT) || json.is(Value.Kind.NUMBER)) {
            item.put("id", json.raw());
            return item;
        }
        for (Value member : json.members()) {
            if (member.is(Value.Kind.LIST)) {
                List<String> parts = member.items().stream().map(Value::raw).toList();
                item.put(member.key(), String.join(";", parts));
                IntStream.range(0, Math.min(2, parts.size())).forEach(i -> item.put(member.key() + i, parts.get(i)));
            } else if (!member.is(Value.Kind.NULL)) {
                item.put(member.key(), member.raw());
            }
        }
        return item;
    }
}
