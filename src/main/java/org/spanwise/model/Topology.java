package org.spanwise.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Nodes and links, each in order of id. Ids are stable across edits; node names are unique. */
public record Topology(Coordinates coordinates, List<Node> nodes, List<Link> links) {
    public Topology {
        Limits.check(nodes.size(), Limits.NODES, "nodes");
        Limits.check(links.size(), Limits.LINKS, "links");
        Limits.check(nodes.stream().filter(Node::core).count(), Limits.CORE_NODES, "core nodes");
        nodes = nodes.stream().sorted(Comparator.comparingInt(Node::id)).toList();
        links = links.stream().sorted(Comparator.comparingInt(Link::id)).toList();
        Checks.distinct(nodes, Node::id, "Two nodes have the id");
        Checks.distinct(nodes, Node::name, "Two nodes are named");
        Checks.distinct(links, Link::id, "Two links have the id");
        for (Node node : nodes) {
            if (coordinates == Coordinates.GEOGRAPHIC && !node.position().fitsDegrees()) {
                throw new InputException(
                        "Node " + node.name() + ": longitude must be from -180 to 180 and latitude from -90 to 90.");
            }
        }
        for (Link link : links) {
            for (int end : new int[] {link.from(), link.to()}) {
                if (search(nodes, Node::id, end) < 0) {
                    throw new InputException("Link " + link.id() + " ends at node " + end + ", which does not exist.");
                }
            }
            if (coordinates == Coordinates.GEOGRAPHIC && !link.plant().fitsDegrees()) {
                throw new InputException(
                        "Link " + link.id()
                                + ": the longitudes of its route and sites must be from -180 to 180, and the latitudes from -90 to 90.");
            }
        }
    }

    private static <T> int search(List<T> sorted, ToIntFunction<T> idOf, int id) {
        int low = 0;
        int high = sorted.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = idOf.applyAsInt(sorted.get(middle));
            if (found == id) {
                return middle;
            }
            if (found < id) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    /** The node's place in {@link #nodes}, or -1. */
    public int nodeIndex(int id) {
        return search(nodes, Node::id, id);
    }

    /** The link's place in {@link #links}, or -1. */
    public int linkIndex(int id) {
        return search(links, Link::id, id);
    }

    public Node node(int id) {
        return nodes.get(nodeIndex(id));
    }

    public Link link(int id) {
        return links.get(linkIndex(id));
    }

    /** The node of exactly that name, or else the only one that has it in another letter case. */
    public Node nodeNamed(String name) {
        List<Node> alike = nodes.stream()
                .filter(node -> node.name().equalsIgnoreCase(name.strip()))
                .toList();
        return nodes.stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .or(() -> alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty())
                .orElseThrow(() -> new InputException("There is no node named \"" + name + "\"."));
    }

    public List<Node> coreNodes() {
        return nodes.stream().filter(Node::core).toList();
    }

    /** How many links end at each node, in the order of {@link #nodes}; those out of service count. */
    public int[] degrees() {
        int[] degrees = new int[nodes.size()];
        for (Link link : links) {
            degrees[nodeIndex(link.from())]++;
            degrees[nodeIndex(link.to())]++;
        }
        return degrees;
    }

    public double totalKm() {
        return links.stream().mapToDouble(Link::lengthKm).sum();
    }

    /** Such as "Alba – Brae (north)". */
    public String label(Link link) {
        return label(link.from(), link.to()) + (link.cable().isEmpty() ? "" : " (" + link.cable() + ")");
    }

    /** Such as "Alba – Brae". */
    public String label(int fromNode, int toNode) {
        return node(fromNode).name() + " – " + node(toNode).name();
    }

    public Topology withNodes(List<Node> value) {
        return new Topology(coordinates, value, links);
    }

    public Topology withLinks(List<Link> value) {
        return new Topology(coordinates, nodes, value);
    }

    /** With the link of the same id replaced. */
    public Topology withLink(Link changed) {
        return withLinks(links.stream()
                .map(link -> link.id() == changed.id() ? changed : link)
                .toList());
    }

    /** With these nodes core, and no others. */
    public Topology withCoreNodes(Set<Integer> ids) {
        return withNodes(nodes.stream()
                .map(node -> node.withCore(ids.contains(node.id())))
                .toList());
    }

    /** Such as "Alba → Brae (north)", for the light that leaves this end of the link. */
    public String direction(Link link, int fromNode) {
        return node(fromNode).name() + " → " + node(link.otherEnd(fromNode)).name()
                + (link.cable().isEmpty() ? "" : " (" + link.cable() + ")");
    }
}
