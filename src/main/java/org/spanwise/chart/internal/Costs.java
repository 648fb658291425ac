package org.spanwise.chart.internal;

import org.spanwise.io.table.Table;
import org.spanwise.model.internal.bill.BillBasis;

/** The column and the axis of a design's costs, in the unit of its bill. */
public final class Costs {
    private Costs() {}

    public static Table.Column column(String name, BillBasis basis) {
        return new Table.Column(name, basis.currency(), basis.decimals());
    }

    public static Axis.Numeric axis(BillBasis basis) {
        return new Axis.Numeric(column("Cost", basis), Axis.Scale.MONEY);
    }
}
