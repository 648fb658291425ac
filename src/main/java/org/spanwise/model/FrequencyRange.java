package org.spanwise.model;

/** The frequencies that a piece of equipment serves. */
public record FrequencyRange(double lowestThz, double highestThz) {
    public static final Quantity LOWEST =
            Quantity.real("Lowest frequency", "THz", 150, 270, "The low end of what the equipment serves.");
    public static final Quantity HIGHEST =
            Quantity.real("Highest frequency", "THz", 150, 270, "The high end of what the equipment serves.");

    public FrequencyRange {
        LOWEST.check(lowestThz);
        HIGHEST.check(highestThz);
        if (highestThz <= lowestThz) {
            throw new InputException("The highest frequency must be above the lowest, " + LOWEST.format(lowestThz)
                    + ", not " + Numbers.plain(highestThz) + ".");
        }
    }

    public boolean contains(double frequencyThz) {
        return frequencyThz >= lowestThz - 1e-9 && frequencyThz <= highestThz + 1e-9;
    }

    public double middleThz() {
        return (lowestThz + highestThz) / 2;
    }

    boolean overlaps(FrequencyRange other) {
        return lowestThz < other.highestThz && other.lowestThz < highestThz;
    }
}
