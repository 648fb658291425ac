package org.spanwise.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spanwise.io.table.Table;

/** A table as aligned text: names over units, numbers to the right. */
final class TextTable {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private TextTable() {}

    static List<String> lines(Table table) {
        List<Table.Column> columns = table.columns();
        List<List<String>> cells = new ArrayList<>();
        cells.add(columns.stream().map(Table.Column::name).toList());
        if (columns.stream().anyMatch(column -> !column.unit().isEmpty())) {
            cells.add(columns.stream().map(Table.Column::unit).toList());
        }
        for (List<Table.Cell> row : table.rows()) {
            // A name with a line break or an escape code in it must not act on the terminal.
            cells.add(IntStream.range(0, row.size())
                    .mapToObj(c ->
                            CONTROL.matcher(columns.get(c).show(row.get(c))).replaceAll(" "))
                    .toList());
        }
        List<StringBuilder> lines =
                cells.stream().map(row -> new StringBuilder()).toList();
        for (int c = 0; c < columns.size(); c++) {
            int column = c;
            boolean numeric = table.rows().stream().anyMatch(row -> row.get(column) instanceof Table.Amount);
            int width =
                    cells.stream().mapToInt(row -> width(row.get(column))).max().orElseThrow();
            for (int r = 0; r < cells.size(); r++) {
                String text = cells.get(r).get(c);
                String padding = " ".repeat(width - width(text));
                lines.get(r).append(numeric ? padding + text : text + padding).append("  ");
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }

    private static int width(String text) {
        int width = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            width += width(text.codePointAt(at));
        }
        return width;
    }

    /** Terminals give East Asian characters two cells, and combining marks none. */
    private static int width(int c) {
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return (c >= 0x2E80 && c <= 0xD7A3)
                        || (c >= 0xF900 && c <= 0xFAFF)
                        || (c >= 0xFF01 && c <= 0xFF60)
                        || c >= 0x1F300
                ? 2
                : 1;
    }
}
