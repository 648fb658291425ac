package org.spanwise.io.importers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.spanwise.io.text.Row;

/** What a graph file says of one node or edge, by keys in lower case without spaces, hyphens or underscores. */
final class Attributes {
    private static final int MOST_COLUMNS = 200;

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
        String key = key(spelling);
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

    /** The items as a table: a row for each, and a column for each key. */
    static Block table(List<Attributes> items) {
        Map<String, String> keys = new LinkedHashMap<>();
        items.forEach(item -> item.spellings.forEach((key, spelling) -> {
            if (keys.size() < MOST_COLUMNS) {
                keys.putIfAbsent(key, spelling);
            }
        }));
        // Two cells that say nothing keep a row with one attribute from counting as a note.
        BiFunction<String, Stream<String>, Row> row = (filler, cells) ->
                new Row(0, Stream.concat(Stream.of(filler, filler), cells).toList());
        return new Block(
                new Sheet("", ',', List.of()),
                Block.Kind.PAIRS,
                List.of(),
                row.apply("id", keys.values().stream()),
                items.stream()
                        .map(item -> row.apply("-", keys.keySet().stream().map(key -> Row.trim(item.get(key)))))
                        .toList());
    }

    static String key(String spelling) {
        return spelling.toLowerCase(Locale.ROOT)
                .replace("_", "")
                .replace(" ", "")
                .replace("-", "");
    }

    /** The kind of site that the first attribute with a known one names. */
    Role role() {
        return spellings.entrySet().stream()
                .filter(entry -> Heading.ofNodes(entry.getValue()).field() == Field.SITE_TYPE)
                .flatMap(entry -> Role.of(get(entry.getKey())).stream())
                .filter(role -> role != Role.UNSTATED)
                .findFirst()
                .orElse(Role.UNSTATED);
    }
}
