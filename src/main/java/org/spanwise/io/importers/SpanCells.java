package org.spanwise.io.importers;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.text.Row;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;

/** A link list's spans, however it gives them: as a list in one cell, in numbered columns, or as a count. */
final class SpanCells {
    private static final int MOST_SPANS = 2_000;

    private final Columns columns;
    private final Amounts amounts;
    private final Remarks remarks;

    SpanCells(Block block, Columns columns, @Nullable Double chosenFactor, Remarks remarks) {
        this.columns = columns;
        this.remarks = remarks;
        double factor = Optional.ofNullable(chosenFactor)
                .or(() -> Stream.of(Field.SPANS, Field.LENGTH)
                        .flatMap(field ->
                                Measure.LENGTH.factorIn(Heading.words(columns.cell(block.header(), field))).stream())
                        .findFirst())
                .or(() -> Columns.titleUnit(block.above(), Measure.LENGTH, remarks))
                .orElse(1.0);
        amounts = Amounts.plain(Measure.LENGTH, factor, remarks);
    }

    /** @param km null if the row gives no length of the whole link */
    Cable cable(Row row, @Nullable Double km, String place) {
        String lengths = joined(row, Field.SPANS);
        String count = Amounts.whole(columns.cell(row, Field.SPAN_COUNT));
        if (!Cells.isNothing(count) && !Amounts.isAmount(count.split(";", -1)[0])) {
            remarks.warn("Spans that are neither a number nor a list were not read", place);
        } else if (!Cells.isNothing(count) && !lengths.contains(";")) {
            // A column headed just "spans" may hold their lengths.
            boolean counts = count.matches("\\d{1,9}") && (km == null || Math.abs(km - toKm(count)) > 1);
            lengths = counts
                    ? equalSpans(Integer.parseInt(count), lengths, km, place)
                    : lengths.isEmpty() ? count : lengths;
        }
        return Cable.parse(km, lengths, joined(row, Field.SPAN_LOSSES), this::toKm, remarks, place);
    }

    private double toKm(String span) {
        return amounts.read(span.replace(',', '.'));
    }

    private String joined(Row row, Field field) {
        List<Integer> all = columns.all(field);
        if (all.size() == 1) {
            String cell = row.cell(all.get(0));
            // The window's table of links has "auto: 3 × 70.0" for spans that are not listed.
            return Cells.isNothing(cell) || cell.startsWith("auto") ? "" : cell;
        }
        return all.stream()
                .map(row::cell)
                .map(cell -> Cells.isNothing(cell) ? "" : cell)
                .collect(Collectors.joining(";"))
                .replaceFirst(";+$", "");
    }

    private String equalSpans(int count, String each, @Nullable Double km, String place) {
        if (count > MOST_SPANS) {
            throw new InputException("Expected a number of spans, not " + count + ".");
        }
        if (count == 0 || (km == null && each.isEmpty())) {
            return each;
        }
        remarks.warn("Links with a number of spans were cut into that many equal ones", place);
        return String.join(";", Collections.nCopies(count, km == null ? each : Numbers.plain(km / count) + " km"));
    }
}
