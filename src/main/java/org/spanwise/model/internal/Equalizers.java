package org.spanwise.model.internal;

import java.util.Locale;
import java.util.stream.Stream;
import org.spanwise.model.Choice;
import org.spanwise.model.InputException;
import org.spanwise.model.Quantity;

/**
 * Where a link has gain equalizers between its two ROADMs.
 *
 * @param spans under {@link Rule#EVERY}, how many spans lie between two of them; else 0
 */
public record Equalizers(Rule rule, int spans) {
    public static final String HELP =
            "Where the spectrum is flattened: ideal (at every amplifier, at no cost), none or nodes (at ROADMs only),"
                    + " a number N (also after every N-th span) or auto (the fewest that do).";
    public static final Quantity SPANS = Quantity.integer(
            "Spans between equalizers",
            1,
            1000,
            "An equalizer follows every so many spans of a link, counted from its first node.");
    public static final Quantity NOISE = Quantity.real(
            "Equalizer noise",
            "dB",
            0,
            10,
            "What an equalizer adds to the noise figure of an amplifier type. The built-in figure is assumed.");
    public static final double ASSUMED_NOISE_DB = 0.5;

    public static final Equalizers IDEAL = new Equalizers(Rule.IDEAL, 0);
    public static final Equalizers NODES = new Equalizers(Rule.NODES, 0);
    public static final Equalizers AUTO = new Equalizers(Rule.AUTO, 0);

    /** How the sites are chosen. */
    public enum Rule implements Choice {
        IDEAL("Ideal", "Every amplifier restores each channel's power exactly, at no cost. No real one does."),
        NODES(
                "None, only ROADMs",
                "There are no equalizers between the nodes: amplifiers have a gain and a tilt, and only the ROADMs flatten the spectrum."),
        EVERY(
                "Every N spans",
                "Amplifiers have a gain and a tilt, and an equalizer follows every N-th span of a link."),
        AUTO(
                "Automatic",
                "The fewest equalizers that keep a link's worst channel within the tolerance of having one after every span.");

        private final String label;
        private final String help;

        Rule(String label, String help) {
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
    }

    public Equalizers {
        spans = rule == Rule.EVERY ? (int) SPANS.check(spans) : 0;
    }

    public static Equalizers every(int spans) {
        return new Equalizers(Rule.EVERY, spans);
    }

    /** Reads {@link #key}. */
    public static Equalizers parse(String text) {
        String key = text.strip().toLowerCase(Locale.ROOT);
        if (key.matches("\\d+")) {
            return every((int) SPANS.parse(key));
        }
        if (key.equals("none")) {
            return NODES;
        }
        return Stream.of(IDEAL, NODES, AUTO)
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "Equalizers must be ideal, nodes, auto or a whole number of spans, not \"" + text + "\"."));
    }

    public boolean ideal() {
        return rule == Rule.IDEAL;
    }

    /** What files and the command line call it. */
    public String key() {
        return rule == Rule.EVERY ? String.valueOf(spans) : rule.key();
    }

    /** Such as "none, only ROADMs" or "every 4 spans". */
    public String label() {
        if (rule == Rule.EVERY) {
            return spans == 1 ? "after every span" : "every " + spans + " spans";
        }
        return Character.toLowerCase(rule.label().charAt(0)) + rule.label().substring(1);
    }
}
