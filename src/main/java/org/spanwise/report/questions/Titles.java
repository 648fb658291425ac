package org.spanwise.report.questions;

import org.spanwise.io.table.Table;

/** A workbook names its sheets by the tables' titles, so a table that appears twice needs another. */
final class Titles {
    private Titles() {}

    static Table of(String title, Table table) {
        return new Table(title, table.columns(), table.rows());
    }
}
