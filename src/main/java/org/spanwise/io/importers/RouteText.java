package org.spanwise.io.importers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.model.InputException;
import org.spanwise.model.Itinerary;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;

/** Reads a route as its nodes' names, such as "Alba – Brae (north) – Cray". Names may themselves hold a separator. */
public final class RouteText {
    private static final Pattern SEPARATOR = Pattern.compile("<?[-=]*+>|[-–—→↔;,|/]++");
    private static final Pattern CABLE = Pattern.compile("(.+?)\\s*\\((.+)\\)");
    private static final int MOST_SEPARATORS_IN_A_NAME = 6;

    private record Stop(int node, String cable) {}

    private final Topology topology;
    private final NodeLookup nodes;
    private final Map<Set<Integer>, List<Link>> linksByEnds;

    public RouteText(Topology topology) {
        this.topology = topology;
        nodes = new NodeLookup(topology);
        linksByEnds = topology.links().stream().collect(Collectors.groupingBy(link -> Set.of(link.from(), link.to())));
    }

    public Itinerary read(String text) {
        List<Stop> stops = stops(text);
        if (stops.size() < 2) {
            throw new InputException("A route names each node that it passes, such as Alba – Brae – Cray.");
        }
        return new Itinerary(
                stops.stream().map(Stop::node).toList(),
                IntStream.range(1, stops.size())
                        .mapToObj(n -> link(stops.get(n - 1).node, stops.get(n)))
                        .toList());
    }

    /** The longest name that fits is taken first. */
    private List<Stop> stops(String text) {
        List<MatchResult> gaps = SEPARATOR.matcher(text + "|").results().toList();
        List<Stop> stops = new ArrayList<>();
        for (int first = 0; first < gaps.size() && !text.isBlank(); ) {
            int start = first == 0 ? 0 : gaps.get(first - 1).end();
            int last = Math.min(gaps.size() - 1, first + MOST_SEPARATORS_IN_A_NAME);
            while (last > first
                    && stop(text.substring(start, gaps.get(last).start())).isEmpty()) {
                last--;
            }
            String name = text.substring(start, gaps.get(last).start());
            stops.add(stop(name).orElseGet(() -> new Stop(nodes.id(name.strip()), "")));
            first = last + 1;
        }
        return stops;
    }

    private Optional<Stop> stop(String text) {
        Matcher cabled = CABLE.matcher(text.strip());
        return nodes.find(text.strip())
                .map(node -> new Stop(node.id(), ""))
                .or(() -> cabled.matches() && !cabled.group(2).contains("(")
                        ? nodes.find(cabled.group(1)).map(node -> new Stop(node.id(), cabled.group(2)))
                        : Optional.empty());
    }

    private int link(int from, Stop to) {
        List<Link> all = from == to.node ? List.of() : linksByEnds.getOrDefault(Set.of(from, to.node), List.of());
        if (all.isEmpty()) {
            throw new InputException(
                    "There is no link " + topology.label(from, to.node) + ". A route names each node that it passes.");
        }
        return all.stream()
                .filter(link -> link.cable().equalsIgnoreCase(to.cable) || (all.size() == 1 && to.cable.isEmpty()))
                .findFirst()
                .orElseThrow(() -> new InputException("Name the cable after the node that it leads to: "
                        + all.stream().map(topology::label).collect(Collectors.joining(" or ")) + "."))
                .id();
    }
}
