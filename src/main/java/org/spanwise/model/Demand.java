package org.spanwise.model;

/** Traffic between two nodes, named by id: an entry of the traffic matrix or of the demand list. */
public record Demand(int from, int to, double gbps) {
    public static final Quantity RATE = Quantity.real("Demand", "Gb/s", 0, 1e12, "The traffic between two nodes.");

    public Demand {
        if (from == to) {
            throw new InputException("A demand needs two different nodes.");
        }
        RATE.check(gbps);
    }
}
