package org.spanwise.ui.edit;

import java.util.regex.Pattern;

/** Cells on their way to and from a spreadsheet, which would run a name such as =A1 unless an apostrophe guards it. */
public final class ClipboardText {
    private static final Pattern FORMULA = Pattern.compile("'*[=+@-].*", Pattern.DOTALL);

    private ClipboardText() {}

    public static String cell(String text, boolean number) {
        String guarded = !number && FORMULA.matcher(text).matches() ? "'" + text : text;
        return guarded.chars().anyMatch(c -> "\t\n\r\"".indexOf(c) >= 0)
                ? '"' + guarded.replace("\"", "\"\"") + '"'
                : guarded;
    }

    static String unguarded(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).matches() ? text.substring(1) : text;
    }
}
