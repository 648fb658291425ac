package org.spanwise.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.spanwise.model.Choice;
import org.spanwise.model.InputException;
import org.spanwise.model.Quantity;

/** Reads an option's text, so that a refusal names the option as well as the setting and its range. */
final class Flags {
    private Flags() {}

    static <T> T read(String flag, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e.at(flag);
        }
    }

    static double number(String flag, Quantity quantity, String text) {
        return read(flag, () -> quantity.parse(text));
    }

    /** A comma list of choices, without repeats. */
    static <C extends Enum<C> & Choice> List<C> choices(String flag, Class<C> type, String text) {
        return Arrays.stream(text.split(",", -1))
                .map(key -> Choice.parse(type, flag, key))
                .distinct()
                .toList();
    }

    /** The two sides of NAME=VALUE. */
    static Map.Entry<String, String> assignment(String text, String example) {
        int at = text.indexOf('=');
        if (at < 0) {
            throw new InputException("Expected a name, = and a value, such as " + example + ", not \"" + text + "\".");
        }
        return Map.entry(text.substring(0, at).strip(), text.substring(at + 1));
    }
}
