package org.spanwise.report.questions.internal.confidence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.chart.Figure;
import org.spanwise.chart.Pen;
import org.spanwise.chart.internal.Axis;
import org.spanwise.chart.internal.Bars;
import org.spanwise.chart.internal.Costs;
import org.spanwise.chart.internal.Subjects;
import org.spanwise.design.Design;
import org.spanwise.io.table.Table;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.model.internal.live.Readings;
import org.spanwise.report.internal.ColumnList;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.internal.StudyOfDesign;
import org.spanwise.report.questions.internal.Supplies;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.Verdict;
import org.spanwise.study.internal.Words;
import org.spanwise.study.internal.design.Odds;
import org.spanwise.work.Job;

/** The price of confidence: the demands designed at several, before calibration and, where there are readings, after it. */
public record ConfidenceStudy() implements StudyOfDesign<ConfidenceStudy.Result> {
    private static final int EVEN_PERCENT = 50;
    private static final String STAGE = "Designing at each confidence";
    private static final List<Integer> PERCENTS = List.of(EVEN_PERCENT, 90, 95, 99);
    private static final int USUAL_PERCENT = Supplies.USUAL_CONFIDENCE_PERCENT;
    private static final String TABLE = "confidence-designs";
    private static final QuestionInfo INFO = new QuestionInfo(
            "confidence-price",
            "confidence",
            "What does it cost to be sure? The demands are designed so that each segment has a chance of 50, 90, 95 and 99% of closing.",
            new QuestionInfo.Tab(QuestionInfo.Tab.DESIGN, "Confidence", "Price confidence"),
            new QuestionInfo.Chapter("Design: confidence", QuestionInfo.Reported.IF_ASKED),
            Set.of(QuestionInfo.Input.DEMANDS),
            List.of());

    private record Case(int percent, boolean calibrated) {}

    /** What is kept of a design. */
    public record Totals(double cost, BillBasis basis, double placedGbps, String caution) {
        String price() {
            return basis.format(cost);
        }
    }

    /** The design at one confidence. */
    public record Point(int percent, boolean calibrated, Totals totals, Odds odds) {
        String model() {
            return calibrated ? "After calibration" : "Before calibration";
        }
    }

    /** All under the recommended strategy. */
    public record Result(Scenario scenario, Strategy strategy, List<Point> points) {
        Optional<Point> at(int percent, boolean calibrated) {
            return points.stream()
                    .filter(point -> point.percent == percent && point.calibrated == calibrated)
                    .findFirst();
        }

        BillBasis basis() {
            return points.get(0).totals.basis();
        }

        /** With the model that the scenario uses. */
        Point at(int percent) {
            return at(percent, Readings.calibrates(scenario)).orElseThrow();
        }
    }

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public Result run(StudyRequest request, Job job, Consumer<Result> soFar) {
        Scenario scenario = request.scenario();
        Design own =
                request.studies().design(scenario, request.strategies(), job).best();
        boolean calibrates = Readings.calibrates(scenario);
        List<Case> cases = (Readings.count(scenario) > 0 ? Stream.of(calibrates, !calibrates) : Stream.of(false))
                .flatMap(calibrated -> PERCENTS.stream().map(percent -> new Case(percent, calibrated)))
                .toList();
        Function<List<Point>, Result> result = points -> new Result(
                scenario,
                own.strategy(),
                points.stream().sorted(Comparator.comparing(Point::calibrated)).toList());
        AtomicInteger done = new AtomicInteger();
        job.report(STAGE, 0, cases.size());
        return result.apply(job.inPairs(
                cases,
                (each, part) -> {
                    Point point = point(each, own, request, part.quiet());
                    job.report(STAGE, done.incrementAndGet(), cases.size());
                    return point;
                },
                points -> {
                    // The scenario's own model comes first, and is an answer by itself.
                    if (points.size() >= PERCENTS.size()) {
                        soFar.accept(result.apply(points.subList(0, PERCENTS.size())));
                    }
                }));
    }

    /** @param own the scenario's design as it stands */
    private static Point point(Case wanted, Design own, StudyRequest request, Job job) {
        Scenario scenario = request.scenario();
        boolean ownModel = wanted.calibrated == Readings.calibrates(scenario);
        Scenario sure = Supplies.atConfidence(
                ownModel ? scenario : Readings.withCalibration(scenario, wanted.calibrated), wanted.percent);
        double ownPercent = scenario.settings().get(Setting.CONFIDENCE_PERCENT);
        // With no confidence set, a mode closes at 0 dB, which is an even chance.
        Design design = ownModel && wanted.percent == (ownPercent == Setting.NONE ? EVEN_PERCENT : ownPercent)
                ? own
                : request.studies().design(sure, List.of(own.strategy()), job).best();
        return new Point(
                wanted.percent,
                wanted.calibrated,
                new Totals(design.cost(), design.basis(), design.placedGbps(), BillWords.inTitle(design)),
                Odds.of(sure, design));
    }

    @Override
    public Answer answer(Result result, StudyRequest request) {
        Answer.Builder answer = request.answer(finding(result)).cautioning(result.scenario);
        if (result.scenario.settings().get(Setting.CONFIDENCE_PERCENT) != USUAL_PERCENT) {
            answer.remedy(Supplies.atUsualConfidence());
        }
        return answer.tiles(() -> PERCENTS.stream()
                        .map(percent -> tile(result.at(percent)))
                        .toList())
                .widePicture(() -> List.of(figure(result)))
                .table(Outlet.EVERYWHERE, TABLE, () -> table(result))
                .build();
    }

    private static Finding finding(Result result) {
        Totals even = result.at(PERCENTS.get(0)).totals;
        Totals sure = result.at(USUAL_PERCENT).totals;
        boolean calibrated = Readings.calibrates(result.scenario);
        Optional<String> other = result.at(USUAL_PERCENT, !calibrated)
                .map(point -> (calibrated ? "Before" : "After") + " calibration it costs " + point.totals.price()
                        + placing(point.totals, sure) + ".");
        return new Verdict("A confidence of " + USUAL_PERCENT + "% in each segment costs " + sure.price()
                        + placing(sure, even) + ", against " + even.price() + " at " + PERCENTS.get(0) + "%"
                        + sure.caution() + ".")
                .then(other)
                .because(Stream.concat(
                                cheaperThoughSurer(result).stream(),
                                Stream.of(
                                        "Confidence is for each segment. Segments share the model's errors, and the chance that all close is lower.",
                                        other.isPresent()
                                                ? "Calibration narrows the error, but it can also show that the network is worse than its model."
                                                : "With readings of lit channels, on the Live page, the model's error is smaller, and so is the margin that a confidence takes."))
                        .toList());
    }

    /** The search proves nothing, so a surer design can come out cheaper, and then serves for the lesser confidence too. */
    private static Optional<String> cheaperThoughSurer(Result result) {
        Totals usual = result.at(USUAL_PERCENT).totals;
        return PERCENTS.stream()
                .filter(percent -> percent > USUAL_PERCENT)
                .map(result::at)
                .filter(surer -> surer.totals.cost() < usual.cost() * (1 - 1e-9)
                        && surer.totals.placedGbps() >= usual.placedGbps())
                .findFirst()
                .map(surer -> "The design for " + surer.percent + "% also meets " + USUAL_PERCENT + "%, and costs only "
                        + surer.totals.price() + ": the search does not always find the cheapest.");
    }

    /** A cost for other traffic must not pass for a price of the same. */
    private static String placing(Totals totals, Totals reference) {
        double moreGbps = totals.placedGbps() - reference.placedGbps();
        return Math.abs(moreGbps) < 0.5
                ? ""
                : " and places " + Words.rate(Math.abs(moreGbps)) + (moreGbps > 0 ? " more" : " less");
    }

    private static Answer.Tile tile(Point point) {
        return new Answer.Tile(
                point.totals.price(),
                "at " + point.percent + "%",
                Odds.percent(point.odds.allClose()) + "% chance that all close",
                TABLE);
    }

    private static Figure figure(Result result) {
        List<Bars.Group> groups = result.points.stream()
                .collect(Collectors.groupingBy(Point::calibrated, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(points -> new Bars.Group(
                        points.get(0).model(),
                        Pen.other(points.get(0).calibrated ? 1 : 0),
                        points.stream()
                                .mapToDouble(point -> point.totals.cost())
                                .toArray()))
                .toList();
        boolean uneven = result.points.stream()
                        .map(point -> Math.round(point.totals.placedGbps()))
                        .distinct()
                        .count()
                > 1;
        List<String> labels = PERCENTS.stream()
                .map(percent -> percent + "%"
                        + (uneven ? ", " + Words.rate(result.at(percent).totals.placedGbps()) : ""))
                .toList();
        return new Figure(
                "confidence-cost",
                "The price of confidence",
                result.strategy.label() + ", " + Subjects.of(result.scenario),
                new Bars(
                        new Axis.Names("Confidence in each segment", labels),
                        Costs.axis(result.basis()),
                        groups,
                        Bars.Layout.UPRIGHT));
    }

    private static Table table(Result result) {
        return new ColumnList<Point>()
                .add(new Table.Column("Confidence", "%", 0), Point::percent)
                .add(Table.Column.text("Model"), Point::model)
                .add(new Table.Column("Placed", "Gb/s", 0), point -> point.totals.placedGbps())
                .add(Costs.column("Cost", result.basis()), point -> point.totals.cost())
                .add(Table.Column.text("Segments"), point -> point.odds.segments())
                .add(new Table.Column("All close", "%", 0), point -> 100 * point.odds.allClose())
                .add(new Table.Column("Expected not to", "", 1), point -> point.odds.expectedFailing())
                .table("Designs by confidence, " + result.strategy.label(), result.points);
    }
}
