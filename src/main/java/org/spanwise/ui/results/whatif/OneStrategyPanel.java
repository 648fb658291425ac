package org.spanwise.ui.results.whatif;

import java.util.Optional;
import java.util.function.Function;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.QuestionController;
import org.spanwise.work.Job;

/** A study that runs under one of the strategies on show. */
abstract class OneStrategyPanel<R> extends Panel {
    private final Feed<R> feed;

    OneStrategyPanel(QuestionController<R> controller) {
        super(controller);
        feed = controller.feed();
    }

    /** See {@link Feed#fresh}. */
    public Function<Job, Optional<R>> result() {
        return feed.fresh();
    }
}
