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
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Demand;
import org.spanwise.model.Numbers;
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
    private static final Column REMARK = Column.text("Remark");
    private static final Column PUMP_UNITS = Column.text("Pump units");
    private static final Column EQUALIZERS = Column.text("Equalizers");
    private static final List<Column> OUTCOME = List.of(
            Column.text("Variant"),
            BlockingTables.THROUGHPUT,
            BlockingTables.CI95,
            BlockingTables.AGAINST_FIRST,
            new Column("Mean path GSNR", "dB", 2),
            new Column("Worst path GSNR", "dB", 2),
            Column.text("Amplifiers"),
            EQUALIZERS,
            PUMP_UNITS,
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
                        isIdeal(outcome) ? "ideal" : outcome.equalizers(),
                        outcome.pumpUnits(),
                        100 * outcome.blocking().unservableShare()));
            }
        }
        Table table = new Table(
                title, Stream.concat(Stream.of(first), OUTCOME.stream()).toList(), rows);
        if (cases.stream().allMatch(outcomes -> isIdeal(outcomes.get(0)))) {
            table = table.without(EQUALIZERS);
        }
        return cases.stream().anyMatch(outcomes -> outcomes.get(0).pumpUnits() > 0) ? table : table.without(PUMP_UNITS);
    }

    private static boolean isIdeal(Outcome outcome) {
        return outcome.scenario().settings().options().equalizers().ideal();
    }

    public static Table cuts(CutStudy study) {
        Topology topology = study.scenario().topology();
        List<CutStudy.Cut> cuts = study.all();
        int[] ranks = CutStudy.ranks(cuts);
        return new Table(
                "Cuts",
                List.of(
                        Column.text("Rank"),
                        Column.text("Link"),
                        new Column("Stranded", "%", 1),
                        new Column("Throughput lost", "Tb/s", 1),
                        BlockingTables.CI95,
                        REMARK,
                        Column.text("Stranded pairs")),
                IntStream.range(0, cuts.size())
                        .mapToObj(n -> {
                            CutStudy.Cut cut = cuts.get(n);
                            return Table.row(
                                    ranks[n] > 0 ? ranks[n] : "",
                                    cut.label(topology),
                                    100 * cut.strandedShare(),
                                    cut.lost().tbps(),
                                    cut.lost().ci95Tbps(),
                                    remark(
                                            ranks,
                                            n,
                                            cut.lost().beyondNoise() ? "throughput rises" : "no loss beyond the noise"),
                                    Pair.list(cut.stranded(), topology, NAMED_PAIRS));
                        })
                        .toList());
    }

    /** Why a rank is shared or missing. Equal ranks are neighbors. */
    private static String remark(int[] ranks, int n, String whyNone) {
        boolean tied = (n > 0 && ranks[n - 1] == ranks[n]) || (n + 1 < ranks.length && ranks[n + 1] == ranks[n]);
        return ranks[n] == 0 ? whyNone : tied ? "tied within the noise" : "";
    }

    public static Table demands(DemandStudy study) {
        Settings settings = study.scenario().settings();
        ChannelPlan plan = settings.channels();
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
                        new Column("Channels at", "THz", 0),
                        new Column("Channel rates", "Gb/s", 0),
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
                                    each(
                                            placement,
                                            channel -> Numbers.plain(
                                                    Numbers.rounded(plan.frequencyThz(channel.index()), 4))),
                                    rates(placement, settings),
                                    path == null ? "" : path.route().lengthKm(),
                                    path == null ? "" : path.label(topology));
                        })
                        .toList());
    }

    private static String each(Placement placement, Function<Placement.Channel, String> text) {
        return placement.channels().stream().map(text).collect(Collectors.joining("; "));
    }

    /** Such as "3 × 400", or "400; 300" in the channels' order. */
    private static String rates(Placement placement, Settings settings) {
        Function<Placement.Channel, String> rate = channel -> Numbers.fixed(settings.rateGbps(channel.level()), 0);
        List<Placement.Channel> channels = placement.channels();
        return channels.size() > 1 && channels.stream().map(rate).distinct().count() == 1
                ? channels.size() + " × " + rate.apply(channels.get(0))
                : each(placement, rate);
    }

    public static Table advice(AdviceStudy study) {
        return advice(
                "Advice",
                study,
                study.advice(),
                study.ranks(),
                "Spans",
                advice -> (advice.changed().spans().size() - 1) + " to "
                        + advice.changed().spans().size());
    }

    public static Table pumpAdvice(AdviceStudy study) {
        return advice(
                "Advice on pumps",
                study,
                study.pumps(),
                study.pumpRanks(),
                "Pump on span",
                advice -> (study.pumpedSpan(advice) + 1) + " of "
                        + advice.changed().spans().size());
    }

    private static Table advice(
            String title,
            AdviceStudy study,
            List<AdviceStudy.Advice> all,
            int[] ranks,
            String change,
            Function<AdviceStudy.Advice, String> changed) {
        Scenario scenario = study.scenario();
        return new Table(
                title,
                List.of(
                        Column.text("Rank"),
                        Column.text("Link"),
                        Column.text(change),
                        new Column("GSNR gain", "dB", 3),
                        new Column("Throughput gain", "Tb/s", 2),
                        new Column("± 95%", "Tb/s", 2),
                        REMARK),
                IntStream.range(0, all.size())
                        .mapToObj(n -> {
                            AdviceStudy.Advice advice = all.get(n);
                            Throughput gain = advice.gain();
                            return Table.row(
                                    ranks[n] > 0 ? ranks[n] : "",
                                    scenario.topology().label(advice.changed()),
                                    changed.apply(advice),
                                    advice.gsnrGainDb(),
                                    gain == null ? "" : gain.tbps(),
                                    gain == null ? "" : gain.ci95Tbps(),
                                    remark(
                                            ranks,
                                            n,
                                            gain == null
                                                    ? "not simulated"
                                                    : gain.beyondNoise()
                                                            ? "throughput falls"
                                                            : "no gain beyond the noise"));
                        })
                        .toList());
    }
}
