package org.spanwise.model;

/** Traffic between two nodes, named by id: an entry of the traffic matrix or of the demand list. */
public record Demand(int from, int to, double gbps, DemandTerms terms) {
    public static final Quantity RATE = Quantity.real("Demand", "Gb/s", 0, 1e12, "The traffic between two nodes.");

    public Demand {
        if (from == to) {
            throw new InputException("A demand needs two different nodes.");
        }
        RATE.check(gbps);
    }

    /** With no name, protection, latency limit or year. */
    public Demand(int from, int to, double gbps) {
        this(from, to, gbps, DemandTerms.NONE);
    }

    public Demand withEnds(int newFrom, int newTo) {
        return new Demand(newFrom, newTo, gbps, terms);
    }
}
