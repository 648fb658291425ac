package org.spanwise.report.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.io.table.Table;
import org.spanwise.io.table.Table.Column;
import org.spanwise.model.Pumps;
import org.spanwise.model.Topology;
import org.spanwise.network.LinkPower;
import org.spanwise.physics.SpanState;
import org.spanwise.power.SpanResult;
import org.spanwise.study.NetworkPower;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.PumpedSpan;
import org.spanwise.study.Summary;

/** Tables of Raman pumps. */
public final class PumpTables {
    private static final Column STRATEGY = Column.text("Strategy");
    private static final Column PUMPS = Column.text("Pumps (THz:mW)");
    private static final Column TOTAL = new Column("Total", "mW", 0);
    private static final Column LEAST_GAIN = new Column("Min on-off", "dB", 1);
    private static final Column MOST_GAIN = new Column("Max on-off", "dB", 1);

    private PumpTables() {}

    /** One span's pumps under each strategy, and the span without them. */
    public static Table ofSpan(List<PumpedSpan> spans) {
        return new Table(
                "Span pumps",
                List.of(
                        STRATEGY,
                        PUMPS,
                        TOTAL,
                        LEAST_GAIN,
                        MOST_GAIN,
                        new Column("Capacity", "Tb/s", 1),
                        new Column("Pumps off", "Tb/s", 1),
                        new Column("Min GSNR", "dB", 2),
                        new Column("Min GSNR off", "dB", 2)),
                spans.stream()
                        .map(span -> {
                            Summary gain = Summary.of(span.onOffGainDb());
                            SpanState on = span.on().state();
                            SpanState off = span.off().state();
                            return Table.row(
                                    span.strategy().label(),
                                    span.pumps().text(),
                                    span.pumps().totalMw(),
                                    gain.min(),
                                    gain.max(),
                                    on.capacityTbps(),
                                    off.capacityTbps(),
                                    on.minGsnrDb(),
                                    off.minGsnrDb());
                        })
                        .toList());
    }

    /** Every pumped span, numbered along the light. Equal neighbors share a row, and so do two equal directions. */
    public static LinkedTable ofNetwork(PowerStudy study) {
        Topology topology = study.scenario().topology();
        List<List<Table.Cell>> rows = new ArrayList<>();
        List<Integer> linkIds = new ArrayList<>();
        for (int n = 0; n < topology.links().size(); n++) {
            for (NetworkPower result : study.results()) {
                LinkPower power = result.links().get(n);
                String from = topology.node(power.link().from()).name();
                String to = topology.node(power.link().to()).name();
                LinkPower back = power.reversed();
                int last = power.spans().size() - 1;
                if (IntStream.rangeClosed(0, last).allMatch(s -> pumps(power, s).equals(pumps(back, last - s)))) {
                    addRows(rows, from + " ↔ " + to, power);
                } else {
                    addRows(rows, from + " → " + to, power);
                    addRows(rows, to + " → " + from, back);
                }
                linkIds.addAll(Collections.nCopies(
                        rows.size() - linkIds.size(), power.link().id()));
            }
        }
        return new LinkedTable(
                new Table(
                        "Raman pumps",
                        List.of(
                                Column.text("Link"),
                                Column.text("Spans"),
                                new Column("Span", "km", 1),
                                STRATEGY,
                                PUMPS,
                                TOTAL,
                                LEAST_GAIN,
                                MOST_GAIN),
                        rows),
                linkIds);
    }

    private static Pumps pumps(LinkPower power, int span) {
        return power.spans().get(span).state().setup().pumps();
    }

    private static void addRows(List<List<Table.Cell>> rows, String way, LinkPower power) {
        List<SpanResult> spans = power.spans();
        int first = 0;
        for (int n = 0; n < spans.size(); n++) {
            if (n + 1 < spans.size() && spans.get(n + 1).equals(spans.get(n))) {
                continue;
            }
            SpanState state = spans.get(n).state();
            if (state.setup().pumped()) {
                Summary gain = Summary.of(state.onOffGainDb());
                rows.add(Table.row(
                        way,
                        (first == n ? "" : first + 1 + " to ") + (n + 1),
                        state.setup().lengthKm(),
                        spans.get(n).strategy().label(),
                        pumps(power, n).text(),
                        pumps(power, n).totalMw(),
                        gain.min(),
                        gain.max()));
            }
            first = n + 1;
        }
    }
}
