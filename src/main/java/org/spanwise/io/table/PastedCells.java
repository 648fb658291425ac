package org.spanwise.io.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spanwise.io.text.Delimited;
import org.spanwise.io.text.Row;

/** The cells in text from the clipboard. */
public final class PastedCells {
    // One cell, although it holds commas or semicolons: 394,5 or 62;48,5;71.
    private static final Pattern NUMBERS = Pattern.compile("(?:\\s*+[+-]?\\d++(?:[.,]\\d++)?+\\s*+(?:;|$))*+");

    private PastedCells() {}

    /**
     * Rows of trimmed cells, all of one width. Spreadsheets split cells by tabs; text with none is split by semicolons
     * or commas where every line agrees on it. Blank rows are kept, except at the end.
     */
    public static List<List<String>> parse(String text) {
        List<Row> rows = split(text, '\t');
        if (text.indexOf('\t') < 0
                && !text.lines().allMatch(line -> NUMBERS.matcher(line).matches())) {
            rows = Delimited.separators(text).stream()
                    .map(separator -> split(text, separator))
                    .filter(PastedCells::regular)
                    .findFirst()
                    .orElse(rows);
        }
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return rows.stream()
                .map(row -> IntStream.range(0, width).mapToObj(row::cell).toList())
                .toList();
    }

    private static List<Row> split(String text, char separator) {
        List<Row> rows = Delimited.rows(text, separator, Integer.MAX_VALUE);
        int end = rows.size();
        while (end > 0 && rows.get(end - 1).filled() == 0) {
            end--;
        }
        return rows.subList(0, end);
    }

    /** A lone "Washington, DC" is a name, not two cells. */
    private static boolean regular(List<Row> rows) {
        int[] widths = rows.stream()
                .filter(row -> row.filled() > 0)
                .mapToInt(row -> row.cells().size())
                .distinct()
                .toArray();
        return widths.length == 1 && widths[0] > (rows.size() == 1 ? 2 : 1);
    }
}
