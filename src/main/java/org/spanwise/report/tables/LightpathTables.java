package org.spanwise.report.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.table.Table;
import org.spanwise.io.table.Table.Column;
import org.spanwise.model.Assumptions;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Link;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;
import org.spanwise.model.Units;
import org.spanwise.network.Lightpath;
import org.spanwise.network.NoiseBudget;
import org.spanwise.network.Route;
import org.spanwise.study.LightpathStudy;
import org.spanwise.study.Summary;

/** Tables of lightpaths. */
public final class LightpathTables {
    private LightpathTables() {}

    /** Mean GSNR by strategy and band, with rows for the field assumptions where that study is given. */
    public static Table summary(LightpathStudy study, ModulationRule rule, @Nullable LightpathStudy field) {
        List<ChannelPlan.Block> bands = study.scenario().settings().channels().blocks();
        List<Column> columns = new ArrayList<>(List.of(Column.text("Strategy"), Column.text("Assumptions")));
        bands.forEach(band -> columns.add(new Column("Mean GSNR " + band.band(), "dB", 2)));
        columns.addAll(List.of(new Column("Worst GSNR", "dB", 2), new Column("Unusable", "%", 1)));
        return new Table(
                "Lightpath GSNR",
                columns,
                Stream.concat(Stream.of(study), Stream.ofNullable(field))
                        .flatMap(each -> each.results().stream().map(result -> {
                            Settings settings = each.scenario().settings();
                            List<Object> row =
                                    new ArrayList<>(List.of(result.strategy().label(), assumptions(settings)));
                            bands.forEach(band -> row.add(result.meanGsnrDb(band)));
                            row.addAll(List.of(result.worstGsnrDb(), 100 * result.levelShares(settings, rule)[0]));
                            return Table.row(row.toArray());
                        }))
                        .toList());
    }

    static String assumptions(Settings settings) {
        return Assumptions.describe(settings).replace(" assumptions", "");
    }

    /** A row for each strategy, then for each of {@link NetworkQuality#paths}. */
    public static Table paths(LightpathStudy study, ModulationRule rule) {
        Topology topology = study.scenario().topology();
        Settings settings = study.scenario().settings();
        List<List<Table.Cell>> rows = study.results().stream()
                .flatMap(result -> result.pathsAsRun(study.scenario(), rule).stream()
                        .map(path -> {
                            List<Integer> nodes = path.route().nodes();
                            Summary gsnr = Summary.of(path.gsnrDb());
                            int[] levels = path.levels(settings, rule);
                            Summary rate = Summary.of(Arrays.stream(levels)
                                    .mapToDouble(settings::rateGbps)
                                    .toArray());
                            return Table.row(
                                    topology.label(nodes.get(0), nodes.get(nodes.size() - 1)),
                                    path.rank(),
                                    result.strategy().label(),
                                    path.route().lengthKm(),
                                    gsnr.min(),
                                    gsnr.mean(),
                                    rate.min(),
                                    rate.max(),
                                    Arrays.stream(levels)
                                            .filter(level -> level > 0)
                                            .count(),
                                    path.label(topology));
                        }))
                .toList();
        return new Table(
                "Lightpaths",
                List.of(
                        Column.text("Pair"),
                        Column.text("Path"),
                        Column.text("Strategy"),
                        new Column("Length", "km", 1),
                        new Column("Min GSNR", "dB", 2),
                        new Column("Mean GSNR", "dB", 2),
                        new Column("Min rate", "Gb/s", 0),
                        new Column("Max rate", "Gb/s", 0),
                        Column.text("Usable channels"),
                        Column.text("Route")),
                rows);
    }

    /** Whether each rate closes on one path: on how many channels, and with what margin on the best and the worst. */
    public static Table margins(Settings settings, Lightpath path) {
        Summary gsnr = Summary.of(path.gsnrDb());
        return new Table(
                "Margin by rate",
                List.of(
                        new Column("Rate", "Gb/s", 0),
                        new Column("Needs", "dB", 2),
                        Column.text("Channels that close"),
                        new Column("Best margin", "dB", 2),
                        new Column("Worst margin", "dB", 2)),
                IntStream.rangeClosed(1, settings.modulation().size())
                        .mapToObj(level -> {
                            double needsDb =
                                    settings.modulation().get(level - 1).requiredGsnrDb();
                            return Table.row(
                                    settings.rateGbps(level),
                                    needsDb,
                                    Arrays.stream(path.gsnrDb())
                                            .filter(db -> db >= needsDb)
                                            .count(),
                                    gsnr.max() - needsDb,
                                    gsnr.min() - needsDb);
                        })
                        .toList());
    }

    /** A row for each of the budget's hops, then the transceivers and the penalties. */
    public static Table budget(Topology topology, NoiseBudget budget) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        double total = budget.totalRatio();
        double soFar = 0;
        for (NoiseBudget.Hop hop : budget.hops()) {
            soFar += hop.ratio();
            rows.add(Table.row(
                    topology.label(hop.fromNode(), hop.toNode()),
                    topology.link(hop.linkId()).lengthKm(),
                    100 * hop.boosterRatio() / total,
                    100 * hop.aseRatio() / total,
                    100 * hop.nliRatio() / total,
                    100 * hop.ratio() / total,
                    -Units.toDb(soFar)));
        }
        rows.add(
                Table.row("Transceivers", "", "", "", "", 100 * budget.transceiverRatio() / total, -Units.toDb(total)));
        rows.add(Table.row("Filtering, aging, PDL", "", "", "", "", "", budget.gsnrDb()));
        return new Table(
                "Noise budget, channel " + budget.channel(),
                List.of(
                        Column.text("Source"),
                        new Column("Length", "km", 1),
                        new Column("Booster", "%", 1),
                        new Column("ASE", "%", 1),
                        new Column("NLI", "%", 1),
                        new Column("Share of noise", "%", 1),
                        new Column("GSNR after", "dB", 2)),
                rows);
    }

    /** The spread of path length, hops, node degree, link length and span length. */
    public static Table statistics(LightpathStudy study) {
        Scenario scenario = study.scenario();
        List<Route> routes =
                study.results().get(0).paths().map(Lightpath::route).toList();
        List<Link> links = scenario.topology().links();
        List<List<Table.Cell>> rows = new ArrayList<>();
        addSummary(rows, "Path length (km)", routes.stream().mapToDouble(Route::lengthKm));
        addSummary(
                rows,
                "Links per path",
                routes.stream().mapToDouble(route -> route.links().size()));
        addSummary(
                rows,
                "Node degree",
                Arrays.stream(scenario.topology().degrees()).asDoubleStream());
        addSummary(rows, "Link length (km)", links.stream().mapToDouble(Link::lengthKm));
        addSummary(
                rows,
                "Span length (km)",
                links.stream().flatMap(link -> scenario.spans(link).stream()).mapToDouble(Span::lengthKm));
        return new Table(
                "Network statistics",
                List.of(
                        Column.text("Quantity"),
                        Column.text("Count"),
                        new Column("Min", "", 1),
                        new Column("Mean", "", 1),
                        new Column("Max", "", 1),
                        new Column("Std dev", "", 1)),
                rows);
    }

    private static void addSummary(List<List<Table.Cell>> rows, String quantity, DoubleStream stream) {
        double[] values = stream.toArray();
        if (values.length > 0) {
            Summary summary = Summary.of(values);
            rows.add(Table.row(
                    quantity, values.length, summary.min(), summary.mean(), summary.max(), summary.deviation()));
        }
    }
}
