package org.spanwise.io.importers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spanwise.io.Format;
import org.spanwise.io.text.Gml;
import org.spanwise.io.text.Value;
import org.spanwise.model.InputException;

/** GML, as the Topology Zoo, TopoHub, NetworkX and yEd write it. */
final class GmlImporter implements Importer {
    @Override
    public Format format() {
        return Format.GML;
    }

    @Override
    public boolean accepts(Source source) {
        return source.isGml();
    }

    @Override
    public void read(Source source, Draft draft) {
        List<Value> graphs = all(Gml.parse(source.text()), "graph");
        if (graphs.size() != 1) {
            throw new InputException("Expected one graph in the file, not " + graphs.size() + ".");
        }
        Value graph = graphs.get(0);
        Optional<Boolean> directed = all(graph, "directed").stream()
                .findFirst()
                .map(flag -> flag.checked(() -> Cells.flag(flag.raw(), "directed", false)))
                .or(() -> all(graph, "multigraph").stream().findFirst().map(flag -> false));
        GraphNodes.add(all(graph, "node").stream().map(GmlImporter::item).toList(), draft);
        GraphEdges.add(
                all(graph, "edge").stream().map(GmlImporter::item).toList(), edge -> directed, source.options(), draft);
    }

    private static List<Value> all(Value list, String key) {
        return list.members().stream()
                .filter(member -> member.key().equalsIgnoreCase(key))
                .toList();
    }

    private static Attributes item(Value list) {
        Attributes item = new Attributes(list.place());
        for (Value member : list.members()) {
            if (member.is(Value.Kind.OBJECT)) {
                member.members().forEach(inner -> item.put(member.key() + inner.key(), inner.raw()));
            } else {
                item.put(member.key(), member.raw());
            }
        }
        // NetworkX writes a list as the same key again.
        List<Value> pos = all(list, "pos");
        IntStream.range(0, pos.size())
                .forEach(i -> item.put("pos" + i, pos.get(i).raw()));
        return item;
    }
}
