package org.spanwise.chart;

import java.util.List;

/** What a bar, point or row of a figure stands for on the map. */
public sealed interface Pick {
    /** One link, by id. */
    record OfLink(int id) implements Pick {}

    /** A connection between two nodes over these links, all by id. */
    record OfPath(int from, int to, List<Integer> links) implements Pick {}
}
