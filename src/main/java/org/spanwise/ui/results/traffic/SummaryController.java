package org.spanwise.ui.results.traffic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.spanwise.chart.Figure;
import org.spanwise.model.Node;
import org.spanwise.model.RouteRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.network.Pair;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.SummaryQuestion;
import org.spanwise.report.questions.internal.overview.OverviewCharts;
import org.spanwise.study.Lever;
import org.spanwise.study.Overview;
import org.spanwise.study.findings.OverviewFindings;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.NetworkKey;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.QuestionController;
import org.spanwise.ui.results.view.Stages;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.OperationEdits;
import org.spanwise.ui.state.Selection;
import org.spanwise.work.Job;

/** The overview's controller. It plans the charts that follow the selection, and tells the map which strategy is recommended. */
final class SummaryController extends QuestionController<Overview> {
    /** Whether the scenario has no pumps for its spans, so that they can be tried. */
    final BooleanProperty unpumped = new SimpleBooleanProperty();

    private static final String RECOMMENDING = "recommendation";

    private final Unhurried boxes = new Unhurried();
    private LastChange change = LastChange.NONE;

    SummaryController(Desk desk) {
        super(desk, new SummaryQuestion());
        workspace.openedProperty().addListener(opened -> change = LastChange.NONE);
        feed().announcing(() -> OverviewFindings.underWay(workspace.scenario(), desk.strategies()));
        followWorkspace();
        desk.onInputs(this::recommendUnseen);
        activeProperty().addListener((property, before, now) -> recommendUnseen());
    }

    /** The map and the other pages follow the recommendation, so it keeps up with the edits while the Overview is out of sight. */
    private void recommendUnseen() {
        if (activeProperty().get()
                || desk.strategies().size() < 2
                || obstacle().isPresent()
                || question().tooSlowToFollow(workspace.project())) {
            desk.background().cancel(RECOMMENDING);
            return;
        }
        StudyRequest request = request();
        desk.background()
                .run(
                        RECOMMENDING,
                        job -> {
                            Background.settle(job);
                            return request.studies().recommendation(request.scenario(), request.variants(), job);
                        },
                        advice -> desk.advisedProperty().set(Optional.of(advice.strategy())),
                        // The page in sight meets the same failure, and reports it.
                        failure -> desk.advisedProperty().set(Optional.empty()));
    }

    @Override
    protected void followWorkspace() {
        unpumped.set(!workspace.settings().options().pumps().on()
                && question().obstacle(workspace.project()).isEmpty());
    }

    @Override
    protected Plan<Overview> plan() {
        Plan<Overview> plan = super.plan();
        LastChange known = change;
        return Plan.of(plan.inputs(), plan.study(), overview -> {
            Page page = plan.page().apply(overview);
            return known.after(overview.blocking().own())
                    .tile(Recommendation.of(overview))
                    .map(page::tile)
                    .orElse(page);
        });
    }

    /** The first two charts, of the selected link. */
    Plan<List<Figure>> planSpan() {
        StudyRequest request = request().withLink(workspace.selection().link().orElse(null));
        return following(
                List.of(
                        OverviewCharts.span(request),
                        Optional.ofNullable(request.linkId()),
                        Stages.networkKey(request.strategies(), request.scenario())),
                request.strategies(),
                (strategies, job) -> OverviewCharts.ofSpan(request.withStrategies(strategies), job));
    }

    /** The box plots, of the selected pair of nodes or else of all pairs of core nodes. */
    Plan<List<Figure>> planBoxes() {
        Scenario scenario = workspace.scenario();
        Optional<Pair> pair = pair();
        Plan<List<Figure>> plan = following(
                List.of(NetworkKey.of(scenario), pair, Stages.demandsKey(desk.strategies(), scenario)),
                desk.strategies(),
                (strategies, job) -> List.of(OverviewCharts.boxes(
                        pair.map(ends -> desk.studies().lightpaths(scenario, ends, strategies, job))
                                .orElseGet(() -> desk.studies().lightpaths(scenario, strategies, job)))));
        Function<Job, Page> preview = plan.preview();
        return preview == null ? plan : plan.previewing(job -> boxes.run(preview, job));
    }

    /** All pairs of a large network wait for Run, as its simulation does; the first two core nodes then stand for them. */
    private Optional<Pair> pair() {
        Selection selection = workspace.selection();
        Selection.Connection connection = selection.connection();
        List<Integer> ends = connection != null ? List.of(connection.from(), connection.to()) : selection.nodes();
        if (ends.size() != 2 && question().tooSlowToFollow(workspace.project())) {
            ends = workspace.topology().coreNodes().stream()
                    .limit(2)
                    .map(Node::id)
                    .toList();
        }
        return ends.size() == 2 ? Optional.of(new Pair(ends.get(0), ends.get(1))) : Optional.empty();
    }

    /** While an input moves, the quick strategies follow it, and the slow ones come when it rests. */
    private static Plan<List<Figure>> following(
            Object inputs, List<Strategy> strategies, BiFunction<List<Strategy>, Job, List<Figure>> charts) {
        Function<List<Figure>, Page> page = figures -> Page.empty("").picture(figures);
        List<Strategy> quick = Stages.quick(strategies);
        // A search for network power reports its progress, so that Cancel ends it here too.
        Plan.Study<List<Figure>> study = strategies.contains(Strategy.NETWORK)
                ? Stages.quickFirst(strategies, charts)
                : (job, soFar) -> charts.apply(strategies, job.quiet());
        Plan<List<Figure>> plan = Plan.of(List.of(inputs, strategies), study, page);
        return quick.isEmpty() ? plan : plan.previewing(job -> page.apply(charts.apply(quick, job)));
    }

    Optional<String> obstacle() {
        return question().obstacle(workspace.project());
    }

    @Override
    protected void shown(Overview overview) {
        change = change.after(overview.blocking().own());
        desk.advisedProperty().set(Optional.of(Recommendation.of(overview).strategy()));
    }

    @Override
    protected Map<String, Page.RowAction> rowActions(Overview overview) {
        List<Lever> offers = overview.blocking().own().offers();
        return Map.of(SummaryQuestion.OFFERS, new Page.RowAction("Turn on", row -> takeUp(offers.get(row))));
    }

    private void takeUp(Lever offer) {
        if (offer.toDiverse()) {
            OperationEdits.setRoutes(workspace, RouteRule.DIVERSE);
        } else {
            OperationEdits.setRegenerate(workspace, true);
        }
    }
}
