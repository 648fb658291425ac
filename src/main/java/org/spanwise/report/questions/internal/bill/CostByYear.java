package org.spanwise.report.questions.internal.bill;

import java.util.List;
import java.util.stream.Stream;
import org.spanwise.chart.Figure;
import org.spanwise.chart.Pen;
import org.spanwise.chart.internal.Axis;
import org.spanwise.chart.internal.Bars;
import org.spanwise.chart.internal.Costs;
import org.spanwise.design.Design;
import org.spanwise.io.table.Table;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.CostKind;

/** What a design pays in each year for each kind of part, with no discount. */
public record CostByYear(DesignStudy study, Design design) {
    private String title() {
        return "Cost by year and kind of part" + BillWords.inTitle(design);
    }

    public Figure figure() {
        List<CostKind> kinds = CostKind.in(design);
        return new Figure(
                "design-cost-by-kind",
                title(),
                design.strategy().label() + ", " + design.basis().scope().key() + " bill",
                new Bars(
                        new Axis.Names(
                                "Year",
                                design.years().stream()
                                        .map(year -> String.valueOf(year.year()))
                                        .toList()),
                        Costs.axis(design.basis()),
                        (kinds.isEmpty() ? List.of(CostKind.TRANSCEIVERS) : kinds)
                                .stream()
                                        .map(kind -> new Bars.Group(
                                                kind.label(),
                                                Pen.other(kind.ordinal()),
                                                design.years().stream()
                                                        .mapToDouble(year -> kind.cost(design, year.year()))
                                                        .toArray()))
                                        .toList(),
                        Bars.Layout.LYING_STACKED));
    }

    public Table table() {
        List<CostKind> kinds = CostKind.in(design);
        return new Table(
                title(),
                Stream.concat(
                                Stream.of(Table.Column.text("Year")),
                                kinds.stream().map(kind -> Costs.column(kind.label(), design.basis())))
                        .toList(),
                design.years().stream()
                        .map(year -> Table.row(Stream.<Object>concat(
                                        Stream.of(year.year()),
                                        kinds.stream().map(kind -> kind.cost(design, year.year())))
                                .toArray()))
                        .toList());
    }
}
