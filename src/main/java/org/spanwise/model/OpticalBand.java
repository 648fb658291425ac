package org.spanwise.model;

/** The three usual bands, for what depends on where in the spectrum an amplifier works, whatever the project calls its bands. */
public enum OpticalBand {
    L(184, 190.7, 5.0),
    C(190.7, 197.1, 4.5),
    S(197.1, 206, 6.0);

    private final FrequencyRange range;
    private final double nominalNoiseFigureDb;

    OpticalBand(double lowestThz, double highestThz, double nominalNoiseFigureDb) {
        range = new FrequencyRange(lowestThz, highestThz);
        this.nominalNoiseFigureDb = nominalNoiseFigureDb;
    }

    /** The nearest one, for a frequency outside all three. */
    public static OpticalBand at(double frequencyThz) {
        return frequencyThz < C.range.lowestThz() ? L : frequencyThz <= C.range.highestThz() ? C : S;
    }

    public FrequencyRange range() {
        return range;
    }

    /** The band's noise figure at which amplifier types are as their curves say. Any other shifts them by the difference. */
    public double nominalNoiseFigureDb() {
        return nominalNoiseFigureDb;
    }
}
