package org.spanwise.io.importers;

import java.util.EnumSet;
import java.util.Set;
import org.spanwise.io.ColumnRole;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.importers.Draft.Axes;
import org.spanwise.io.importers.Draft.Site;
import org.spanwise.io.text.Row;

/** Reads a table's list of nodes. */
final class NodeList {
    private NodeList() {}

    static Columns columns(Block block, ImportOptions options, Remarks remarks) {
        Columns columns = Columns.byHeadings(block, Heading::ofNodes, remarks);
        columns.choose(options.columns(), ColumnRole.ListKind.NODES);
        if (!columns.has(Field.ID) && !columns.has(Field.NAME)) {
            columns.put(Field.NAME, 0);
        }
        columns.recognize(
                Field.SITE_TYPE,
                cell -> Heading.words(cell).size() < 4
                        && !cell.matches(".*\\d.*")
                        && Role.of(cell).isPresent());
        return columns;
    }

    static Role role(String type, Remarks remarks) {
        return Role.of(type).orElseGet(() -> {
            remarks.warn(
                    "Site types that are not known were taken as ROADMs; write ILA for an amplifier site, or splice",
                    type);
            return Role.UNSTATED;
        });
    }

    static void read(Block block, ImportOptions options, Draft draft) {
        Columns columns = columns(block, options, draft.remarks);
        Field id = columns.has(Field.ID) ? Field.ID : Field.NAME;
        boolean degrees = columns.has(Field.LATITUDE) && columns.has(Field.LONGITUDE);
        Field x = degrees ? Field.LONGITUDE : Field.X;
        Field y = degrees ? Field.LATITUDE : Field.Y;
        draft.axes = degrees
                ? Axes.DEGREES
                : Heading.words(columns.cell(block.header(), x)).contains("km") ? Axes.KM : Axes.UNSURE;
        Amounts people = columns.amounts(Field.POPULATION, Measure.COUNT, null);
        // Under a heading such as "No regenerators", yes is the ban.
        boolean banning = Heading.any(
                Heading.words(columns.cell(block.header(), Field.REGENERATORS)),
                Set.of("no", "forbid", "forbids", "forbidden", "banned"));
        for (Row row : block.rows()) {
            if (PairRows.TOTAL.matcher(row.cell(0)).matches()
                    && row.equals(block.rows().get(block.rows().size() - 1))) {
                draft.remarks.warn(
                        "Notes and totals were left out", block.sheet().place(row));
                continue;
            }
            String population = columns.cell(row, Field.POPULATION);
            draft.remarks.attempt(
                    block.sheet().place(row),
                    () -> draft.add(new Site(
                            columns.cell(row, id),
                            columns.cell(row, Field.NAME),
                            Cells.position(columns.cell(row, x), columns.cell(row, y)),
                            role(columns.cell(row, Field.SITE_TYPE), draft.remarks)
                                    .withCore(columns.cell(row, Field.CORE)),
                            Cells.isNothing(population) ? 0 : people.read(population))));
            draft.remarks.attempt(block.sheet().place(row), () -> {
                if (Cells.flag(columns.cell(row, Field.REGENERATORS), "regenerators", !banning) == banning) {
                    draft.noRegenerators.add(columns.cell(row, id));
                }
            });
        }
        columns.warnOfUnread(
                EnumSet.of(id, Field.NAME, x, y, Field.CORE, Field.POPULATION, Field.SITE_TYPE, Field.REGENERATORS),
                ColumnRole.ListKind.NODES);
    }
}
