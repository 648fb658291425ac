package org.spanwise.ui.results.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spanwise.chart.Picture;
import org.spanwise.io.table.Table;

/** Pictures, and tables by file name, to be saved together. */
public record Exhibits(List<Picture> pictures, Map<String, Table> tables) {
    public static final Exhibits NONE = new Exhibits(List.of(), Map.of());

    public Exhibits and(Exhibits more) {
        Map<String, Table> all = new LinkedHashMap<>(tables);
        all.putAll(more.tables);
        return new Exhibits(
                Stream.concat(pictures.stream(), more.pictures.stream()).toList(), all);
    }
}
