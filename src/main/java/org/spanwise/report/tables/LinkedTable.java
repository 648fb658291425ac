package org.spanwise.report.tables;

import java.util.List;
import org.spanwise.io.table.Table;

/** A table in which each row belongs to a link. */
public record LinkedTable(Table table, List<Integer> linkIdByRow) {}
