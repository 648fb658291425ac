package org.spanwise.ui.results.power;

import java.util.List;
import java.util.function.Function;
import org.spanwise.io.table.Table;
import org.spanwise.report.questions.AmplifiersQuestion;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.tables.PowerTables;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.QuestionController;
import org.spanwise.work.Job;

/** The Amplifiers tab's study also colors the map and fills the Problems list, so it runs whichever tab is on show. */
final class AmplifiersController extends QuestionController<AmplifiersQuestion.Result> {
    private final MapResults map = new MapResults(workspace.results());

    AmplifiersController(Desk desk) {
        super(desk, new AmplifiersQuestion(), Feed.Pace.ALWAYS);
        feed().onFailure(map::fail);
    }

    /** The amplifier settings, computed on a worker from the inputs as they are now. */
    Function<Job, Table> settings() {
        StudyRequest request = request();
        return job -> PowerTables.amplifiers(request.studies().power(request.scenario(), request.strategies(), job))
                .table();
    }

    @Override
    protected void followWorkspace() {
        question().obstacle(workspace.project()).ifPresent(reason -> map.withdraw());
    }

    @Override
    protected Plan<AmplifiersQuestion.Result> plan() {
        return planQuickFirst(List.of(projectKey(), desk.strategies()));
    }

    @Override
    protected void shown(AmplifiersQuestion.Result result) {
        map.publish(result);
    }
}
