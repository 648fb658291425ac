package org.spanwise.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.io.table.Table;
import org.spanwise.io.table.Table.Column;
import org.spanwise.model.Demand;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;
import org.spanwise.network.Lightpath;
import org.spanwise.network.Pair;
import org.spanwise.study.AdviceStudy;
import org.spanwise.study.Comparison;
import org.spanwise.study.CutStudy;
import org.spanwise.study.DemandStudy;
import org.spanwise.study.Inputs;
import org.spanwise.study.Outcome;
import org.spanwise.study.Sweep;
import org.spanwise.traffic.Placement;
import org.spanwise.traffic.Throughput;

/** Tables of the what-if studies, each with its rows in the study's order. */
public final class WhatIfTables {
    private static final int NAMED_PAIRS = 3;
    private static final List<Column> OUTCOME = List.of(
            Column.text("Variant"),
            BlockingTables.THROUGHPUT,
            BlockingTables.CI95,
            BlockingTables.AGAINST_FIRST,
            new Column("Mean GSNR", "dB", 2),
            new Column("Worst GSNR", "dB", 2),
            Column.text("Amplifiers"),
            new Column("Unservable", "%", 1));

    private WhatIfTables() {}

    public static Table settings(Settings settings) {
        return new Table(
                "Settings",
                List.of(Column.text("Setting"), Column.text("Value")),
                Inputs.of(settings).entrySet().stream()
                        .map(input -> Table.row(input.getKey(), input.getValue()))
                        .toList());
    }

    public static Table outcomes(Comparison comparison) {
        return outcomes(
                "Scenarios",
                Column.text("Scenario"),
                comparison.outcomes(),
                n -> comparison.scenarios().get(n).name());
    }

    public static Table differences(Comparison comparison) {
        return new Table(
                "Scenario inputs",
                Stream.concat(
                                Stream.of("Input"),
                                comparison.scenarios().stream().map(Scenario::name))
                        .map(Column::text)
                        .toList(),
                comparison.differences().stream()
                        .map(difference ->
                                Table.row(Stream.concat(Stream.of(difference.input()), difference.values().stream())
                                        .toArray()))
                        .toList());
    }

    public static Table sweep(Sweep sweep) {
        return outcomes(
                "Sweep",
                new Column(sweep.setting().label(), sweep.setting().quantity().unit(), 2),
                sweep.points().stream().map(Sweep.Point::outcomes).toList(),
                n -> sweep.points().get(n).value());
    }

    private static Table outcomes(String title, Column first, List<List<Outcome>> cases, IntFunction<Object> name) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (int variant = 0; variant < cases.get(0).size(); variant++) {
            for (int n = 0; n < cases.size(); n++) {
                Outcome outcome = cases.get(n).get(variant);
                rows.add(Table.row(
                        name.apply(n),
                        outcome.variant().label(),
                        outcome.throughput().tbps(),
                        outcome.throughput().ci95Tbps(),
                        n == 0
                                ? ""
                                : BlockingTables.against(
                                        outcome.throughput(),
                                        cases.get(0).get(variant).throughput()),
                        outcome.meanGsnrDb(),
                        outcome.worstGsnrDb(),
                        outcome.amplifiers(),
                        100 * outcome.blocking().unservableShare()));
            }
        }
        return new Table(
                title, Stream.concat(Stream.of(first), OUTCOME.stream()).toList(), rows);
    }

    public static Table cuts(CutStudy study) {
        Topology topology = study.scenario().topology();
        int[] ranks = study.ranks();
        return new Table(
                "Cuts",
                List.of(
                        Column.text("Rank"),
                        Column.text("Link"),
                        new Column("Stranded", "%", 1),
                        new Column("Throughput lost", "Tb/s", 1),
                        BlockingTables.CI95,
                        Column.text("Stranded pairs")),
                IntStream.range(0, study.cuts().size())
                        .mapToObj(n -> {
                            CutStudy.Cut cut = study.cuts().get(n);
                            return Table.row(
                                    ranks[n] > 0 ? ranks[n] : "",
                                    topology.label(cut.link()),
                                    100 * cut.strandedShare(),
                                    cut.lost().tbps(),
                                    cut.lost().ci95Tbps(),
                                    Pair.list(cut.stranded(), topology, NAMED_PAIRS));
                        })
                        .toList());
    }

    public static Table demands(DemandStudy study) {
        Topology topology = study.scenario().topology();
        return new Table(
                "Demands",
                List.of(
                        Column.text("From"),
                        Column.text("To"),
                        new Column("Rate", "Gb/s", 0),
                        Column.text("Result"),
                        new Column("Margin", "dB", 2),
                        Column.text("New cards"),
                        Column.text("Channels"),
                        Column.text("Levels"),
                        new Column("Length", "km", 1),
                        Column.text("Route")),
                study.placements().stream()
                        .map(placement -> {
                            Demand demand = placement.demand();
                            Lightpath path = placement.path();
                            return Table.row(
                                    topology.node(demand.from()).name(),
                                    topology.node(demand.to()).name(),
                                    demand.gbps(),
                                    placement.status().label(),
                                    placement.marginDb(),
                                    placement.newLineCards(),
                                    each(placement, Placement.Channel::index),
                                    each(placement, Placement.Channel::level),
                                    path == null ? "" : path.route().lengthKm(),
                                    path == null ? "" : path.route().label(topology));
                        })
                        .toList());
    }

    private static String each(Placement placement, Function<Placement.Channel, Integer> number) {
        return placement.channels().stream().map(number).map(String::valueOf).collect(Collectors.joining(" "));
    }

    public static Table advice(AdviceStudy study) {
        Scenario scenario = study.scenario();
        int[] ranks = study.ranks();
        return new Table(
                "Advice",
                List.of(
                        Column.text("Rank"),
                        Column.text("Link"),
                        Column.text("Spans"),
                        new Column("GSNR gain", "dB", 3),
                        new Column("Throughput gain", "Tb/s", 2),
                        new Column("± 95%", "Tb/s", 2)),
                IntStream.range(0, study.advice().size())
                        .mapToObj(n -> {
                            AdviceStudy.Advice advice = study.advice().get(n);
                            int spans = advice.changed().spans().size();
                            Throughput gain = advice.gain();
                            return Table.row(
                                    ranks[n] > 0 ? ranks[n] : "",
                                    scenario.topology().label(advice.changed()),
                                    (spans - 1) + " to " + spans,
                                    advice.gsnrGainDb(),
                                    gain == null ? "" : gain.tbps(),
                                    gain == null ? "" : gain.ci95Tbps());
                        })
                        .toList());
    }
}
