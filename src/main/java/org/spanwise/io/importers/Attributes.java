package org.spanwise.io.importers;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** What a graph file says of one node or edge, by keys in lower case without spaces, hyphens or underscores. */
final class Attributes {
    private final String place;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> spellings = new LinkedHashMap<>();

    Attributes(String place) {
        this.place = place;
    }

    String place() {
        return place;
    }

    /** Of two values for a key, the first stands. A blank one is none. */
    void put(String spelling, String value) {
        String key = spelling.toLowerCase(Locale.ROOT)
                .replace("_", "")
                .replace(" ", "")
                .replace("-", "");
        if (!value.isBlank() && values.putIfAbsent(key, value) == null) {
            spellings.put(key, spelling);
        }
    }

    void replace(String key, String value) {
        values.replace(key, value);
    }

    /** The first of the keys that has a value; empty if none has. */
    String get(String... keys) {
        for (String key : keys) {
            String value = values.get(key);
            if (value != null) {
                return value;
            }
        }
        return "";
    }

    /** Each key as the file spells it. */
    Map<String, String> spellings() {
        return spellings;
    }
}
