package org.spanwise.io;

import org.spanwise.model.Choice;

/** What a column of a link list holds. */
public enum ColumnRole implements Choice {
    FROM("From", "The node at one end."),
    TO("To", "The node at the other end."),
    LENGTH("Length", "The length of the link."),
    CABLE("Cable", "A name that tells parallel links apart."),
    SPANS("Span lengths", "The length of each span, split by semicolons."),
    SPAN_LOSSES("Span losses", "The measured loss of each span in dB, split by semicolons.");

    private final String label;
    private final String help;

    ColumnRole(String label, String help) {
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
