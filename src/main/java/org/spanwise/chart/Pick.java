package org.spanwise.chart;

import java.util.List;
import org.spanwise.network.Route;

/** What a bar, point or row of a figure stands for on the map. */
public sealed interface Pick {
    /** One link, by id. */
    record OfLink(int id) implements Pick {}

    /** A connection between two nodes over these links, all by id. */
    record OfPath(int from, int to, List<Integer> links) implements Pick {
        public static OfPath of(Route route) {
            return new OfPath(
                    route.nodes().get(0), route.nodes().get(route.nodes().size() - 1), route.links());
        }
    }
}
