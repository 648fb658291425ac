package org.spanwise.ui.results.traffic;

import java.util.List;
import java.util.Map;
import org.spanwise.model.RouteRule;
import org.spanwise.report.questions.SummaryQuestion;
import org.spanwise.study.Lever;
import org.spanwise.study.Overview;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.QuestionController;
import org.spanwise.ui.state.OperationEdits;

/** Takes up what the summary says would carry more. */
final class SummaryController extends QuestionController<Overview> {
    SummaryController(Desk desk) {
        super(desk, new SummaryQuestion());
    }

    @Override
    protected Map<String, Page.RowAction> rowActions(Overview overview) {
        List<Lever> offers = overview.blocking().realistic().offers();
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
