package org.spanwise.io.text;

import org.spanwise.model.InputException;
import org.spanwise.model.Limits;

/** The limit on how deep a file's structures go. */
final class Nesting {
    private Nesting() {}

    static void check(int depth, int line) {
        if (depth > Limits.NESTING_DEPTH) {
            throw new InputException("Line " + line + ": The file is nested too deeply. The limit is "
                    + Limits.NESTING_DEPTH + " levels.");
        }
    }
}
