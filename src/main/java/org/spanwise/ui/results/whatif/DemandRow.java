package org.spanwise.ui.results.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.spanwise.model.Demand;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.ui.edit.Column;
import org.spanwise.ui.edit.Grid;

/** A line of the demand list while it is being typed; an end is blank until it has been named. */
record DemandRow(String from, String to, double gbps) {
    static final DemandRow BLANK = new DemandRow("", "", 400);

    static List<DemandRow> of(Scenario scenario) {
        Topology topology = scenario.topology();
        return scenario.demands().stream()
                .map(demand -> new DemandRow(
                        topology.node(demand.from()).name(),
                        topology.node(demand.to()).name(),
                        demand.gbps()))
                .toList();
    }

    /** Rows with no names are left out; any other that is not a demand is refused by its number. */
    static List<Demand> demands(List<DemandRow> rows, Topology topology) {
        List<Demand> demands = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            DemandRow row = rows.get(i);
            try {
                if (row.from.isEmpty() != row.to.isEmpty()) {
                    throw new InputException("A demand needs both of its nodes.");
                }
                if (!row.from.isEmpty()) {
                    demands.add(new Demand(
                            topology.nodeNamed(row.from).id(),
                            topology.nodeNamed(row.to).id(),
                            row.gbps));
                }
            } catch (InputException e) {
                throw e.at("Row " + (i + 1));
            }
        }
        return demands;
    }

    static Grid<DemandRow> grid(Topology topology) {
        return new Grid<>(
                List.of(
                        column(
                                        new Column.Heading("From", "", "The name of one end.", 170),
                                        Column.Kind.TEXT,
                                        DemandRow::from,
                                        (row, name) -> new DemandRow(
                                                topology.nodeNamed(name).name(), row.to, row.gbps))
                                .suggesting(topology),
                        column(
                                        new Column.Heading("To", "", "The name of the other end.", 170),
                                        Column.Kind.TEXT,
                                        DemandRow::to,
                                        (row, name) -> new DemandRow(
                                                row.from,
                                                topology.nodeNamed(name).name(),
                                                row.gbps))
                                .suggesting(topology),
                        column(
                                new Column.Heading("Rate", Demand.RATE.unit(), Demand.RATE.help(), 110),
                                Column.Kind.NUMBER,
                                row -> Numbers.plain(row.gbps),
                                (row, text) -> new DemandRow(row.from, row.to, rate(text)))),
                place -> BLANK,
                null);
    }

    /** The model's own message gives an upper limit that no planner means. */
    private static double rate(String text) {
        try {
            return Demand.RATE.parse(text);
        } catch (InputException e) {
            throw new InputException("The rate must be a number of Gb/s, such as 400, not "
                    + (text.isBlank() ? "blank" : "\"" + text.strip() + "\"") + ".");
        }
    }

    private static Column<DemandRow> column(
            Column.Heading heading,
            Column.Kind kind,
            Function<DemandRow, String> text,
            BiFunction<DemandRow, String, DemandRow> set) {
        return new Column<>(heading, kind, text, text, set, List::of, List.of());
    }
}
