package org.spanwise.report.questions.internal.overview;

import static org.spanwise.report.questions.Outlet.EVERYWHERE;
import static org.spanwise.report.questions.Outlet.IN_WINDOW;
import static org.spanwise.report.questions.Outlet.ON_PAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.spanwise.chart.Figure;
import org.spanwise.chart.OverviewFigures;
import org.spanwise.design.Design;
import org.spanwise.model.Project;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.internal.RetuningParts;
import org.spanwise.report.questions.internal.Tiles;
import org.spanwise.report.tables.BlockingTables;
import org.spanwise.report.tables.OverviewTables;
import org.spanwise.study.BlockingResult;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.FieldChecked;
import org.spanwise.study.Overview;
import org.spanwise.study.Retuning;
import org.spanwise.study.findings.DesignFindings;
import org.spanwise.study.findings.EquipmentFindings;
import org.spanwise.study.findings.OverviewFindings;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.RealLineCheck;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.study.internal.Words;
import org.spanwise.work.Job;

/** The recommendation with its tiles, picture, reasons and tables. */
public final class OverviewAnswer {
    public static final String OFFERS = "summary-offers";
    private static final String BLOCKING = "blocking";
    private static final String DESIGN = "design";

    private final Overview overview;
    private final BlockingStudy loaded;
    private final Recommendation advice;

    public OverviewAnswer(Overview overview) {
        this.overview = overview;
        loaded = overview.blocking().own();
        advice = Recommendation.of(overview);
    }

    public Answer to(StudyRequest request) {
        OverviewFindings findings = new OverviewFindings(overview);
        Answer.Builder answer = request.answer(findings.choice())
                .warnings(ON_PAGES.contains(request.outlet()) ? findings.unstatedWarnings() : loaded.warnings())
                .tiles(this::tiles)
                .picture(() -> picture(request));
        if (Recommendation.inField(overview)
                .filter(field -> field.strategy() != advice.strategy())
                .isPresent()) {
            answer.remedy(new Answer.Remedy("Use field assumptions", OverviewAnswer::inField));
        }
        addReasons(answer, findings);
        answer.table(EVERYWHERE, "summary-strategies", () -> OverviewTables.strategies(overview));
        if (!loaded.offers().isEmpty()) {
            answer.table(IN_WINDOW, OFFERS, () -> BlockingTables.levers("What would carry more", loaded.offers()));
        }
        RealLineCheck lines = overview.realLines();
        if (lines != null) {
            answer.table(ON_PAGES, "summary-real-lines", () -> RealLineParts.table(lines));
        }
        answer.wideCharts(IN_WINDOW, () -> OverviewFigures.of(overview));
        Retuning retuning = overview.power().own().retuning();
        if (retuning != null) {
            RetuningParts.add(answer, retuning, "summary", EVERYWHERE, IN_WINDOW);
        }
        return answer.build();
    }

    /** The window draws the first three itself, since they follow the selection and the sliders. */
    private List<Figure> picture(StudyRequest request) {
        List<Figure> figures = new ArrayList<>();
        if (request.outlet() == Outlet.REPORT) {
            figures.addAll(OverviewCharts.ofSpan(request, Job.unwatched()));
            figures.add(OverviewCharts.boxes(loaded.lightpaths()));
        }
        figures.add(OverviewCharts.blocking(loaded));
        return figures;
    }

    private void addReasons(Answer.Builder answer, OverviewFindings findings) {
        FieldChecked<DesignStudy> design = overview.design();
        if (design != null) {
            new DesignFindings(design.own(), recommended(design.own()))
                    .strategies()
                    .ifPresent(finding -> answer.statement("Your demands", finding));
        }
        Retuning retuning = overview.power().own().retuning();
        if (retuning != null) {
            answer.statement(EquipmentFindings.GAIN_HEADING, EquipmentFindings.gain(retuning));
        }
        findings.reason()
                .ifPresent(reason ->
                        answer.statement(design == null ? "What decides it" : "Under random traffic", reason));
        answer.statement("What limits the network", findings.limit());
        RealLineCheck lines = overview.realLines();
        if (lines != null) {
            RealLineParts.addReason(answer, lines, loaded.scenario().settings());
        }
        findings.equalizers().ifPresent(tilts -> answer.statement("Tilt", tilts));
    }

    private Design recommended(DesignStudy study) {
        return study.results().stream()
                .filter(design -> design.strategy() == advice.strategy())
                .findFirst()
                .orElseThrow();
    }

    private List<Answer.Tile> tiles() {
        List<Answer.Tile> tiles = new ArrayList<>();
        List<BlockingResult> ranked = Recommendation.byStrategy(loaded).stream()
                .sorted(Comparator.comparing(result -> result.variant().strategy() != advice.strategy()))
                .toList();
        FieldChecked<DesignStudy> design = overview.design();
        if (design != null) {
            design.own().results().stream()
                    .filter(each -> each.strategy() == advice.strategy() || each.strategy() == advice.rival())
                    .sorted(Comparator.comparing(each -> each.strategy() != advice.strategy()))
                    .forEach(each -> tiles.add(new Answer.Tile(
                            each.basis().format(each.cost()),
                            BillWords.cost(each),
                            each.strategy().label() + ", for " + Words.rate(each.placedGbps()),
                            DESIGN)));
        }
        tiles.addAll(Tiles.throughputs(
                design == null ? ranked : ranked.subList(0, 1),
                loaded.scenario().settings(),
                BLOCKING));
        Tiles.weakestLink(overview.power().own(), advice.strategy(), "levels").ifPresent(tiles::add);
        Tiles.fullestLink(loaded, BLOCKING).ifPresent(tiles::add);
        return tiles;
    }

    /** All scenarios, which compare fairly only under the same assumptions. */
    private static Project inField(Project project) {
        return project.withScenarios(
                project.scenarios().stream().map(FieldChecked::inField).toList(), project.activeIndex());
    }
}
