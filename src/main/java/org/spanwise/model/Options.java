package org.spanwise.model;

/**
 * The settings that are a choice rather than a number.
 *
 * @param randomLosses draw each link's connector and splice loss from the seed, in place of the set values
 */
public record Options(
        NliModel nli, Objective objective, FillOrder fillOrder, boolean randomLosses, Operation operation) {
    public static final Options DEFAULTS = new Options(NliModel.SPAN, Objective.CAPACITY, FillOrder.FREQUENCY, false);

    /** Run as in the paper. */
    public Options(NliModel nli, Objective objective, FillOrder fillOrder, boolean randomLosses) {
        this(nli, objective, fillOrder, randomLosses, Operation.DEFAULTS);
    }

    public Options withOperation(Operation value) {
        return new Options(nli, objective, fillOrder, randomLosses, value);
    }

    public Options withNli(NliModel value) {
        return new Options(value, objective, fillOrder, randomLosses, operation);
    }

    public Options withObjective(Objective value) {
        return new Options(nli, value, fillOrder, randomLosses, operation);
    }

    public Options withFillOrder(FillOrder value) {
        return new Options(nli, objective, value, randomLosses, operation);
    }

    public Options withRandomLosses(boolean value) {
        return new Options(nli, objective, fillOrder, value, operation);
    }
}
