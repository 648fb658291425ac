package org.spanwise.ui.results.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.io.table.Table;
import org.spanwise.ui.edit.ClipboardText;

/** A table as the text that spreadsheets paste. */
final class TabSeparated {

    private TabSeparated() {}

    /** Numbers are as they are shown. */
    static String of(Table table) {
        List<Table.Column> columns = table.columns();
        Stream<Stream<String>> rows = table.rows().stream()
                .map(row -> IntStream.range(0, columns.size())
                        .mapToObj(i -> ClipboardText.cell(
                                columns.get(i).show(row.get(i)), row.get(i) instanceof Table.Amount)));
        return Stream.concat(
                        Stream.of(columns.stream().map(column -> ClipboardText.cell(column.heading(), false))), rows)
                .map(cells -> cells.collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }
}
