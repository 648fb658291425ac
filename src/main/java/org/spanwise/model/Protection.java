package org.spanwise.model;

import java.util.Locale;

/** How a demand is kept up through a cut. */
public enum Protection implements Choice {
    NONE("none", "One set of carriers. A cut on their route drops the service."),
    ONE_PLUS_ONE(
            "1+1",
            "A second set of carriers, with transceivers of their own, on a route that no one cut shares with the first.");
    private final String label;
    private final String help;

    Protection(String label, String help) {
        this.label = label;
        this.help = help;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public String key() {
        return label;
    }

    /** Reads what a planner wrote. Schemes that share spare capacity are refused, since none is designed. */
    public static Protection parse(String text) {
        String word = text.toLowerCase(Locale.ROOT).replaceAll("[\\s_()]", "");
        if (word.matches("|[-–—]|none|no|n|false|0|n/?a|1\\+0|un-?protected|notprotected")) {
            return NONE;
        }
        if (word.matches(
                "(dedicated|protected)?1(\\+|plus)1(protect(ed|ion)|dedicated|sncp)?|yes|y|true|1|x|protected|dedicated|sncp")) {
            return ONE_PLUS_ONE;
        }
        throw new InputException("Protection must be none or 1+1, not \"" + text.strip() + "\".");
    }
}
