package org.spanwise.ui.edit;

import org.spanwise.io.text.Delimited;

/** Cells on their way to a spreadsheet, which would run a name such as =A1 unless an apostrophe guards it. */
public final class ClipboardText {

    private ClipboardText() {}

    public static String cell(String text, boolean number) {
        String guarded = number ? text : Delimited.guard(text);
        return guarded.chars().anyMatch(c -> "\t\n\r\"".indexOf(c) >= 0)
                ? '"' + guarded.replace("\"", "\"\"") + '"'
                : guarded;
    }
}
