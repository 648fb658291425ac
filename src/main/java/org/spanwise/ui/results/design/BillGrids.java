package org.spanwise.ui.results.design;

import static org.spanwise.ui.results.internal.GridColumns.number;
import static org.spanwise.ui.results.internal.GridColumns.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spanwise.io.internal.equipment.PriceSheet;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.PairTerms;
import org.spanwise.model.internal.bill.Part;
import org.spanwise.model.internal.bill.PriceList;
import org.spanwise.model.internal.bill.SparePairs;
import org.spanwise.ui.edit.Column;
import org.spanwise.ui.edit.Grid;

/** The tables of the bill's dialog. */
final class BillGrids {
    private static final String NOT_USED = "(not used)";

    private BillGrids() {}

    static Grid<BillDraft.PriceRow> prices(BillDraft draft) {
        return new Grid<>(
                List.of(
                        text(
                                "Part",
                                "What a design can buy.",
                                270,
                                row -> row.part().name(),
                                null),
                        number(
                                PriceList.PRICE,
                                BillDraft.PriceRow::price,
                                (row, price) -> new BillDraft.PriceRow(row.part(), row.partNumber(), price)),
                        text(
                                "Part number",
                                "The vendor's. It is kept with the price.",
                                150,
                                BillDraft.PriceRow::partNumber,
                                (row, number) -> {
                                    if (row.price() == null && !number.isBlank()) {
                                        throw new InputException("Give the part's price first.");
                                    }
                                    return new BillDraft.PriceRow(row.part(), number, row.price());
                                }),
                        text("With no price", "What holds while the price is blank.", 220, draft::otherwise, null)),
                null,
                null);
    }

    static Grid<BillDraft.LinkRow> links(Topology topology) {
        return new Grid<>(
                List.of(
                        text("Link", "Its two ends.", 270, row -> topology.label(row.link()), null),
                        number(
                                SparePairs.COUNT,
                                row -> (double) row.sparePairs(),
                                (row, count) ->
                                        new BillDraft.LinkRow(row.link(), count == null ? 0 : count.intValue())),
                        number(
                                PairTerms.LEASE,
                                link -> pair(link).leasePerYear(),
                                (link, lease) -> with(
                                        link,
                                        new PairTerms(
                                                lease,
                                                pair(link).currency(),
                                                pair(link).pmdPs()))),
                        text(
                                "Currency",
                                "Of the lease. A blank is the bill's own.",
                                100,
                                link -> pair(link).currency(),
                                (link, code) -> with(
                                        link,
                                        new PairTerms(
                                                pair(link).leasePerYear(),
                                                code,
                                                pair(link).pmdPs()))),
                        number(
                                PairTerms.PMD,
                                link -> pair(link).pmdPs(),
                                (link, pmdPs) -> with(
                                        link,
                                        new PairTerms(
                                                pair(link).leasePerYear(),
                                                pair(link).currency(),
                                                pmdPs)))),
                null,
                null);
    }

    private static PairTerms pair(BillDraft.LinkRow row) {
        return row.link().plant().pair();
    }

    private static BillDraft.LinkRow with(BillDraft.LinkRow row, PairTerms pair) {
        return new BillDraft.LinkRow(row.link().withPlant(row.link().plant().withPair(pair)), row.sparePairs());
    }

    static Grid<PriceSheet.Line> preview(List<Part> parts) {
        List<String> choices = Stream.concat(Stream.of(NOT_USED), parts.stream().map(Part::name))
                .toList();
        Function<PriceSheet.Line, String> part = line -> line.part().isEmpty() ? NOT_USED : line.part();
        return new Grid<>(
                List.of(
                        text("Item", "As the list names it.", 220, PriceSheet.Line::item, null),
                        text(
                                "Part number",
                                "The vendor's.",
                                130,
                                line -> line.quote().partNumber(),
                                null),
                        text(
                                "Price",
                                "Of one unit.",
                                90,
                                line -> Numbers.plain(line.quote().price()),
                                null),
                        new Column<>(
                                new Column.Heading("Taken for", "", "The part that gets this price.", 280),
                                Column.Kind.CHOICE,
                                part,
                                part,
                                (line, name) -> {
                                    if (!name.isEmpty() && !choices.contains(name)) {
                                        throw new InputException(
                                                "There is no part \"" + name + "\". Choose one from the list.");
                                    }
                                    return new PriceSheet.Line(
                                            line.item(), line.quote(), name.equals(NOT_USED) ? "" : name);
                                },
                                () -> choices,
                                List.of())),
                null,
                null);
    }
}
