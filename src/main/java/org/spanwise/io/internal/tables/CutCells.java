package org.spanwise.io.internal.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.internal.cells.Cells;
import org.spanwise.io.internal.cells.Columns;
import org.spanwise.io.internal.cells.Field;
import org.spanwise.io.internal.cells.ListBlock;
import org.spanwise.io.internal.cells.Remarks;
import org.spanwise.io.internal.network.Cable;
import org.spanwise.io.text.Row;
import org.spanwise.model.Quantity;
import org.spanwise.model.internal.failures.CutTerms;

/** Reads how often a row's link is cut, and the hours that a repair takes. */
final class CutCells {
    private static final Pattern AMOUNT = Pattern.compile("(?i)([+−-]?[\\d.,]+(?:e[+-]?\\d+)?)\\s*(h|hrs?|hours?)?");

    private final ListBlock block;
    private final Remarks remarks;
    private final int cutsColumn;
    private final int repairColumn;

    CutCells(ListBlock block, Columns columns, Remarks remarks) {
        this.block = block;
        this.remarks = remarks;
        cutsColumn = columns.of(Field.CUTS);
        repairColumn = columns.of(Field.REPAIR);
    }

    Cable apply(Cable cable, Row row) {
        return cutsColumn < 0 && repairColumn < 0
                ? cable
                : cable.withPlant(cable.plant()
                        .withCuts(cable.plant()
                                .cuts()
                                .withFigures(
                                        read(row, cutsColumn, CutTerms.CUTS),
                                        read(row, repairColumn, CutTerms.REPAIR))));
    }

    /** A remark in such a column is no reason to refuse the network, but an impossible number is. */
    private @Nullable Double read(Row row, int column, Quantity quantity) {
        Matcher amount = AMOUNT.matcher(row.cell(column));
        if (Cells.isNothing(row.cell(column))) {
            return null;
        }
        if (!amount.matches()) {
            remarks.warn(
                    "Cuts a year and repair hours that are no number were not read, so the usual ones hold",
                    block.sheet().place(row));
            return null;
        }
        return quantity.parse(amount.group(1));
    }
}
