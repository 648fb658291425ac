package org.spanwise.model;

/**
 * Forces the services between two nodes through or around a third.
 *
 * @param through true if the working route must pass the node, and false if no route may
 */
public record ForcedRoute(int from, int to, int node, boolean through) {
    public ForcedRoute {
        if (from == to || node == from || node == to) {
            throw new InputException("A route can be forced only through or around a node between its ends.");
        }
    }

    public boolean holdsFor(int one, int other) {
        return (from == one && to == other) || (from == other && to == one);
    }

    /** Such as "Alba – Cray around Brae". */
    public String label(Topology topology) {
        return topology.label(from, to)
                + (through ? " through " : " around ")
                + topology.node(node).name();
    }
}
