package org.spanwise.model;

/**
 * A ROADM site.
 *
 * @param core whether it adds and drops traffic, rather than only passing it
 * @param population weighs its traffic; 0 when unknown
 * @param regenerators whether lightpaths may be regenerated here
 */
public record Node(int id, String name, Position position, boolean core, double population, boolean regenerators) {
    public static final Quantity POPULATION = Quantity.real(
            "Population", "", 0, 1e12, "Weighs a core node's traffic, when every core node has one above 0.");

    public Node {
        Checks.named(name, "node");
        POPULATION.check(population);
    }

    /** One that allows regenerators. */
    public Node(int id, String name, Position position, boolean core, double population) {
        this(id, name, position, core, population, true);
    }

    public Node withId(int value) {
        return new Node(value, name, position, core, population, regenerators);
    }

    public Node withRegenerators(boolean value) {
        return new Node(id, name, position, core, population, value);
    }

    public Node withName(String value) {
        return new Node(id, value, position, core, population, regenerators);
    }

    public Node withPosition(Position value) {
        return new Node(id, name, value, core, population, regenerators);
    }

    public Node withCore(boolean value) {
        return new Node(id, name, position, value, population, regenerators);
    }

    public Node withPopulation(double value) {
        return new Node(id, name, position, core, value, regenerators);
    }
}
