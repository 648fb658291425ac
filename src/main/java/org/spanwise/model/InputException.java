package org.spanwise.model;

/** Input that the planner can correct. The message names the cause and the place, and is shown as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same complaint, prefixed with where it arose. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
