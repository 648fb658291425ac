package org.spanwise.ui.results.internal.failures;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Pick;
import org.spanwise.report.questions.internal.failures.FailuresStudy;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.QuestionController;
import org.spanwise.ui.state.Selection;

/** The Failures view's choice: the cut that is played, which is the one that is selected. */
final class FailuresController extends QuestionController<FailuresStudy.Result> {
    /** It stays played while a link or a service is picked, so that the page holds still. */
    private @Nullable String played;

    /** The inputs of the design whose detours the map may show. */
    private List<Object> designed = List.of();

    /** Whether the cut was taken off the map, to be lit again with its next detours. */
    private boolean awaitsDetours;

    FailuresController(Desk desk) {
        super(desk, new FailuresStudy());
        workspace.selectionProperty().addListener((property, before, now) -> {
            awaitsDetours = false;
            Optional.ofNullable(now.cut()).ifPresent(cut -> {
                played = cut.name();
                refresh();
            });
        });
        // A cut that is played hides the map's colors, which the other views need.
        activeProperty().addListener((property, before, active) -> {
            if (!active && workspace.selection().cut() != null) {
                workspace.select(Selection.NONE);
            }
        });
        workspace.openedProperty().addListener(opened -> {
            played = null;
            awaitsDetours = false;
        });
    }

    private List<Object> inputs() {
        return List.of(projectKey(), desk.strategies());
    }

    @Override
    protected void followWorkspace() {
        if (workspace.selection().cut() != null && !inputs().equals(designed)) {
            workspace.select(Selection.NONE);
            awaitsDetours = true;
        }
    }

    @Override
    protected FailuresStudy question() {
        return new FailuresStudy(played);
    }

    @Override
    protected Plan<FailuresStudy.Result> plan() {
        return plan(inputs()).looking(question());
    }

    @Override
    protected void shown(FailuresStudy.Result result) {
        designed = inputs();
        super.shown(result);
        if (awaitsDetours) {
            awaitsDetours = false;
            result.named(played).ifPresent(outage -> workspace.select(Selection.ofCut(Pick.OfCut.of(outage))));
        }
    }
}
