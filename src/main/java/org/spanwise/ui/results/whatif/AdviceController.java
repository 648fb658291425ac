package org.spanwise.ui.results.whatif;

import java.util.Map;
import java.util.function.BiConsumer;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.report.questions.AdviceQuestion;
import org.spanwise.study.AdviceStudy;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.QuestionController;
import org.spanwise.ui.state.Selection;

/** Applies a piece of advice to the project. */
final class AdviceController extends QuestionController<AdviceStudy> {
    private final BiConsumer<String, String> tell;

    /** {@code tell} shows the planner a heading and a text. */
    AdviceController(Desk desk, BiConsumer<String, String> tell) {
        super(desk, new AdviceQuestion());
        this.tell = tell;
    }

    @Override
    protected Map<String, Page.RowAction> rowActions(AdviceStudy study) {
        return Map.of(
                AdviceQuestion.RANKING,
                new Page.RowAction("Apply", row -> apply(study, row)),
                AdviceQuestion.PUMP_RANKING,
                new Page.RowAction("Apply", row -> apply(study, study.pumps().get(row), "Add pumps on ")));
    }

    void apply(AdviceStudy study, int row) {
        apply(study, study.advice().get(row), "Add amplifier site on ");
    }

    /** Advice replaces its link whole, so it must not overwrite what the planner has since done to that link. */
    private void apply(AdviceStudy study, AdviceStudy.Advice advice, String edit) {
        Scenario studied = study.scenario();
        Link before = studied.topology().link(advice.changed().id());
        String name = studied.topology().label(before);
        if (workspace.topology().links().contains(before)
                && workspace.scenario().spans(before).equals(studied.spans(before))) {
            workspace.editScenario(edit + name, advice::applyTo);
            workspace.select(Selection.ofLink(before.id()));
        } else {
            tell.accept(
                    "This advice is out of date", name + " has changed since the advice was found. Find sites again.");
        }
    }
}
