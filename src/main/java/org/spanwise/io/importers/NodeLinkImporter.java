package org.spanwise.io.importers;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.io.Format;
import org.spanwise.io.importers.Draft.Flow;
import org.spanwise.io.text.Value;

/** Node-link JSON, as NetworkX, D3 and TopoHub write it. */
final class NodeLinkImporter implements Importer {
    // Members that only group a node's or an edge's attributes.
    private static final Pattern GROUP =
            Pattern.compile("attributes|attrs|data|metadata|params|properties|pos|position|location|coordinates");

    @Override
    public Format format() {
        return Format.NODE_LINK;
    }

    @Override
    public boolean accepts(Source source) {
        return source.isJson() && graph(source.json()).isPresent();
    }

    /** The object with the nodes: the whole file, or one that wraps them. */
    private static Optional<Value> graph(Value json) {
        return json.is(Value.Kind.OBJECT)
                ? Stream.concat(Stream.of(json), json.members().stream())
                        .filter(value -> value.is(Value.Kind.OBJECT)
                                && value.find("nodes").isPresent())
                        .findFirst()
                : Optional.empty();
    }

    @Override
    public void read(Source source, Draft draft) {
        Value root = graph(source.json()).orElseThrow();
        List<Attributes> nodes =
                root.get("nodes").items().stream().map(NodeLinkImporter::item).toList();
        List<Attributes> edges = Stream.of("links", "edges")
                .flatMap(key -> root.find(key).stream())
                .map(Value::items)
                .max(Comparator.comparingInt(List::size))
                .orElseThrow(() -> root.refusal("Expected \"links\" or \"edges\" beside \"nodes\"."))
                .stream()
                .map(NodeLinkImporter::item)
                .toList();
        for (Attributes edge : edges) {
            edge.put("source", edge.get("from", "src"));
            edge.put("target", edge.get("to", "dst"));
        }
        matchEnds(nodes, edges, draft.remarks);
        GraphNodes.add(nodes, draft);
        Optional<Boolean> directed =
                root.find("directed").map(flag -> flag.checked(() -> Cells.flag(flag.raw(), "directed", false)));
        GraphEdges.add(edges, edge -> directed, source.options(), draft);
        root.find("graph")
                .filter(graph -> graph.is(Value.Kind.OBJECT))
                .flatMap(graph -> graph.find("demands"))
                .ifPresent(demands -> demands(demands, draft));
    }

    /** Edges name their nodes by id or else by name, or as in D3 and NetworkX 1 by their place in the list. */
    private static void matchEnds(List<Attributes> nodes, List<Attributes> edges, Remarks remarks) {
        Set<String> ends = edges.stream()
                .flatMap(edge -> Stream.of(edge.get("source"), edge.get("target")))
                .collect(Collectors.toSet());
        List<String> places =
                IntStream.range(0, nodes.size()).mapToObj(String::valueOf).toList();
        Set<String> ids = nodes.stream().map(node -> node.get("id")).collect(Collectors.toSet());
        Set<String> names =
                nodes.stream().map(node -> node.get("name", "label")).collect(Collectors.toSet());
        boolean byName = names.containsAll(ends);

        boolean byPlace =
                !ids.containsAll(ends) && !byName && Set.copyOf(places).containsAll(ends) && ends.contains("0");
        for (int i = 0; i < nodes.size(); i++) {
            Attributes node = nodes.get(i);
            if (byPlace && !node.get("id").isEmpty()) {
                remarks.warn("The links do not name the nodes' ids, and were read as counting the nodes from 0.");
                node.put("name", node.get("id"));
                node.replace("id", places.get(i));
            }
            node.put("id", byName ? node.get("name", "label") : places.get(i));
        }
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
                            () -> draft.flows.add(new Flow(
                                    row.key(), cell.key(), Amounts.number(cell.raw(), "the demand"), cell.place()))));
        }
    }

    private static Attributes item(Value json) {
        Attributes item = new Attributes(json.place());
        if (json.is(Value.Kind.TEXT) || json.is(Value.Kind.NUMBER)) {
            item.put("id", json.raw());
            return item;
        }
        json.members().forEach(member -> put(member, item));
        json.members().stream()
                .filter(member -> member.is(Value.Kind.OBJECT)
                        && GROUP.matcher(member.key()).matches())
                .forEach(group -> group.members().forEach(member -> put(member, item)));
        return item;
    }

    private static void put(Value member, Attributes item) {
        if (member.is(Value.Kind.LIST)) {
            List<String> parts = member.items().stream().map(Value::raw).toList();
            item.put(member.key(), String.join(";", parts));
            if (member.key().equals("pos")) {
                IntStream.range(0, parts.size()).forEach(i -> item.put("pos" + i, parts.get(i)));
            }
        } else if (member.is(Value.Kind.OBJECT)) {
            // After a layout, D3 leaves the whole node at each end of an edge.
            member.find("id").ifPresent(id -> item.put(member.key(), id.raw()));
        } else if (member.is(Value.Kind.NUMBER)) {
            // Pandas writes the id 1 as 1.0.
            item.put(member.key(), member.raw().endsWith(".0") ? Amounts.whole(member.raw()) : member.raw());
        } else if (!member.is(Value.Kind.NULL)) {
            item.put(member.key(), member.raw());
        }
    }
}
