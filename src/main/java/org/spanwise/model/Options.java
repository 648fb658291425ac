package org.spanwise.model;

/**
 * The settings that are a choice rather than a number.
 *
 * @param randomLosses draw each link's connector and splice loss from the seed, in place of the set values
 */
public record Options(NliModel nli, Objective objective, FillOrder fillOrder, boolean randomLosses) {
    public static final Options DEFAULTS = new Options(NliModel.SPAN, Objective.CAPACITY, FillOrder.FREQUENCY, false);

    public Options withNli(NliModel value) {
        return new Options(value, objective, fillOrder, randomLosses);
    }

    public Options withObjective(Objective value) {
        return new Options(nli, value, fillOrder, randomLosses);
    }

    public Options withFillOrder(FillOrder value) {
        return new Options(nli, objective, value, randomLosses);
    }

    public Options withRandomLosses(boolean value) {
        return new Options(nli, objective, fillOrder, value);
    }
}
