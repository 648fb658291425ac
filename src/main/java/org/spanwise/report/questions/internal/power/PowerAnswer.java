package org.spanwise.report.questions.internal.power;

import static org.spanwise.report.questions.Outlet.EVERYWHERE;
import static org.spanwise.report.questions.Outlet.IN_WINDOW;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.chart.Figure;
import org.spanwise.chart.Pen;
import org.spanwise.chart.Pick;
import org.spanwise.chart.internal.Axis;
import org.spanwise.chart.internal.Bars;
import org.spanwise.chart.internal.Costs;
import org.spanwise.chart.internal.Subjects;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.io.table.Table;
import org.spanwise.model.Numbers;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.report.internal.ColumnList;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.study.internal.tuning.Changes;
import org.spanwise.study.internal.tuning.Gain;
import org.spanwise.study.internal.tuning.Merit;
import org.spanwise.study.internal.tuning.Stress;

/** The tiles, picture and tables of network power. */
final class PowerAnswer {
    private static final String TRIALS = "network-power-trials";
    private static final String LINKS = "network-power-links";
    private static final String PATHS = "network-power-paths";
    private static final int MOST_BARS = 4;

    /** Outside the window, which scrolls. */
    private static final int MOST_ROWS = 12;

    private final NetworkPowerStudy.Result result;
    private final Topology topology;
    private final Gain gain;
    private final Changes changes;
    private final boolean designed;
    private final BillBasis basis;

    PowerAnswer(NetworkPowerStudy.Result result) {
        this.result = result;
        topology = result.scenario().topology();
        gain = result.gain();
        changes = result.changes();
        designed = gain.under(Stress.NONE).network().designed();
        basis = gain.under(Stress.NONE).network().basis();
    }

    static LinkMetric changedLinks(NetworkPowerStudy.Result result) {
        return new LinkMetric(
                "Launch power changed from " + result.gain().rival().label(),
                "dB",
                1,
                result.changes().links().stream()
                        .collect(Collectors.toMap(link -> link.link().id(), Changes.OfLink::largestDb)));
    }

    Answer to(StudyRequest request) {
        Answer.Builder answer = request.answer(new PowerFinding(result).finding())
                .note(
                        request.strategies().contains(Strategy.NETWORK) ? Set.of() : IN_WINDOW,
                        "Switch Network on under More to have it in every chart and in the amplifier settings.")
                .cautioning(result.scenario())
                .tiles(this::tiles)
                .picture(() -> List.of(trialsFigure(), bandsFigure()))
                .widePicture(() -> changes.gainingPaths().isEmpty() ? List.of() : List.of(pathsFigure()))
                .table(EVERYWHERE, TRIALS, this::trialsTable);
        if (result.fallsBack()) {
            return answer.build();
        }
        int most = request.outlet() == Outlet.WINDOW ? Integer.MAX_VALUE : MOST_ROWS;
        List<Changes.OfLink> links = changes.links().stream().limit(most).toList();
        List<Changes.OfPath> paths = changes.paths().stream().limit(most).toList();
        return answer.rows(
                        EVERYWHERE,
                        () -> Answer.Rows.ofLinks(
                                LINKS,
                                linksTable(links),
                                links.stream().map(link -> link.link().id()).toList(),
                                true))
                .rows(
                        paths.isEmpty() ? Set.of() : EVERYWHERE,
                        () -> new Answer.Rows(
                                PATHS,
                                pathsTable(paths),
                                row -> Optional.of(Pick.OfPath.of(paths.get(row).route())),
                                true))
                .build();
    }

    private List<Answer.Tile> tiles() {
        if (result.fallsBack()) {
            return List.of(
                    new Answer.Tile("0", "links", "changed from " + gain.rival().label(), TRIALS));
        }
        return Stream.concat(
                        gain.trials().stream().map(this::tile),
                        Stream.of(new Answer.Tile(
                                String.valueOf(changes.gainingPaths().size()),
                                "of " + changes.pathCount(),
                                "paths carry more",
                                changes.paths().isEmpty() ? LINKS : PATHS)))
                .toList();
    }

    private Answer.Tile tile(Gain.Trial trial) {
        String when = trial.stress() == Stress.NONE
                ? "against " + gain.rival().label()
                : trial.stress().phrase();
        if (Double.isFinite(trial.percent())) {
            return new Answer.Tile(Numbers.signed(trial.percent(), 1), designed ? "% saved" : "%", when, TRIALS);
        }
        double served = 100 * (trial.other().unservedShare() - trial.network().unservedShare());
        return new Answer.Tile(Numbers.signed(served, 1), "%", "of the traffic served, " + when, TRIALS);
    }

    private String subject() {
        return Subjects.of(result.scenario());
    }

    private <T> List<Bars.Group> both(List<T> rows, ToDoubleFunction<T> before, ToDoubleFunction<T> after) {
        return List.of(
                new Bars.Group(
                        gain.rival().label(),
                        Pen.of(gain.rival()),
                        rows.stream().mapToDouble(before).toArray()),
                new Bars.Group(
                        Strategy.NETWORK.label(),
                        Pen.of(Strategy.NETWORK),
                        rows.stream().mapToDouble(after).toArray()));
    }

    /** Whether the designs differ in what they place, so that their costs do not compare. */
    private boolean byCost() {
        return designed && gain.trials().stream().allMatch(trial -> Double.isFinite(trial.percent()));
    }

    private double amount(Merit merit) {
        return byCost()
                ? merit.cost()
                : designed || merit.unservedShare() == 0 ? merit.carried().tbps() : 0;
    }

    private Figure trialsFigure() {
        return new Figure(
                "network-power-gain",
                "What survives",
                subject(),
                new Bars(
                        new Axis.Names(
                                "Trial",
                                gain.trials().stream()
                                        .map(trial -> trial.stress().label())
                                        .toList()),
                        byCost() ? Costs.axis(basis) : Axis.of(designed ? "Placed" : "Throughput", "Tb/s", 1),
                        both(gain.trials(), trial -> amount(trial.other()), trial -> amount(trial.network())),
                        Bars.Layout.UPRIGHT));
    }

    private Figure bandsFigure() {
        return new Figure(
                "network-power-bands",
                "What each band gains or gives up",
                subject(),
                new Bars(
                        Axis.Names.bands(result.scenario().settings().channels()),
                        Axis.of("Mean channel", "Gb/s", 0),
                        both(changes.bands(), Changes.OfBand::beforeGbps, Changes.OfBand::afterGbps),
                        Bars.Layout.UPRIGHT));
    }

    private Figure pathsFigure() {
        List<Changes.OfPath> best =
                changes.gainingPaths().stream().limit(MOST_BARS).toList();
        return new Figure(
                "network-power-thresholds",
                "Paths that save the most spectrum by crossing a threshold",
                subject(),
                new Bars(
                        new Axis.Names(
                                "Path",
                                "",
                                best.stream()
                                        .map(path -> path.pair().label(topology) + ", path " + path.rank())
                                        .toList(),
                                best.stream()
                                        .map(path -> Pick.OfPath.of(path.route()))
                                        .toList()),
                        Axis.of("All channels together", "Tb/s", 1),
                        both(best, Changes.OfPath::beforeTbps, Changes.OfPath::afterTbps),
                        Bars.Layout.LYING));
    }

    private Table trialsTable() {
        String rival = gain.rival().label();
        boolean unserved = gain.trials().stream()
                .anyMatch(
                        trial -> trial.network().unservedShare() + trial.other().unservedShare() > 0);
        return new ColumnList<Gain.Trial>()
                .add(Table.Column.text("Trial"), trial -> trial.stress().label())
                .add(
                        new Table.Column(rival, "Tb/s", 1),
                        trial -> trial.other().carried().tbps())
                .add(
                        new Table.Column("Network", "Tb/s", 1),
                        trial -> trial.network().carried().tbps())
                .addIf(
                        unserved,
                        new Table.Column("Unserved, " + rival, "%", 1),
                        trial -> 100 * trial.other().unservedShare())
                .addIf(
                        unserved,
                        new Table.Column("Unserved, Network", "%", 1),
                        trial -> 100 * trial.network().unservedShare())
                .addIf(
                        designed,
                        Costs.column("Cost, " + rival, basis),
                        trial -> trial.other().cost())
                .addIf(
                        designed,
                        Costs.column("Cost, Network", basis),
                        trial -> trial.network().cost())
                .add(new Table.Column("Gain", "%", 1), Gain.Trial::percent)
                .add(Table.Column.text("Beyond the noise"), trial -> trial.holds() ? "yes" : "no")
                .table("Network power against " + rival, gain.trials());
    }

    private Table linksTable(List<Changes.OfLink> links) {
        ColumnList<Changes.OfLink> columns = new ColumnList<Changes.OfLink>()
                .add(Table.Column.text("Link"), link -> topology.label(link.link()))
                .add(new Table.Column("Traffic", "%", 1), link -> 100 * link.share());
        for (int n = 0; n < changes.bands().size(); n++) {
            int band = n;
            String name = changes.bands().get(n).band();
            columns.add(
                            new Table.Column(name + " power", "dB", 1),
                            link -> link.moves().get(band).levelDb())
                    .add(
                            new Table.Column(name + " tilt", "dB", 1),
                            link -> link.moves().get(band).tiltDb())
                    .add(
                            new Table.Column(name + " GSNR", "dB", 1),
                            link -> link.moves().get(band).gsnrDb());
        }
        return columns.table("Changes from " + gain.rival().label() + part(links, changes.links(), "link"), links);
    }

    private Table pathsTable(List<Changes.OfPath> paths) {
        return new ColumnList<Changes.OfPath>()
                .add(Table.Column.text("Pair"), path -> path.pair().label(topology))
                .add(new Table.Column("Path", "", 0), Changes.OfPath::rank)
                .add(new Table.Column("Length", "km", 0), path -> path.route().lengthKm())
                .add(new Table.Column("Channels up", "", 0), Changes.OfPath::up)
                .add(new Table.Column("Channels down", "", 0), Changes.OfPath::down)
                .add(new Table.Column(gain.rival().label(), "Tb/s", 1), Changes.OfPath::beforeTbps)
                .add(new Table.Column("Network", "Tb/s", 1), Changes.OfPath::afterTbps)
                .table("Thresholds crossed" + part(paths, changes.paths(), "path"), paths);
    }

    private static String part(List<?> shown, List<?> all, String noun) {
        return shown.size() == all.size()
                ? ""
                : ", the first " + shown.size() + " of " + Numbers.count(all.size(), noun);
    }
}
