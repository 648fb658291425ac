package org.spanwise.ui.results.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spanwise.chart.LinkMetrics;
import org.spanwise.chart.WhatIfFigures;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.AdviceStudy;
import org.spanwise.study.Variant;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.NetworkKey;
import org.spanwise.ui.results.view.Obstacles;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.state.Selection;
import org.spanwise.work.Job;

/** Where one more amplifier site helps most. */
public final class AdvicePanel extends OneStrategyPanel {
    private static final int SIMULATED = 5;

    private final Feed<AdviceStudy> feed;

    public AdvicePanel(Desk desk) {
        super(desk, "Advice");
        feed = addFeed("advice", Feed.Pace.ON_REQUEST, this::plan)
                .unless(() -> Obstacles.toTraffic(workspace.topology()))
                .inviting(
                        "Where should the next amplifier site go? Every link is ranked by the GSNR that one more site gives its traffic, and the best "
                                + SIMULATED + " are simulated.")
                .onResult(study -> colorMap(LinkMetrics.of(study)));
        addTools(runButton("Find sites", feed));
    }

    /** See {@link Feed#fresh}. */
    public Function<Job, Optional<AdviceStudy>> result() {
        return feed.fresh();
    }

    private Plan<AdviceStudy> plan() {
        Scenario scenario = workspace.scenario();
        Variant variant = variant();
        return Plan.of(
                List.of(NetworkKey.of(scenario), variant),
                (job, soFar) -> desk.studies().advise(scenario, variant, SIMULATED, job),
                this::page);
    }

    private Page page(AdviceStudy study) {
        return Page.of(WhatIfFindings.of(study))
                .ranking(
                        "advice-ranking",
                        WhatIfTables.advice(study),
                        study.advice().stream()
                                .map(advice -> advice.changed().id())
                                .toList(),
                        new Page.RowAction(
                                "Apply",
                                row -> apply(study.scenario(), study.advice().get(row))))
                .wideCharts(WhatIfFigures.of(study));
    }

    /** Advice replaces its link whole, so it must not overwrite what the planner has since done to that link. */
    private void apply(Scenario studied, AdviceStudy.Advice advice) {
        Link before = studied.topology().link(advice.changed().id());
        String name = studied.topology().label(before);
        if (workspace.topology().links().contains(before)
                && workspace.scenario().spans(before).equals(studied.spans(before))) {
            workspace.editScenario("Add amplifier site on " + name, advice::applyTo);
            workspace.select(Selection.ofLink(before.id()));
        } else {
            Dialogs.inform(
                    "This advice is out of date", name + " has changed since the advice was found. Find sites again.");
        }
    }
}
