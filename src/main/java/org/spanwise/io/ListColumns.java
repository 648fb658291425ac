package org.spanwise.io;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The headings of one of a file's lists, and which column is read for what.
 *
 * @param further the columns that are read together with a role's own, such as "Span 2 (km)" with "Span 1 (km)"
 */
public record ListColumns(
        ColumnRole.ListKind kind,
        List<String> headings,
        Map<ColumnRole, Integer> chosen,
        Map<Integer, ColumnRole> further) {
    public ListColumns {
        headings = List.copyOf(headings);
        chosen = Map.copyOf(chosen);
        further = Map.copyOf(further);
    }

    public Optional<ColumnRole> roleOf(int column) {
        return chosen.entrySet().stream()
                .filter(entry -> entry.getValue() == column)
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.ofNullable(further.get(column)));
    }

    /** With this column not read, and every role settled. */
    public ListColumns without(int column) {
        ColumnRole any = ColumnRole.of(kind).get(0);
        return roleOf(column)
                .map(role -> with(role, ColumnRole.NONE))
                .orElseGet(() -> with(any, chosen.getOrDefault(any, ColumnRole.NONE)));
    }

    /** With one role changed, and every other settled as it is: to its column, or to {@link ColumnRole#NONE}. */
    public ListColumns with(ColumnRole role, int column) {
        Map<ColumnRole, Integer> all = new EnumMap<>(ColumnRole.class);
        ColumnRole.of(kind)
                .forEach(each -> all.put(
                        each,
                        chosen.getOrDefault(each, column) == column
                                ? ColumnRole.NONE
                                : chosen.getOrDefault(each, column)));
        all.put(role, column);
        // A group of columns holds only while none of them is touched.
        Set<ColumnRole> touched = EnumSet.of(role, roleOf(column).orElse(role));
        Map<Integer, ColumnRole> left = new HashMap<>(further);
        left.values().removeAll(touched);
        return new ListColumns(kind, headings, all, left);
    }
}
