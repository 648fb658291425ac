package org.spanwise.io;

import java.util.Locale;
import org.spanwise.model.Choice;

/** A unit in which files give lengths. */
public enum LengthUnit implements Choice {
    KM("Kilometers", 1000),
    M("Meters", 1),
    MI("Miles", 1609.344);

    private final String label;
    private final double meters;

    LengthUnit(String label, double meters) {
        this.label = label;
        this.meters = meters;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String help() {
        return "Lengths are in " + label.toLowerCase(Locale.ROOT) + ".";
    }

    public double toKm(double length) {
        return this == KM ? length : length * meters / 1000;
    }
}
