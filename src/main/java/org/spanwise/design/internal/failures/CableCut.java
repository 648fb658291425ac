package org.spanwise.design.internal.failures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.SparePairs;

/**
 * One cut: of a link with its spare pairs, or of a duct with all its links.
 *
 * @param name the link's, or such as "duct River"
 * @param links by id, in order
 */
public record CableCut(String name, List<Integer> links) {
    /** Of the links in service, and then of their ducts. Those that take the same links are one. */
    public static List<CableCut> all(Topology topology) {
        Map<List<Integer>, CableCut> cuts = new LinkedHashMap<>();
        cables(topology).forEach((link, ids) -> cuts.put(ids, new CableCut(topology.label(link), ids)));
        ducts(topology)
                .forEach((name, links) -> cuts.putIfAbsent(ids(links), new CableCut("duct " + name, ids(links))));
        return List.copyOf(cuts.values());
    }

    /** Each link in service that is no spare pair, with its own id and those of its spare pairs. */
    static Map<Link, List<Integer>> cables(Topology topology) {
        Map<Integer, List<Link>> spares = SparePairs.byLink(topology);
        Set<Integer> beside = spareIds(topology);
        Map<Link, List<Integer>> cables = new TreeMap<>(Comparator.comparingInt(Link::id));
        for (Link link : topology.links()) {
            if (link.inService() && !beside.contains(link.id())) {
                cables.put(
                        link,
                        ids(Stream.concat(
                                        Stream.of(link),
                                        spares.getOrDefault(link.id(), List.of()).stream()
                                                .filter(Link::inService))
                                .toList()));
            }
        }
        return cables;
    }

    static Set<Integer> spareIds(Topology topology) {
        return SparePairs.byLink(topology).values().stream()
                .flatMap(List::stream)
                .map(Link::id)
                .collect(Collectors.toSet());
    }

    /** The same for one cut, whether or not the spare pairs are in service. */
    List<Integer> linksWithout(Set<Integer> spareIds) {
        return links.stream().filter(link -> !spareIds.contains(link)).toList();
    }

    /** The links in service in each duct, by its name in any letter case. */
    public static Map<String, List<Link>> ducts(Topology topology) {
        Map<String, List<Link>> ducts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        topology.links().stream()
                .filter(Link::inService)
                .forEach(link -> link.plant()
                        .ducts()
                        .forEach(duct -> ducts.computeIfAbsent(duct, name -> new ArrayList<>())
                                .add(link)));
        return ducts;
    }

    static List<Integer> ids(List<Link> links) {
        return links.stream().map(Link::id).sorted().toList();
    }
}
