package org.spanwise.model;

import java.util.List;
import java.util.Locale;

/** Which amplifier to use: one of the constants here, or the name of a type in the catalog. */
public record AmplifierChoice(String name) {
    private static final List<String> WAYS = List.of("constant", "auto", "installed", "none");

    /** The band's one noise figure, at any gain. */
    public static final AmplifierChoice CONSTANT = new AmplifierChoice("constant");

    /** Of the types whose gain and output reach, the one with the least noise. */
    public static final AmplifierChoice AUTO = new AmplifierChoice("auto");

    /** The type that is there as built, and automatic where none is. */
    public static final AmplifierChoice INSTALLED = new AmplifierChoice("installed");

    /** Only as built, for a link with no booster or no preamplifier. */
    public static final AmplifierChoice NONE = new AmplifierChoice("none");

    public AmplifierChoice {
        Checks.named(name, "choice of amplifier");
        name = WAYS.contains(name.strip().toLowerCase(Locale.ROOT))
                ? name.strip().toLowerCase(Locale.ROOT)
                : name;
    }

    public boolean isType() {
        return !WAYS.contains(name);
    }
}
