package org.spanwise.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.spanwise.io.text.Delimited;
import org.spanwise.model.Numbers;

/** Tables as RFC 4180 CSV in UTF-8, with decimal points. */
final class CsvTables {
    private CsvTables() {}

    static byte[] bytes(List<Table> tables) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            for (int i = 0; i < tables.size(); i++) {
                Table table = tables.get(i);
                if (i > 0) {
                    csv.writeRecord("");
                }
                if (tables.size() > 1) {
                    csv.writeRecord(Delimited.guard(table.title()));
                }
                csv.writeRecord(table.columns().stream()
                        .map(column -> Delimited.guard(column.heading()))
                        .toList());
                table.rows()
                        .forEach(row -> csv.writeRecord(
                                row.stream().map(CsvTables::text).toList()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Excel reads UTF-8 only after a byte-order mark, which plain ASCII does without.
        String mark = text.toString().chars().allMatch(c -> c < 128) ? "" : "\uFEFF";
        return (mark + text).getBytes(StandardCharsets.UTF_8);
    }

    private static String text(Table.Cell cell) {
        return cell instanceof Table.Amount amount
                ? Numbers.plain(amount.value())
                : Delimited.guard(((Table.Text) cell).value());
    }
}
