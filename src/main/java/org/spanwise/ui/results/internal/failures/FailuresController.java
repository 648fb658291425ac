package org.spanwise.ui.results.internal.failures;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Pick;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.report.questions.internal.failures.FailuresStudy;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.QuestionController;
import org.spanwise.ui.state.Selection;

/** The Failures view's choice: the cut that is played, which is the one that is selected, or that of the selected link. */
final class FailuresController extends QuestionController<FailuresStudy.Result> {
    /** It stays played while a node or a service is picked, so that the page holds still. */
    private @Nullable String played;

    /** The inputs of the design whose detours the map may show. */
    private List<Object> designed = List.of();

    private List<Outage> singles = List.of();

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
            cutOf(now).ifPresent(this::play);
        });
        // A cut that is played hides the map's colors, which the other views need.
        activeProperty().addListener((property, before, active) -> {
            if (!active && workspace.selection().cut() != null) {
                stopPlaying();
            }
        });
        workspace.openedProperty().addListener(opened -> {
            played = null;
            awaitsDetours = false;
        });
    }

    /** The cut of the one link that was just picked, while the view shows the project's design. */
    private Optional<Outage> cutOf(Selection picked) {
        return activeProperty().get()
                        && picked.links().size() == 1
                        && picked.equals(Selection.of(List.of(), picked.links()))
                        && inputs().equals(designed)
                ? singles.stream()
                        .filter(each -> each.links().equals(picked.links()))
                        .findFirst()
                : Optional.empty();
    }

    /** A selected link stays so, to be edited. */
    private void play(Outage outage) {
        workspace.select(new Selection(List.of(), workspace.selection().links(), null, Pick.OfCut.of(outage)));
    }

    private void stopPlaying() {
        workspace.select(Selection.of(List.of(), workspace.selection().links()));
    }

    private List<Object> inputs() {
        return List.of(projectKey(), desk.strategies());
    }

    @Override
    protected void followWorkspace() {
        if (workspace.selection().cut() != null && !inputs().equals(designed)) {
            stopPlaying();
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
        singles = result.singles();
        super.shown(result);
        if (awaitsDetours) {
            awaitsDetours = false;
            result.named(played).ifPresent(this::play);
        }
    }
}
