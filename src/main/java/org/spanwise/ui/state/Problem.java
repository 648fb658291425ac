package org.spanwise.ui.state;

/**
 * Something that would spoil a study.
 *
 * @param cause what a click on it selects
 */
public record Problem(Severity severity, String message, Selection cause) {
    /** An error keeps a study from giving an answer; a warning makes the answer doubtful. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem warning(String message, Selection cause) {
        return new Problem(Severity.WARNING, message, cause);
    }

    public static Problem error(String message, Selection cause) {
        return new Problem(Severity.ERROR, message, cause);
    }
}
