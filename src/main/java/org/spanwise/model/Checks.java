package org.spanwise.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that several records share. */
final class Checks {
    private Checks() {}

    static void named(String name, String what) {
        if (name.isBlank()) {
            throw new InputException("A " + what + " needs a name.");
        }
    }

    static <T> void distinct(List<T> items, Function<T, Object> key, String complaint) {
        Set<Object> seen = new HashSet<>();
        for (T item : items) {
            if (!seen.add(key.apply(item))) {
                throw new InputException(complaint + " \"" + key.apply(item) + "\".");
            }
        }
    }

    static void optional(Quantity quantity, @Nullable Double value) {
        if (value != null) {
            quantity.check(value);
        }
    }
}
