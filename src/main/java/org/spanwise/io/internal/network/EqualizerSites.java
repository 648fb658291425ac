package org.spanwise.io.internal.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.spanwise.io.internal.cells.Cells;
import org.spanwise.io.internal.cells.Heading;
import org.spanwise.io.internal.cells.Remarks;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;

/** The equalizers that a file gives to nodes. They go to their spans once those nodes have become amplifier sites. */
public final class EqualizerSites {
    public static final String UNPLACED =
            "Equalizers that are at no amplifier site were left out, since a ROADM equalizes anyway";

    private static final Set<String> SITE_TYPES = Heading.set("dge dges equalizer equalizers equaliser equalisers");

    private final Map<String, Boolean> byId = new LinkedHashMap<>();

    public static Span set(Span span, boolean equalizer) {
        return span.withEquipment(span.equipment().withEqualizer(equalizer));
    }

    /** A yes beats a no. */
    public void put(String id, boolean equalizer) {
        byId.merge(id, equalizer, Boolean::logicalOr);
    }

    /** From a yes or no, which may be blank. */
    public void read(String id, String cell) {
        if (!Cells.isNothing(cell)) {
            put(id, Cells.flag(cell, "equalizer", false));
        }
    }

    /** From a site type such as "DGE" or "ILA with equalizer". */
    public void readType(String id, String siteType) {
        if (!siteType.isEmpty() && isEqualizer(Heading.words(siteType))) {
            put(id, true);
        }
    }

    static boolean isEqualizer(List<String> siteType) {
        return Heading.any(siteType, SITE_TYPES) && !Heading.any(siteType, Set.of("no", "non", "without"));
    }

    Scenario applyTo(Scenario scenario, Map<String, String> names, Remarks remarks) {
        Topology topology = scenario.topology();
        Map<String, Boolean> byName = new TreeMap<>();
        names.forEach(
                (id, name) -> Optional.ofNullable(byId.get(id)).ifPresent(equalizer -> byName.put(name, equalizer)));
        for (Node node : topology.nodes()) {
            if (Boolean.TRUE.equals(byName.remove(node.name()))) {
                remarks.warn(UNPLACED, node.name());
            }
        }
        Set<String> placed = new HashSet<>();
        List<Link> links = byName.isEmpty()
                ? topology.links()
                : topology.links().stream()
                        .map(link -> withSites(link, byName, placed))
                        .toList();
        byName.forEach((name, equalizer) -> {
            if (equalizer && !placed.contains(name)) {
                remarks.warn("Equalizers at splices were left out", name);
            }
        });
        if (scenario.settings().options().equalizers().ideal()
                && links.stream()
                        .flatMap(link -> link.spans().stream())
                        .anyMatch(span -> Boolean.TRUE.equals(span.equipment().equalizer()))) {
            remarks.warn(
                    "The sites' equalizers count only on real lines. Set the equalizers to None (--equalizers nodes) to have those and no others.");
        }
        return byName.isEmpty() ? scenario : scenario.withTopology(topology.withLinks(links));
    }

    private static Link withSites(Link link, Map<String, Boolean> byName, Set<String> placed) {
        List<Span> spans = new ArrayList<>(link.spans());
        for (AmplifierSite site : link.plant().sites()) {
            Boolean equalizer = byName.get(site.name());
            if (equalizer != null) {
                spans.set(site.afterSpan(), set(spans.get(site.afterSpan()), equalizer));
                placed.add(site.name());
            }
        }
        return link.withSpans(spans);
    }
}
