package org.spanwise.network;

import java.util.List;
import org.spanwise.model.Link;

/** A loop-free path, by the ids of its nodes and of the links between them. */
public record Route(List<Integer> nodes, List<Integer> links, double lengthKm) {
    /** The path over one link. */
    public static Route of(Link link) {
        return new Route(List.of(link.from(), link.to()), List.of(link.id()), link.lengthKm());
    }
}
