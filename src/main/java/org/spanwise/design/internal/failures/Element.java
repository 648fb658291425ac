package org.spanwise.design.internal.failures;

import java.util.List;

/**
 * Something that fails, independently of all else.
 *
 * @param links by id: those that a cut takes, or the one whose amplifiers these are
 * @param node by id; only of a node
 * @param band only of amplifiers
 * @param down the share of the time that it is down
 */
public record Element(Kind kind, String name, List<Integer> links, int node, String band, double down) {
    /** All amplifiers of one band of a link are one element, since any of them takes the band down. */
    public enum Kind {
        CUT,
        NODE,
        AMPLIFIERS
    }

    /** How much likelier the network is to be in some state with this element down than with it up. */
    double odds() {
        return down / (1 - down);
    }
}
