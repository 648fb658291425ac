package org.spanwise.io.importers;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.spanwise.io.importers.Draft.Flow;
import org.spanwise.model.InputException;

/** Reads a list of demands or a traffic matrix from a table. */
final class DemandTable {
    private DemandTable() {}

    /** Returns whether it was a list. */
    static boolean read(Source source, Draft draft) {
        List<Sheet> sheets = source.sheets().stream()
                .sorted(Comparator.comparing(
                        sheet -> !TableImporter.TRAFFIC.matcher(sheet.name()).matches()))
                .toList();
        for (Sheet sheet : sheets) {
            Optional<Matrix> matrix = Matrix.in(sheet);
            List<Block> lists = matrix.isPresent()
                    ? List.of()
                    : Block.in(sheet).stream()
                            .filter(block ->
                                    block.kind() != Block.Kind.NODES && (block.has(Field.RATE) || !hasLengths(block)))
                            .toList();
            matrix.ifPresent(found -> found.each(
                    Measure.RATE,
                    null,
                    draft.remarks,
                    (from, to, gbps, place) -> draft.flows.add(new Flow(from, to, gbps, place))));
            lists.forEach(block -> read(block, draft));
            if (matrix.isPresent() || !lists.isEmpty()) {
                if (sheets.size() > 1) {
                    draft.remarks.warn("Only the sheet " + sheet.name() + " was read.");
                }
                return matrix.isEmpty();
            }
        }
        throw new InputException("No demands were found. Expected the columns from, to and Gb/s, or a matrix.");
    }

    private static boolean hasLengths(Block block) {
        return block.header().cells().stream().map(Heading::ofPairs).anyMatch(new Heading(Field.LENGTH, true)::equals);
    }

    private static void read(Block block, Draft draft) {
        Columns columns = Columns.byHeadings(block, Heading::ofPairs, draft.remarks);
        columns.guessEnds();
        if (!columns.has(Field.RATE) && columns.has(Field.LENGTH)) {
            columns.put(Field.RATE, columns.of(Field.LENGTH));
        } else if (!columns.has(Field.RATE)) {
            columns.guess(Field.RATE, Measure.RATE);
        }
        if (!columns.has(Field.RATE)) {
            throw new InputException("Expected a column of rates in Gb/s.").at(block.place());
        }
        Amounts rates = columns.amounts(Field.RATE, Measure.RATE, null);
        PairRows.each(
                block,
                columns,
                Field.RATE,
                draft.remarks,
                row -> draft.flows.add(new Flow(
                        columns.cell(row, Field.FROM),
                        columns.cell(row, Field.TO),
                        rates.read(columns.cell(row, Field.RATE)),
                        block.sheet().place(row))));
        columns.warnOfUnread(EnumSet.of(Field.FROM, Field.TO, Field.RATE));
    }
}
