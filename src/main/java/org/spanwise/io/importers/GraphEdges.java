package org.spanwise.io.importers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.importers.Draft.Arc;
import org.spanwise.model.InputException;

/** What the attributes of edges mean, alike in GML, GraphML and node-link JSON. */
final class GraphEdges {
    private static final String WEIGHT = "weight";
    private static final List<String> USUAL_LENGTHS = List.of("lengthkm", "distancekm", "distance", "dist", "length");
    private static final String[] UNITS = {"lengthunits", "lengthunit", "distanceunits", "distanceunit"};
    private static final Set<String> KNOWN = Set.of(
            "id",
            "key",
            "source",
            "target",
            "from",
            "to",
            "src",
            "dst",
            "directed",
            "cable",
            "estimated",
            "inservice",
            "spanskm",
            "spanlossdb");

    private final ImportOptions options;
    private final Draft draft;
    /** The keys that hold lengths, the best first, each with the km of the unit that it names. */
    private final Map<String, Double> lengthKeys = new LinkedHashMap<>();

    private GraphEdges(ImportOptions options, Draft draft) {
        this.options = options;
        this.draft = draft;
    }

    static void add(List<Attributes> edges, Predicate<Attributes> directed, ImportOptions options, Draft draft) {
        GraphEdges reader = new GraphEdges(options, draft);
        Map<String, String> unread = new LinkedHashMap<>();
        edges.forEach(edge -> unread.putAll(edge.spellings()));
        reader.findLengthKeys(unread, edges);
        for (Attributes edge : edges) {
            Optional<String> key = reader.lengthKeys.keySet().stream()
                    .filter(tried -> !Cells.isNothing(edge.get(tried)))
                    .findFirst();
            key.ifPresent(unread::remove);
            draft.remarks.attempt(
                    edge.place(),
                    () -> reader.add(
                            edge,
                            directed.test(edge),
                            key.map(found -> reader.km(edge, found)).orElse(null)));
        }
        unread.keySet().removeAll(KNOWN);
        unread.keySet().removeAll(List.of(UNITS));
        unread.values().forEach(key -> draft.remarks.warn("Some attributes of the links were not read", key));
    }

    private void findLengthKeys(Map<String, String> spellings, List<Attributes> edges) {
        // Graph editors give every edge a weight of 1.
        boolean weighted = !edges.stream().allMatch(edge -> edge.get(WEIGHT).matches("(1(\\.0*)?)?"));
        Stream.concat(USUAL_LENGTHS.stream(), spellings.keySet().stream()).forEach(key -> {
            String spelling = spellings.getOrDefault(key, "");
            if (Heading.ofPairs(spelling).equals(new Heading(Field.LENGTH, true))) {
                lengthKeys.put(
                        key, Measure.LENGTH.factorIn(Heading.words(spelling)).orElse(1.0));
            }
        });
        if (weighted) {
            lengthKeys.put(WEIGHT, 1.0);
        }
    }

    private double km(Attributes edge, String key) {
        String unit = edge.get(UNITS);
        double factor = lengthKeys.getOrDefault(key, 1.0);
        if (options.unit() != null) {
            factor = options.unit().toKm(1);
        } else if (!unit.isEmpty()) {
            factor = Measure.LENGTH
                    .factor(unit)
                    .orElseThrow(
                            () -> new InputException("Expected km, m or mi, not \"" + Remarks.brief(unit) + "\"."));
        } else if (key.equals(WEIGHT)) {
            draft.remarks.warn("The edges' weights were read as lengths in km.");
        }
        return Amounts.plain(Measure.LENGTH, factor, draft.remarks).read(edge.get(key));
    }

    private void add(Attributes edge, boolean directed, @Nullable Double km) {
        if (edge.get("source").isEmpty() || edge.get("target").isEmpty()) {
            throw new InputException("An edge needs a source and a target.");
        }
        Cable cable = Cable.parse(
                km,
                edge.get("spanskm"),
                edge.get("spanlossdb"),
                span -> Amounts.number(span, "a span"),
                draft.remarks,
                edge.place());
        draft.arcs.add(new Arc(
                edge.get("source"),
                edge.get("target"),
                directed,
                cable.with(
                        edge.get("cable"),
                        Cells.flag(edge.get("estimated"), "estimated", false),
                        Cells.flag(edge.get("inservice"), "in_service", true)),
                edge.place()));
    }
}
