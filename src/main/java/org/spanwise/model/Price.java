package org.spanwise.model;

/** What one unit costs, in any currency as long as it is the same, and the power that it draws. */
public record Price(double cost, double watts) {
    public static final Quantity COST = Quantity.real(
            "Cost", "", 0, 1e12, "The price of one unit, in any currency. The built-in costs are placeholders.");
    public static final Quantity WATTS =
            Quantity.real("Power draw", "W", 0, 1e5, "What one unit draws. The built-in figures are placeholders.");

    public Price {
        COST.check(cost);
        WATTS.check(watts);
    }
}
