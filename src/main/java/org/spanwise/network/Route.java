package org.spanwise.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.spanwise.model.Itinerary;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;

/** A loop-free path, by the ids of its nodes and of the links between them. */
public record Route(List<Integer> nodes, List<Integer> links, double lengthKm) {
    /** The path over one link. */
    public static Route of(Link link) {
        return new Route(List.of(link.from(), link.to()), List.of(link.id()), link.lengthKm());
    }

    /** Such as "Alba – Brae (north) – Cray", with the name of any cable after the node that it leads to. */
    public String label(Topology topology) {
        return new Itinerary(nodes, links).label(topology);
    }

    /** The same path, from this one of its ends. */
    public Route startingAt(int node) {
        if (nodes.get(0) == node) {
            return this;
        }
        List<Integer> nodesBack = new ArrayList<>(nodes);
        List<Integer> linksBack = new ArrayList<>(links);
        Collections.reverse(nodesBack);
        Collections.reverse(linksBack);
        return new Route(List.copyOf(nodesBack), List.copyOf(linksBack), lengthKm);
    }
}
