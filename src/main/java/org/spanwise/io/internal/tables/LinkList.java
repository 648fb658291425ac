package org.spanwise.io.internal.tables;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.ColumnRole;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.internal.attributes.LinkCells;
import org.spanwise.io.internal.cells.Amounts;
import org.spanwise.io.internal.cells.Cells;
import org.spanwise.io.internal.cells.Columns;
import org.spanwise.io.internal.cells.Field;
import org.spanwise.io.internal.cells.Heading;
import org.spanwise.io.internal.cells.ListBlock;
import org.spanwise.io.internal.cells.Measure;
import org.spanwise.io.internal.cells.Remarks;
import org.spanwise.io.internal.network.Cable;
import org.spanwise.io.internal.network.NodeNames;
import org.spanwise.io.internal.network.ParsedNetwork;
import org.spanwise.io.internal.network.ParsedNetwork.Arc;
import org.spanwise.io.internal.network.SiteRole;
import org.spanwise.io.text.Row;
import org.spanwise.model.Position;

/** Reads a table's list of links. */
final class LinkList {
    private LinkList() {}

    /** @param placed whether the nodes have positions, so that the list needs no lengths */
    static Columns columns(ListBlock block, ImportOptions options, boolean placed, Remarks remarks) {
        Columns columns = Columns.byHeadings(block, Heading::ofPairs, remarks);
        if (!columns.choose(options.columns(), ColumnRole.ListKind.LINKS)) {
            columns.guessEnds();
            columns.settleLength();
            boolean needless = block.kind() == ListBlock.Kind.PAIRS && (placed || columns.has(Field.FROM_LATITUDE));
            if (columns.isOpen(Field.LENGTH) && !columns.has(Field.SPANS) && !needless) {
                columns.guess(Field.LENGTH, Measure.LENGTH);
            }
        }
        LinkCells.settle(block, columns, remarks);

        return columns;
    }

    static @Nullable Double factor(ImportOptions options) {
        return options.unit() == null ? null : options.unit().toKm(1);
    }

    static void read(ListBlock block, ImportOptions options, NodeNames names, ParsedNetwork parsed) {
        Remarks remarks = parsed.remarks;
        Columns columns = columns(
                block, options, parsed.sites.values().stream().anyMatch(site -> site.position() != null), remarks);
        Amounts lengths = columns.amounts(Field.LENGTH, Measure.LENGTH, factor(options));
        SpanCells spans = new SpanCells(block, columns, factor(options), remarks);
        LinkCells details = new LinkCells(block, columns, parsed);
        PairCells pairs = new PairCells(block, columns, remarks);
        CutCells cuts = new CutCells(block, columns, remarks);
        Function<Row, @Nullable Position> from = positions(block, columns, Field.FROM_LONGITUDE, Field.FROM_LATITUDE);
        Function<Row, @Nullable Position> to = positions(block, columns, Field.TO_LONGITUDE, Field.TO_LATITUDE);
        parsed.listsSpans |= block.sheet().titles(block.above()).stream()
                .anyMatch(title -> Heading.words(title).contains("spans"));
        PairRows.each(block, columns, Field.LENGTH, remarks, row -> {
            Function<Field, String> cell = field -> columns.cell(row, field);
            String place = block.sheet().place(row);
            String length = cell.apply(Field.LENGTH);
            Cable cable = spans.cable(row, Cells.isNothing(length) ? null : lengths.read(length), place);
            String start = names.id(cell.apply(Field.FROM), from.apply(row));
            String end = names.id(cell.apply(Field.TO), to.apply(row));
            Arc arc = new Arc(
                    start,
                    end,
                    true,
                    details.apply(
                            cuts.apply(pairs.apply(cable.withName(cell.apply(Field.CABLE)), row), row),
                            row,
                            cell.apply(Field.FROM) + " – " + cell.apply(Field.TO),
                            equalizer -> parsed.equalizers.put(end, equalizer)),
                    place);
            parsed.arcs.add(arc);
            parsed.suggest(start, SiteRole.read(cell.apply(Field.FROM_TYPE), remarks));
            parsed.suggest(end, SiteRole.read(cell.apply(Field.TO_TYPE), remarks));
            parsed.equalizers.readType(start, cell.apply(Field.FROM_TYPE));
            parsed.equalizers.readType(end, cell.apply(Field.TO_TYPE));
        });
        Set<Field> read = EnumSet.complementOf(EnumSet.of(Field.RATE, Field.QUANTITY));
        // Half a position is none, and a list of nodes has the last word on theirs.
        Stream.of(List.of(Field.FROM_LONGITUDE, Field.FROM_LATITUDE), List.of(Field.TO_LONGITUDE, Field.TO_LATITUDE))
                .filter(pair -> names.areListed() || !pair.stream().allMatch(columns::has))
                .forEach(pair -> pair.forEach(read::remove));
        columns.warnOfUnread(read, ColumnRole.ListKind.LINKS);
    }

    private static Function<Row, @Nullable Position> positions(ListBlock block, Columns columns, Field x, Field y) {
        Axis east = new Axis(columns.cell(block.header(), x), true);
        Axis north = new Axis(columns.cell(block.header(), y), true);
        return row -> Axis.position(east, columns.cell(row, x), north, columns.cell(row, y));
    }
}
