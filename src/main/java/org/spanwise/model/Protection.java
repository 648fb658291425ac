package org.spanwise.model;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** How a demand is kept up through a cut. */
public enum Protection implements Choice {
    NONE("none", "One set of carriers. A cut on their route drops the service."),
    ONE_PLUS_ONE(
            "1+1",
            "A second set of carriers, with transceivers of their own, on a route that no one cut shares with the first."),
    RESTORED(
            "1+R",
            "One set of carriers. After a cut, those that are hit move to another route with the same end transceivers."),
    ONE_PLUS_ONE_RESTORED("1+1+R", "As 1+1, and the carriers that are hit are restored too, ready for a second cut.");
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

    /** Whether it has protection carriers. */
    public boolean hasSecondSet() {
        return this == ONE_PLUS_ONE || this == ONE_PLUS_ONE_RESTORED;
    }

    /** Whether the carriers that a cut hits move to other routes. */
    public boolean restores() {
        return this == RESTORED || this == ONE_PLUS_ONE_RESTORED;
    }

    /** In the order of what they usually cost. */
    public static List<Protection> cheapestFirst() {
        return List.of(NONE, RESTORED, ONE_PLUS_ONE, ONE_PLUS_ONE_RESTORED);
    }

    /** Reads what a planner wrote. Shared protection is refused by name, since it is not designed. */
    public static Protection parse(String text) {
        String word = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_()]", "");
        if (word.matches("|[-–—]|none|no|n|false|0|n/?a|1\\+0|un-?protected|notprotected")) {
            return NONE;
        }
        if (word.matches(
                "(dedicated|protected)?1(\\+|plus)1(protect(ed|ion)|dedicated|sncp)?|yes|y|true|1|x|protected|dedicated|sncp")) {
            return ONE_PLUS_ONE;
        }
        String restoration = "(optical|mesh|dynamic)?restor(ation|ed|able)";
        if (word.matches("1(\\+|plus)(r(" + restoration + ")?|" + restoration + ")|" + restoration)) {
            return RESTORED;
        }
        if (word.matches("(1(\\+|plus)1|protect(ed|ion))(\\+|plus|and|&|with)?(r|" + restoration + ")")) {
            return ONE_PLUS_ONE_RESTORED;
        }
        if (word.matches(".*shared.*|smp|sb?pp|(\\d+|m):(\\d+|n).*")) {
            throw new InputException("\"" + text.strip() + "\" is shared mesh protection, which is not designed."
                    + " Use 1+R, whose detours share spectrum and regenerators, or 1+1.");
        }
        throw new InputException("Protection must be none, 1+R, 1+1 or 1+1+R, not \"" + text.strip() + "\".");
    }
}
