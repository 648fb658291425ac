package org.spanwise.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** One of a fixed set of options. */
public interface Choice {
    /** The name of the enum constant. */
    String name();

    /** What the window and reports call it. */
    String label();

    /** One sentence that explains it. */
    String help();

    /** What files and the command line call it, such as {@code min-max-f}. */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds an option by key, or throws an {@link InputException} that lists the keys. */
    static <C extends Enum<C> & Choice> C parse(Class<C> type, String what, String key) {
        for (C choice : type.getEnumConstants()) {
            if (choice.key().equalsIgnoreCase(key.strip())) {
                return choice;
            }
        }
        String keys = Arrays.stream(type.getEnumConstants()).map(c -> c.key()).collect(Collectors.joining(", "));
        throw new InputException(what + " must be one of " + keys + ", not \"" + key + "\".");
    }
}
