package org.spanwise.ui.results.traffic;

import org.spanwise.chart.LinkMetrics;
import org.spanwise.report.questions.BlockingQuestion;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.FieldChecked;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.QuestionController;
import org.spanwise.ui.state.MetricKind;

/** The Blocking tab's controller. Hiding a strategy or a rule hides its curves; showing one that was not simulated asks for a run. */
final class BlockingController extends QuestionController<FieldChecked<BlockingStudy>> {
    BlockingController(Desk desk) {
        super(desk, new BlockingQuestion());
    }

    /** Simulates, and turns the map to how full the links get. */
    void simulate() {
        feed().run();
        if (question().obstacle(workspace.project()).isEmpty()) {
            workspace.results().colorByProperty().set(MetricKind.FILL);
        }
    }

    @Override
    protected Plan<FieldChecked<BlockingStudy>> plan() {
        return planHidingVariants();
    }

    @Override
    protected void shown(FieldChecked<BlockingStudy> result) {
        BlockingStudy study = BlockingQuestion.shown(result.own(), request().variants());
        if (!study.results().isEmpty()) {
            workspace.results().publish(MetricKind.FILL, LinkMetrics.of(study));
        }
    }
}
