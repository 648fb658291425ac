package org.spanwise.report.questions.internal.failures;

import static org.spanwise.report.questions.Outlet.EVERYWHERE;
import static org.spanwise.report.questions.Outlet.IN_WINDOW;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Pick;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.internal.failures.FailurePlan;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.io.table.Table;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.internal.failures.Schemes;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.DesignQuestion;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.internal.StudyOfDesign;
import org.spanwise.report.questions.internal.Supplies;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.Warning;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.internal.Words;
import org.spanwise.study.internal.design.Downtime;
import org.spanwise.study.internal.design.FailureFindings;
import org.spanwise.study.internal.design.Odds;
import org.spanwise.work.Job;

/**
 * How available the design's services are, and what each cut does to them.
 *
 * @param played the name of the cut whose spectrum is shown; null for the worst
 */
public record FailuresStudy(@Nullable String played) implements StudyOfDesign<FailuresStudy.Result> {
    public static final String KEY = "failures";

    private static final QuestionInfo INFO = new QuestionInfo(
            KEY,
            "failures",
            "How available is each service? Every link and duct of the design is cut in turn, and two at a time.",
            new QuestionInfo.Tab(QuestionInfo.Tab.DESIGN, "Failures", ""),
            new QuestionInfo.Chapter("Design: failures", QuestionInfo.Reported.IF_ASKED),
            Set.of(QuestionInfo.Input.DEMANDS),
            List.of());

    /** Of the recommended design. Both lists have the worst first. */
    public record Result(
            Scenario scenario, Design design, List<Outage> singles, List<Outage> doubles, List<Warning> warnings) {
        public Optional<Outage> named(@Nullable String name) {
            return Stream.concat(singles.stream(), doubles.stream())
                    .filter(each -> each.name().equals(name))
                    .findFirst();
        }
    }

    public FailuresStudy() {
        this(null);
    }

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public boolean tooSlowToFollow(Project project) {
        return new DesignQuestion().tooSlowToFollow(project);
    }

    @Override
    public boolean askedBy(Project project) {
        return Schemes.concernFailures(project.active());
    }

    @Override
    public Result run(StudyRequest request, Job job, Consumer<Result> soFar) {
        DesignStudy study = request.studies().design(request.scenario(), request.strategies(), job);
        FailurePlan plan = new FailurePlan(study.scenario(), study.best());
        job.report("Playing cuts", 0, 0);
        return new Result(
                study.scenario(),
                study.best(),
                Outage.singles(plan),
                Outage.worstDoubles(plan, FailureTables.MOST_DOUBLES, job),
                study.warnings());
    }

    @Override
    public Answer answer(Result result, StudyRequest request) {
        Design design = result.design;
        FailureFindings findings = new FailureFindings(result.scenario, design);
        FailureTables tables = new FailureTables(result.scenario, design);
        FailureFigures figures = new FailureFigures(result.scenario, design);
        Optional<Outage> worst =
                result.singles.stream().findFirst().filter(each -> !each.hits().isEmpty());
        Answer.Builder answer = request.answer(findings.finding(worst.map(FailuresStudy::sentence)))
                .cautioning(result.scenario)
                .warnings(result.warnings)
                .tiles(() -> tiles(result, findings));
        findings.restoration().ifPresent(finding -> answer.statement("Restoration", finding));
        answer.statement("Failure rates", new Finding(findings.figures(), List.of()));
        if (Odds.isDoubtful(result.scenario, FailureFindings.leastChance(design))) {
            Answer.Remedy surer = Supplies.atUsualConfidence();
            // Beside an availability, a bare percentage would read as one.
            answer.remedy(new Answer.Remedy(surer.label() + " confidence", surer.edit()));
        }
        Optional<Outage> shown = result.named(played).or(() -> worst);
        shown.ifPresent(outage -> answer.picture(() -> List.of(figures.downtime(), figures.cuts(result.singles)))
                .widePicture(() -> List.of(figures.spectrum(outage)))
                .map(() -> figures.map(outage)));
        List<DesignedService> services = tables.services();
        answer.rows(
                        EVERYWHERE,
                        () -> new Answer.Rows(
                                FailureTables.AVAILABILITY,
                                tables.availability(),
                                row -> Optional.of(Pick.OfService.of(services.get(row))),
                                true))
                .rows(
                        EVERYWHERE,
                        () -> rows(FailureTables.CUTS, tables.outages("Single cuts", result.singles), result.singles));
        if (!result.doubles.isEmpty()) {
            answer.rows(
                    EVERYWHERE,
                    () -> rows(
                            "failures-double-cuts",
                            tables.outages("Worst double cuts", result.doubles),
                            result.doubles));
        }
        shown.ifPresent(outage -> answer.table(IN_WINDOW, "failures-played", () -> tables.played(outage)));
        return answer.build();
    }

    private static Answer.Rows rows(String name, Table table, List<Outage> outages) {
        return new Answer.Rows(name, table, row -> Optional.of(Pick.OfCut.of(outages.get(row))), true);
    }

    private static String sentence(Outage worst) {
        String kind = worst.links().isEmpty() ? "failure" : "cut";
        return worst.lostGbps() == 0
                ? "No single cut drops any traffic."
                : "The worst single " + kind + " drops " + Words.rate(worst.lostGbps()) + ".";
    }

    private static List<Answer.Tile> tiles(Result result, FailureFindings findings) {
        Downtime downtime = Downtime.of(result.design);
        List<Answer.Tile> tiles = new ArrayList<>();
        downtime.worst().ifPresent(worst -> {
            tiles.add(new Answer.Tile(
                    Downtime.minutes(worst.downMinutesPerYear()),
                    "min/yr",
                    "down at most",
                    FailureTables.AVAILABILITY,
                    Pick.OfService.of(worst)));
            int asking = findings.asking().size();
            tiles.add(
                    asking == 0
                            ? new Answer.Tile(
                                    Downtime.minutes(downtime.meanMinutes()),
                                    "min/yr",
                                    "down on average",
                                    FailureTables.AVAILABILITY)
                            : new Answer.Tile(
                                    String.valueOf(asking - findings.missing().size()),
                                    "of " + asking,
                                    "reach their availability",
                                    FailureTables.AVAILABILITY));
        });
        result.singles.stream().limit(1).forEach(worst -> tiles.add(lost(worst, "lost to the worst cut")));
        result.doubles.stream().limit(1).forEach(worst -> tiles.add(lost(worst, "lost to the worst two")));
        return tiles;
    }

    private static Answer.Tile lost(Outage outage, String caption) {
        return new Answer.Tile(
                String.format(Locale.ROOT, "%,.0f", outage.lostGbps()),
                "Gb/s",
                caption,
                FailureFigures.SPECTRUM,
                Pick.OfCut.of(outage));
    }

    /** A link in a duct takes the worse of its own cut and the duct's.  */
    @Override
    public Optional<LinkMetric> mapColors(Result result) {
        Map<Integer, Double> lostGbps = new HashMap<>();
        result.singles.forEach(cut -> cut.links().forEach(link -> lostGbps.merge(link, cut.lostGbps(), Math::max)));
        return Optional.of(new LinkMetric("Lost to a cut", "Gb/s", 0, lostGbps, LinkMetric.Focus.WORST_CUT));
    }
}
