package org.spanwise.model;

/**
 * A ROADM site.
 *
 * @param core whether it adds and drops traffic, rather than only passing it
 * @param population weighs its traffic; 0 when unknown
 */
public record Node(int id, String name, Position position, boolean core, double population) {
    public static final Quantity POPULATION = Quantity.real(
            "Population", "", 0, 1e12, "Weighs a core node's traffic, when every core node has one above 0.");

    public Node {
        Checks.named(name, "node");
        POPULATION.check(population);
    }

    public Node withName(String value) {
        return new Node(id, value, position, core, population);
    }

    public Node withPosition(Position value) {
        return new Node(id, name, value, core, population);
    }

    public Node withCore(boolean value) {
        return new Node(id, name, position, value, population);
    }

    public Node withPopulation(double value) {
        return new Node(id, name, position, core, value);
    }
}
