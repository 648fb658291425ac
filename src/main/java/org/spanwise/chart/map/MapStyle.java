package org.spanwise.chart.map;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Pick;

/**
 * How a map looks, apart from the network on it.
 *
 * @param metric what colors the links; null for none
 * @param litNodes the ids of the nodes that stand out; likewise {@code litLinks}
 * @param protectionLinks those of the lit links that are a protection route
 * @param regenerators the nodes that are marked as regenerating
 * @param cut a failure that is played; its detours are then the lit links
 */
public record MapStyle(
        @Nullable LinkMetric metric,
        Set<Integer> litNodes,
        Set<Integer> litLinks,
        boolean dark,
        Set<Integer> protectionLinks,
        Set<Integer> regenerators,
        Pick.@Nullable OfCut cut) {
    /** On white, with gray links and nothing lit. */
    public static final MapStyle PLAIN = new MapStyle(null, Set.of(), Set.of(), false);

    public MapStyle(@Nullable LinkMetric metric, Set<Integer> litNodes, Set<Integer> litLinks, boolean dark) {
        this(metric, litNodes, litLinks, dark, Set.of(), Set.of());
    }

    /** With no failure played. */
    public MapStyle(
            @Nullable LinkMetric metric,
            Set<Integer> litNodes,
            Set<Integer> litLinks,
            boolean dark,
            Set<Integer> protectionLinks,
            Set<Integer> regenerators) {
        this(metric, litNodes, litLinks, dark, protectionLinks, regenerators, null);
    }

    /** With the cut links, the detours and their regenerators lit, and nothing else. */
    public MapStyle playing(Pick.OfCut played) {
        return new MapStyle(
                metric,
                Set.copyOf(played.nodes()),
                Stream.concat(played.links().stream(), played.detours().stream())
                        .collect(Collectors.toSet()),
                dark,
                played.detours(),
                played.regenerators(),
                played);
    }

    boolean isCut(int linkId) {
        return cut != null && cut.links().contains(linkId);
    }

    public MapStyle withMetric(@Nullable LinkMetric value) {
        return new MapStyle(value, litNodes, litLinks, dark, protectionLinks, regenerators, cut);
    }

    public MapStyle withDark(boolean value) {
        return new MapStyle(metric, litNodes, litLinks, value, protectionLinks, regenerators, cut);
    }

    /** The node's regenerators, to the nearest whole one. */
    long regeneratorsAt(int nodeId) {
        return metric == null ? 0 : Math.round(metric.regenerators().getOrDefault(nodeId, 0.0));
    }

    boolean regeneratesAt(int nodeId) {
        return regenerators.contains(nodeId) || regeneratorsAt(nodeId) > 0;
    }
}
