package org.spanwise.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.io.table.Table;

/**
 * Makes a table fit the page without breaking a word: by smaller type, then by wrapping short cells too, and at last by
 * dealing its columns out over several tables that each repeat the first.
 *
 * @param unwrapped whether cells of a few words can stay on one line
 */
record TableFit(Table table, boolean dense, boolean unwrapped) {
    /** A word longer than this may be broken, since no table could hold a few of them. */
    private static final int LONGEST_WORD = 30;

    private static final int SHORT_CELL = 22;
    private static final int MOST_AIRY_COLUMNS = 13;
    private static final Pattern SPACES = Pattern.compile("[ \\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]");
    // The sizes of report.css in pixels, and the widths of letters in em of the widest font that a PDF may get.
    private static final double AIRY_PX = 10;
    private static final double DENSE_PX = 8.67;
    private static final double AIRY_PADDING_PX = 10;
    private static final double DENSE_PADDING_PX = 5;
    private static final double LETTER_EM = 0.62;
    private static final double NARROW_EM = 0.34;
    private static final double WIDE_EM = 0.95;
    private static final double BOLD = 1.13;

    static List<TableFit> of(Table table) {
        int count = table.columns().size();
        for (TableFit fit : List.of(
                new TableFit(table, count > MOST_AIRY_COLUMNS, true),
                new TableFit(table, true, true),
                new TableFit(table, true, false))) {
            if (count <= 2
                    || IntStream.range(0, count).mapToDouble(fit::leastWidthPx).sum() <= Pdf.TEXT_WIDTH_PX) {
                return List.of(fit);
            }
        }
        int middle = count / 2 + 1;
        return Stream.of(IntStream.range(0, middle), IntStream.concat(IntStream.of(0), IntStream.range(middle, count)))
                .flatMap(columns -> of(only(table, columns.boxed().toList())).stream())
                .toList();
    }

    static Table only(Table table, List<Integer> columns) {
        return new Table(
                table.title(),
                columns.stream().map(table.columns()::get).toList(),
                table.rows().stream()
                        .map(row -> columns.stream().map(row::get).toList())
                        .toList());
    }

    boolean staysOnOneLine(int column, String text) {
        return unwrapped && column > 0 && text.length() <= SHORT_CELL && text.contains(" ");
    }

    static boolean hasOverlongWord(String text) {
        return SPACES.splitAsStream(text).anyMatch(word -> word.length() > LONGEST_WORD);
    }

    private double leastWidthPx(int index) {
        Table.Column column = table.columns().get(index);
        double cellsEm = table.rows().stream()
                .map(row -> column.show(row.get(index)))
                .distinct()
                .mapToDouble(text -> staysOnOneLine(index, text) ? widthEm(text) : widestWordEm(text))
                .max()
                .orElse(0);
        double em = Math.max(cellsEm, Math.max(BOLD * widestWordEm(column.name()), widestWordEm(column.unit())));
        return dense ? em * DENSE_PX + DENSE_PADDING_PX : em * AIRY_PX + AIRY_PADDING_PX;
    }

    private static double widestWordEm(String text) {
        return SPACES.splitAsStream(text)
                .mapToDouble(word -> widthEm(word.substring(0, Math.min(word.length(), LONGEST_WORD))))
                .max()
                .orElse(1);
    }

    private static double widthEm(String text) {
        return text.chars()
                .mapToDouble(letter -> " .,-fijlrtI".indexOf(letter) >= 0
                        ? NARROW_EM
                        : "mwMW%".indexOf(letter) >= 0 || letter > 0x2000 ? WIDE_EM : LETTER_EM)
                .sum();
    }
}
