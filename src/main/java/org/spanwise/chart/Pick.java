package org.spanwise.chart;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.design.Carrier;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Service;
import org.spanwise.design.internal.failures.Element;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.network.Route;

/** What a bar, point or row of a figure stands for on the map. */
public sealed interface Pick {
    /** One link, by id. */
    record OfLink(int id) implements Pick {}

    /**
     * A span or an amplifier of a link, for the light that leaves one of its nodes.
     *
     * @param position along the light: 0 for the booster, and n for the n-th span or the amplifier after it
     */
    record OfLinePart(int linkId, int fromNode, int position, boolean amplifier) implements Pick {}

    /** A designed service: the links of its two sets of carriers, and the nodes that regenerate them, all by id. */
    record OfService(
            Service.Key key,
            int from,
            int to,
            List<Integer> working,
            List<Integer> protection,
            Set<Integer> regenerators)
            implements Pick {
        public static OfService of(DesignedService each) {
            Function<Carrier.Role, List<Integer>> links = role -> each.carriers(role).stream()
                    .flatMap(carrier -> carrier.links().stream())
                    .distinct()
                    .toList();
            return new OfService(
                    each.service().key(),
                    each.service().from(),
                    each.service().to(),
                    links.apply(Carrier.Role.WORKING),
                    links.apply(Carrier.Role.PROTECTION),
                    each.carriers().stream()
                            .flatMap(carrier -> carrier.regenerators().stream())
                            .collect(Collectors.toSet()));
        }

        public List<Integer> links() {
            return Stream.concat(working.stream(), protection.stream()).toList();
        }
    }

    /**
     * One or two failures as they are played, all by id.
     *
     * @param links those that are cut
     * @param nodes those that have failed
     * @param detours the links that the restored carriers take
     * @param regenerators the nodes whose pools they use
     * @param lostGbps the traffic that it drops
     */
    record OfCut(
            String name,
            List<Integer> links,
            List<Integer> nodes,
            Set<Integer> detours,
            Set<Integer> regenerators,
            double lostGbps)
            implements Pick {
        public static OfCut of(Outage outage) {
            return new OfCut(
                    outage.name(),
                    outage.links(),
                    outage.elements().stream()
                            .filter(each -> each.kind() == Element.Kind.NODE)
                            .map(Element::node)
                            .toList(),
                    outage.detours().stream()
                            .flatMap(detour -> detour.links().stream())
                            .collect(Collectors.toSet()),
                    outage.detours().stream()
                            .flatMap(detour -> detour.regenerators().stream())
                            .collect(Collectors.toSet()),
                    outage.lostGbps());
        }
    }

    /** A connection between two nodes over these links, all by id. */
    record OfPath(int from, int to, List<Integer> links) implements Pick {
        public static OfPath of(Route route) {
            return new OfPath(
                    route.nodes().get(0), route.nodes().get(route.nodes().size() - 1), route.links());
        }
    }
}
