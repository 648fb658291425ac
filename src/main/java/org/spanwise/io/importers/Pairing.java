package org.spanwise.io.importers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.importers.Draft.Arc;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;

/** Makes links of arcs: A to B and B to A are one, what is left over is parallel, and self-loops go. */
final class Pairing {
    private static final double SAME = 1e-3;

    private Pairing() {}

    /** @param nameOf a node's name by its id */
    static List<Arc> links(List<Arc> arcs, UnaryOperator<String> nameOf, Remarks remarks) {
        Arc[] links = arcs.toArray(Arc[]::new);
        // Equal lengths find each other first, so that parallel cables are not crossed.
        pair(links, true, nameOf, remarks);
        pair(links, false, nameOf, remarks);
        List<Arc> kept = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (Arc link : links) {
            if (link != null && link.from().equals(link.to())) {
                remarks.warn("Links from a node to itself were dropped", nameOf.apply(link.from()));
            } else if (link != null) {
                kept.add(link);
                if (!seen.add(
                        List.of(Set.of(link.from(), link.to()), link.cable().name()))) {
                    remarks.warn(
                            "Further links between the same nodes were kept as parallel links", label(link, nameOf));
                }
            }
        }
        return kept;
    }

    private static void pair(@Nullable Arc[] links, boolean byLength, UnaryOperator<String> nameOf, Remarks remarks) {
        Map<List<Object>, Deque<Integer>> waiting = new HashMap<>();
        for (int i = 0; i < links.length; i++) {
            Arc arc = links[i];
            if (arc == null || !arc.oneWay()) {
                continue;
            }
            long length = byLength ? Math.round(km(arc.cable()) / SAME) : 0;
            String cable = arc.cable().name();
            Deque<Integer> opposite = waiting.get(List.<Object>of(arc.to(), arc.from(), cable, length));
            if (opposite == null || opposite.isEmpty()) {
                waiting.computeIfAbsent(List.of(arc.from(), arc.to(), cable, length), key -> new ArrayDeque<>())
                        .add(i);
            } else {
                int first = opposite.remove();
                Arc there = Objects.requireNonNull(links[first]);
                Cable both = merge(there.cable(), arc.cable(), label(there, nameOf), remarks);
                links[first] = new Arc(there.from(), there.to(), false, both, there.place());
                links[i] = null;
                remarks.warn("Links listed in both directions count once.");
            }
        }
    }

    static String label(Arc arc, UnaryOperator<String> nameOf) {
        return nameOf.apply(arc.from()) + " – " + nameOf.apply(arc.to());
    }

    /** The longer direction, or else the one with more loss. */
    static Cable merge(Cable there, Cable opposite, String label, Remarks remarks) {
        Cable back = opposite.reversed();
        Cable kept = km(back) > km(there) ? back : there;
        if (Math.abs(km(there) - km(back)) > SAME) {
            if (there.km() != null && back.km() != null) {
                remarks.warn(
                        "The two directions differ in length, and the longer stands",
                        label + " (" + Numbers.plain(km(there)) + " and " + Link.LENGTH.format(km(back)) + ")");
            }
        } else if (Math.abs(lossDb(there) - lossDb(back)) > SAME
                || !shape(there).equals(shape(back))) {
            remarks.warn("The two directions differ in spans, fiber or loss, and the one with more loss stands", label);
            kept = lossDb(back) > lossDb(there) + SAME ? back : there;
        }
        return kept.with(kept.name(), kept.estimated(), there.inService() && back.inService());
    }

    private static double km(Cable cable) {
        return Objects.requireNonNullElse(cable.km(), -1.0);
    }

    private static double lossDb(Cable cable) {
        return cable.spans().stream()
                .mapToDouble(span -> Objects.requireNonNullElse(span.measuredLossDb(), 0.0))
                .sum();
    }

    private static List<String> shape(Cable cable) {
        return Stream.concat(
                        Stream.ofNullable(cable.fiber()),
                        cable.spans().stream().map(span -> Numbers.fixed(span.lengthKm(), 3) + span.fiber()))
                .toList();
    }
}
