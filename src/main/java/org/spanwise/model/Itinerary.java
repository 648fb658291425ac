package org.spanwise.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A route that a project keeps, by the ids of its nodes and of the links between them. Edits may have broken it since. */
public record Itinerary(List<Integer> nodes, List<Integer> links) {
    public Itinerary {
        nodes = List.copyOf(nodes);
        links = List.copyOf(links);
        if (nodes.size() < 2 || Set.copyOf(nodes).size() < nodes.size()) {
            throw new InputException("A route needs at least two nodes, and may pass each only once.");
        }
        if (links.size() != nodes.size() - 1) {
            throw new InputException("A route of " + nodes.size() + " nodes needs "
                    + Numbers.count(nodes.size() - 1L, "link") + ", not " + links.size() + ".");
        }
    }

    public int from() {
        return nodes.get(0);
    }

    public int to() {
        return nodes.get(nodes.size() - 1);
    }

    /** Its links. One that was drawn anew is found by its ends; where there is none, the route is refused. */
    public List<Link> linksIn(Topology topology) {
        return IntStream.range(0, links.size()).mapToObj(n -> link(topology, n)).toList();
    }

    private Link link(Topology topology, int n) {
        Predicate<Link> joins = link -> Set.of(link.from(), link.to()).equals(Set.of(nodes.get(n), nodes.get(n + 1)));
        if (topology.linkIndex(links.get(n)) >= 0 && joins.test(topology.link(links.get(n)))) {
            return topology.link(links.get(n));
        }
        return topology.links().stream()
                .filter(joins)
                .findFirst()
                .orElseThrow(() ->
                        new InputException("There is no link " + topology.label(nodes.get(n), nodes.get(n + 1)) + "."));
    }

    /** Such as "Alba – Brae (north) – Cray", with the name of any cable after the node that it leads to. */
    public String label(Topology topology) {
        StringBuilder text = new StringBuilder(topology.node(from()).name());
        for (int n = 0; n < links.size(); n++) {
            String cable = topology.linkIndex(links.get(n)) < 0
                    ? ""
                    : topology.link(links.get(n)).cable();
            text.append(" – ")
                    .append(topology.node(nodes.get(n + 1)).name())
                    .append(cable.isEmpty() ? "" : " (" + cable + ")");
        }
        return text.toString();
    }

    boolean within(Topology topology) {
        return nodes.stream().allMatch(id -> topology.nodeIndex(id) >= 0);
    }

    /** With the nodes under other ids. Two neighbors that become one lose the link between them. */
    Itinerary renumbered(IntUnaryOperator id) {
        List<Integer> newNodes = new ArrayList<>(List.of(id.applyAsInt(from())));
        List<Integer> newLinks = new ArrayList<>();
        for (int n = 0; n < links.size(); n++) {
            int next = id.applyAsInt(nodes.get(n + 1));
            if (next != newNodes.get(newNodes.size() - 1)) {
                newNodes.add(next);
                newLinks.add(links.get(n));
            }
        }
        return new Itinerary(newNodes, newLinks);
    }
}
