package org.spanwise.report.questions.internal.upgrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spanwise.chart.Pick;
import org.spanwise.io.table.Table;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;
import org.spanwise.network.AmplifierRow;
import org.spanwise.network.AmplifierSetting;
import org.spanwise.network.Route;
import org.spanwise.report.internal.ColumnList;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Outlet;

/** The tables of an {@link Upgrade}. */
final class UpgradeTables {
    private final Upgrade upgrade;
    private final Topology topology;
    private final ChannelPlan plan;

    UpgradeTables(Upgrade upgrade) {
        this.upgrade = upgrade;
        topology = upgrade.asked().scenario().topology();
        plan = upgrade.livePlan();
    }

    private static Table.Column db(String name) {
        return new Table.Column(name, "dB", 2);
    }

    /** How many of a step's amplifiers are new, or else how many in service are changed. */
    static long amplifiers(Upgrade.Step step, boolean added) {
        return step.changes().stream()
                .filter(change -> change.isAmplifier() && (change.before() == null) == added)
                .count();
    }

    Table bands() {
        return new ColumnList<ChannelPlan.Block>()
                .add(Table.Column.text("Live band"), ChannelPlan.Block::band)
                .add(
                        db("Worst before"),
                        band -> over(band, (path, i) -> path.beforeDb()[i]).getMin())
                .add(
                        db("Worst untouched"),
                        band -> over(band, (path, i) -> path.untouchedDb()[i]).getMin())
                .add(
                        db("Worst retuned"),
                        band -> over(band, (path, i) -> path.retunedDb()[i]).getMin())
                .add(
                        db("Most lost untouched"),
                        band -> over(band, (path, i) -> path.lossDb(path.untouchedDb(), i))
                                .getMax())
                .add(
                        db("Most lost retuned"),
                        band -> over(band, (path, i) -> path.lossDb(path.retunedDb(), i))
                                .getMax())
                .table("GSNR of the live bands", plan.blocks());
    }

    private DoubleSummaryStatistics over(ChannelPlan.Block band, ToDoubleBiFunction<PathChange, Integer> value) {
        return upgrade.inQuestion().stream()
                .flatMapToDouble(path ->
                        IntStream.range(band.first(), band.end()).mapToDouble(i -> value.applyAsDouble(path, i)))
                .summaryStatistics();
    }

    /** In the window a route has only its ends, as a click draws it on the map. */
    Answer.Rows channels(String name, boolean onlyAtRisk, Outlet outlet) {
        List<Upgrade.Channel> rows = upgrade.channels().stream()
                .filter(each -> each.atRisk() || !onlyAtRisk)
                .toList();
        Table table = new ColumnList<Upgrade.Channel>()
                .add(Table.Column.text("Channel"), each -> each.load().name())
                .add(Table.Column.text("Under its margin"), UpgradeTables::when)
                .add(db("Before"), each -> each.load().exposure().beforeDb())
                .add(db("Untouched"), each -> each.load().exposure().untouchedDb())
                .add(db("Retuned"), each -> each.load().exposure().retunedDb())
                .add(db("Link by link"), Upgrade.Channel::meanwhileDb)
                .add(new Table.Column("Center", "THz", 4), each -> each.load().centerThz())
                .add(
                        Table.Column.text("Mode"),
                        each -> each.load().mode() + (each.load().assumed() ? ", assumed" : ""))
                .add(
                        Table.Column.text(outlet == Outlet.WINDOW ? "Ends" : "Route"),
                        each -> outlet == Outlet.WINDOW
                                ? ends(each.load().route())
                                : each.load().route().label(topology))
                .table(
                        onlyAtRisk
                                ? "Margins of the channels at risk"
                                : upgrade.asked().scenario().demands().isEmpty()
                                        ? "Margins of the channels in service"
                                        : "Margins of lit and designed channels",
                        rows);
        return new Answer.Rows(
                name,
                table,
                row -> Optional.of(Pick.OfPath.of(rows.get(row).load().route())),
                true);
    }

    private static String when(Upgrade.Channel channel) {
        if (channel.load().failsBefore()) {
            return "already";
        }
        if (channel.load().fallsRetuned()) {
            return "for good";
        }
        return channel.meanwhileDb() < 0 ? "during the work" : channel.atRisk() ? "if left untouched" : "never";
    }

    Answer.Rows steps(String name) {
        List<Upgrade.Step> steps = upgrade.steps();
        String amount = upgrade.hasMargins() ? "Margin" : "Change";
        Table table = new ColumnList<Integer>()
                .add(Table.Column.text("Step"), n -> n + 1)
                .add(Table.Column.text("Link"), n -> topology.label(steps.get(n).link()))
                .add(db(amount + " untouched"), n -> steps.get(n).turn().untouchedDb())
                .add(db(amount + " retuned"), n -> steps.get(n).turn().retunedDb())
                .add(Table.Column.text("To install"), n -> amplifiers(steps.get(n), true))
                .add(Table.Column.text("To retune"), n -> amplifiers(steps.get(n), false))
                .add(Table.Column.text("Limited by"), n -> steps.get(n).limiting())
                .table(
                        "Order of the work",
                        IntStream.range(0, steps.size()).boxed().toList());
        return Answer.Rows.ofLinks(
                name, table, steps.stream().map(step -> step.link().id()).toList(), true);
    }

    private record Row(int step, Link link, AmplifierChange change) {
        AmplifierRow after() {
            return change.after();
        }

        double was(ToDoubleFunction<AmplifierSetting> value) {
            AmplifierRow before = change.before();
            return before == null ? Double.NaN : value.applyAsDouble(before.setting());
        }
    }

    Answer.Rows changes(String name) {
        List<Row> rows = new ArrayList<>();
        for (int n = 0; n < upgrade.steps().size(); n++) {
            Upgrade.Step step = upgrade.steps().get(n);
            for (AmplifierChange change : step.changes()) {
                rows.add(new Row(n + 1, step.link(), change));
            }
        }
        Table table = new ColumnList<Row>()
                .add(Table.Column.text("Step"), Row::step)
                .add(Table.Column.text("Link"), row -> topology.label(row.link))
                .add(Table.Column.text("Toward"), row -> row.after().place().toward())
                .add(Table.Column.text("Site"), row -> row.after().place().site())
                .add(Table.Column.text("Band"), row -> row.after().setting().band())
                .add(Table.Column.text("Do"), row -> String.join(", ", row.change.actions()))
                .add(Table.Column.text("Type"), row -> AmplifierChange.type(row.after()))
                .add(new Table.Column("Gain was", "dB", 1), row -> row.was(AmplifierSetting::meanGainDb))
                .add(
                        new Table.Column("Gain", "dB", 1),
                        row -> row.after().setting().meanGainDb())
                .add(new Table.Column("Tilt was", "dB", 1), row -> row.was(AmplifierSetting::tiltDb))
                .add(
                        new Table.Column("Tilt", "dB", 1),
                        row -> row.after().setting().tiltDb())
                .add(new Table.Column("Output was", "dBm", 1), row -> row.was(AmplifierSetting::outputDbm))
                .add(
                        new Table.Column("Output", "dBm", 1),
                        row -> row.after().setting().outputDbm())
                .add(
                        new Table.Column("Attenuator before", "dB", 1),
                        row -> orBlank(row.after().attenuators().beforeDb()))
                .add(
                        new Table.Column("Attenuator after", "dB", 1),
                        row -> orBlank(row.after().attenuators().afterDb()))
                .table("Amplifier changes, in order", rows)
                .withoutBlankColumns();
        return Answer.Rows.ofLinks(
                name, table, rows.stream().map(row -> row.link.id()).toList(), true);
    }

    private static double orBlank(double db) {
        return db == 0 ? Double.NaN : db;
    }

    /** Those that lose most come first. */
    Answer.Rows paths(String name) {
        List<PathChange> paths = upgrade.paths();
        double[] lossesDb =
                paths.stream().mapToDouble(PathChange::untouchedLossDb).toArray();
        List<Integer> rows = IntStream.range(0, paths.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -lossesDb[n]))
                .toList();
        List<Upgrade.Closing> closing = upgrade.closing();
        boolean rated = upgrade.asked().rateGbps().isPresent();
        Table table = new ColumnList<Integer>()
                .add(Table.Column.text("Pair"), n -> ends(paths.get(n).before().route()))
                .add(Table.Column.text("Path"), n -> paths.get(n).before().rank())
                .add(
                        new Table.Column("Length", "km", 0),
                        n -> paths.get(n).before().route().lengthKm())
                .add(db("Worst before"), n -> least(paths.get(n).beforeDb()))
                .add(db("Worst untouched"), n -> least(paths.get(n).untouchedDb()))
                .add(db("Worst retuned"), n -> least(paths.get(n).retunedDb()))
                .add(db("Most lost untouched"), n -> lossesDb[n])
                .add(db("Most lost retuned"), n -> paths.get(n).retunedLossDb())
                .addIf(
                        rated,
                        Table.Column.text("Close before"),
                        n -> closing.get(n).before())
                .addIf(
                        rated,
                        Table.Column.text("Close untouched"),
                        n -> closing.get(n).untouched())
                .addIf(
                        rated,
                        Table.Column.text("Close retuned"),
                        n -> closing.get(n).retuned())
                .table("GSNR by path, on lighting a band", rows);
        return new Answer.Rows(
                name,
                table,
                row -> Optional.of(
                        Pick.OfPath.of(paths.get(rows.get(row)).before().route())),
                true);
    }

    Table everyChannel() {
        record Cell(PathChange path, int channel) {}
        return new ColumnList<Cell>()
                .add(Table.Column.text("Path"), cell -> cell.path.before().rank())
                .add(
                        Table.Column.text("Band"),
                        cell -> plan.blockOf(cell.channel).band())
                .add(new Table.Column("Frequency", "THz", 4), cell -> plan.frequencyThz(cell.channel))
                .add(db("Before"), cell -> cell.path.beforeDb()[cell.channel])
                .add(db("Untouched"), cell -> cell.path.untouchedDb()[cell.channel])
                .add(db("Retuned"), cell -> cell.path.retunedDb()[cell.channel])
                .table(
                        "GSNR by channel, on lighting",
                        upgrade.paths().stream()
                                .flatMap(path -> IntStream.range(0, plan.size()).mapToObj(i -> new Cell(path, i)))
                                .toList());
    }

    private String ends(Route route) {
        List<Integer> nodes = route.nodes();
        return topology.label(nodes.get(0), nodes.get(nodes.size() - 1));
    }

    private static double least(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }
}
