package org.spanwise.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spanwise.design.internal.failures.CableCut;
import org.spanwise.model.Link;
import org.spanwise.model.Protection;
import org.spanwise.model.Topology;

/**
 * What cutting one link or duct does to a design.
 *
 * @param links those that it cuts
 * @param dropped the services that lose traffic
 * @param saved how many it hits that their protection or restoration keeps up
 */
public record Cut(
        String name, boolean duct, List<Integer> links, List<DesignedService> dropped, double lostGbps, int saved) {
    /** For every link in service and every duct, the worst first. */
    public static List<Cut> all(Design design, Topology topology) {
        Map<Integer, Set<Integer>> riders = new HashMap<>();
        for (int n = 0; n < design.services().size(); n++) {
            for (Carrier carrier : design.services().get(n).carriers()) {
                for (int link : carrier.links()) {
                    riders.computeIfAbsent(link, id -> new HashSet<>()).add(n);
                }
            }
        }
        List<Cut> cuts = new ArrayList<>();
        topology.links().stream()
                .filter(Link::inService)
                .forEach(link -> cuts.add(of(topology.label(link), false, List.of(link.id()), design, riders)));
        CableCut.ducts(topology)
                .forEach((name, links) ->
                        cuts.add(of(name, true, links.stream().map(Link::id).toList(), design, riders)));
        return cuts.stream()
                .sorted(Comparator.comparingDouble(Cut::lostGbps)
                        .thenComparingInt(Cut::saved)
                        .reversed())
                .toList();
    }

    private static Cut of(
            String name, boolean duct, List<Integer> links, Design design, Map<Integer, Set<Integer>> riders) {
        Set<Integer> cut = Set.copyOf(links);
        List<DesignedService> hit = links.stream()
                .flatMap(link -> riders.getOrDefault(link, Set.of()).stream())
                .distinct()
                .sorted()
                .map(design.services()::get)
                .toList();
        List<DesignedService> dropped = hit.stream()
                .filter(service -> service.gbpsWithout(cut) < service.placedGbps())
                .toList();
        return new Cut(
                name,
                duct,
                links,
                dropped,
                dropped.stream()
                        .mapToDouble(service -> service.placedGbps() - service.gbpsWithout(cut))
                        .sum(),
                (int) hit.stream()
                        .filter(service -> service.service().protection() != Protection.NONE
                                && service.gbpsWithout(cut) >= service.placedGbps())
                        .count());
    }
}
