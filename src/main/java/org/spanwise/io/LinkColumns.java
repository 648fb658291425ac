package org.spanwise.io;

import java.util.List;
import java.util.Map;

/** The headings of a link list, and which column is read for what. */
public record LinkColumns(List<String> headings, Map<ColumnRole, Integer> chosen) {
    public LinkColumns {
        headings = List.copyOf(headings);
        chosen = Map.copyOf(chosen);
    }
}
