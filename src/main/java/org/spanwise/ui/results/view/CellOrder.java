package org.spanwise.ui.results.view;

import java.util.Comparator;
import org.spanwise.io.table.Table;

/** Sorts numbers by value, and after them text without regard to case. */
final class CellOrder {
    static final Comparator<Table.Cell> NATURAL = Comparator.<Table.Cell>comparingDouble(
                    cell -> cell instanceof Table.Amount amount ? amount.value() : Double.POSITIVE_INFINITY)
            .thenComparing(cell -> cell instanceof Table.Text text ? text.value() : "", String.CASE_INSENSITIVE_ORDER);

    private CellOrder() {}
}
