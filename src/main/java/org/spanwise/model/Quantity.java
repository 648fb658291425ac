package org.spanwise.model;

import java.util.regex.Pattern;

/** What a number means: its name, unit, valid range and a sentence of help. */
public record Quantity(String label, String unit, double min, double max, boolean whole, String help) {
    private static final double OPEN_ENDED = 1e9;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    public static Quantity real(String label, String unit, double min, double max, String help) {
        return new Quantity(label, unit, min, max, false, help);
    }

    public static Quantity integer(String label, double min, double max, String help) {
        return new Quantity(label, "", min, max, true, help);
    }

    /** Returns the value, or throws an {@link InputException} naming this quantity and its range. */
    public double check(double value) {
        if (!(value >= min && value <= max) || (whole && value != Math.rint(value))) {
            throw refusal(Numbers.plain(value));
        }
        return value;
    }

    /** Reads what a planner typed, with a decimal point or comma. */
    public double parse(String text) {
        String number = text.strip().replace(',', '.').replace('−', '-');
        if (!NUMBER.matcher(number).matches()) {
            throw refusal(number.isEmpty() ? "blank" : "\"" + text.strip() + "\"");
        }
        return check(Double.parseDouble(number) + 0.0);
    }

    /** Such as "0.1 to 300 km". */
    public String range() {
        return Numbers.plain(min) + " to " + format(max);
    }

    /** Such as "80 km". */
    public String format(double value) {
        return (Numbers.plain(value) + " " + unit).strip();
    }

    private InputException refusal(String given) {
        // A limit that only guards against overflow is no help to someone who typed a word or a minus sign.
        boolean open = max >= OPEN_ENDED && min == 0 && !given.matches("\\d.*");
        return new InputException(label + " must be a " + (whole ? "whole " : "") + "number "
                + (open ? "of " + format(min) + " or more" : "from " + range()) + ", not " + given + ".");
    }
}
