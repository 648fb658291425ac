package org.spanwise.io.importers;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.text.Row;
import org.spanwise.model.InputException;
import org.spanwise.model.Quantity;

/** A list under known headings in a text file or a workbook, read as leniently as a list of links. */
public final class HeadedTable {
    private final Block block;
    private final Remarks remarks;
    private final List<String> keys;
    private final Set<Integer> asked = new HashSet<>();
    private final Map<Integer, Amounts> amounts = new HashMap<>();

    private HeadedTable(Block block, Remarks remarks) {
        this.block = block;
        this.remarks = remarks;
        keys = keys(block.header());
    }

    /**
     * Hands each list to the reader, and returns the warnings. All bad rows are refused together.
     *
     * @param isHeader of a row's headings, each in lower case without spaces or punctuation
     */
    public static List<String> read(byte[] bytes, Predicate<List<String>> isHeader, Consumer<HeadedTable> reader) {
        Source source = new Source(bytes, ImportOptions.DEFAULTS);
        for (Sheet sheet : source.isTable() ? source.sheets() : List.<Sheet>of()) {
            List<Row> rows = sheet.rows();
            int[] starts = IntStream.range(0, rows.size())
                    .filter(n -> rows.get(n).filled() > 1
                            && rows.get(n).cells().stream().noneMatch(Amounts::isAmount)
                            && isHeader.test(keys(rows.get(n))))
                    .toArray();
            for (int n = 0; n < starts.length; n++) {
                HeadedTable table = new HeadedTable(
                        new Block(
                                sheet,
                                Block.Kind.UNNAMED,
                                List.of(),
                                rows.get(starts[n]),
                                rows.subList(starts[n] + 1, n + 1 < starts.length ? starts[n + 1] : rows.size())),
                        source.remarks());
                reader.accept(table);
                IntStream.range(0, table.keys.size())
                        .filter(i -> !table.asked.contains(i)
                                && !table.block.column(i).isEmpty())
                        .forEach(i -> source.remarks().warn("Some columns were not read", table.block.describe(i)));
            }
        }
        source.remarks().check();
        return source.remarks().warnings();
    }

    private static List<String> keys(Row header) {
        return header.cells().stream()
                .map(cell -> String.join("", Heading.words(cell)))
                .toList();
    }

    /** Whether any of these headings matches the pattern. */
    public static boolean any(List<String> keys, String pattern) {
        return keys.stream().anyMatch(key -> key.matches(pattern));
    }

    public boolean has(String pattern) {
        return any(keys, pattern);
    }

    /** Each row but titles and notes. One that is refused is noted with its place, and reading goes on. */
    public void each(Consumer<Row> reader) {
        for (Row row : block.rows()) {
            if (row.filled() > 1) {
                remarks.attempt(place(row), () -> reader.accept(row));
            } else if (row.cells().stream().anyMatch(Amounts::isAmount)) {
                remarks.error(place(row), "The row has a number and nothing else.");
            }
        }
    }

    /** Runs a step that is about this row, and notes a refusal. */
    public void attempt(Row row, String what, Runnable step) {
        remarks.attempt(place(row) + ", " + what, step);
    }

    public void warn(String kind, String example) {
        remarks.warn(kind, example);
    }

    private String place(Row row) {
        return block.sheet().place(row);
    }

    private int column(String pattern) {
        int column = IntStream.range(0, keys.size())
                .filter(i -> keys.get(i).matches(pattern))
                .findFirst()
                .orElse(-1);
        asked.add(column);
        return column;
    }

    /** Empty if the cell is, or there is no such column. */
    public String text(Row row, String pattern) {
        return row.cell(column(pattern));
    }

    public boolean flag(Row row, String pattern, boolean ifBlank) {
        return Cells.flag(text(row, pattern), block.describe(column(pattern)), ifBlank);
    }

    public Optional<Double> number(Row row, String pattern, Quantity quantity) {
        int column = column(pattern);
        UnaryOperator<String> bare = cell -> quantity.unit().isEmpty()
                ? cell
                : cell.replaceFirst("(?i)\\s*" + Pattern.quote(quantity.unit()) + "$", "");
        if (Cells.isNothing(row.cell(column))) {
            return Optional.empty();
        }
        Amounts reader = amounts.computeIfAbsent(
                column,
                key -> new Amounts(
                        Measure.COUNT,
                        1,
                        block.column(column).stream().map(bare).toList(),
                        block.sheet().separator(),
                        remarks));
        double value;
        try {
            value = reader.read(bare.apply(row.cell(column)));
        } catch (InputException e) {
            throw e.at(quantity.label());
        }
        return Optional.of(quantity.check(value));
    }

    public double required(Row row, String pattern, Quantity quantity) {
        return number(row, pattern, quantity).orElseThrow(() -> new InputException(quantity.label() + " is missing."));
    }
}
