package org.spanwise.ui.results.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spanwise.chart.LinkMetrics;
import org.spanwise.chart.WhatIfFigures;
import org.spanwise.model.Scenario;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.CutStudy;
import org.spanwise.study.Variant;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.NetworkKey;
import org.spanwise.ui.results.view.Obstacles;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.work.Job;

/** Each link out of service in turn. */
public final class CutsPanel extends OneStrategyPanel {
    private final Feed<CutStudy> feed;

    public CutsPanel(Desk desk) {
        super(desk, "Cuts");
        feed = addFeed("cuts", Feed.Pace.ON_REQUEST, this::plan)
                .unless(() -> Obstacles.toTraffic(workspace.topology()))
                .inviting(
                        "Which cable cut would hurt most? Each link is taken out of service in turn, and the network simulated without it. Fewer runs, in the inspector, make this quicker.")
                .onResult(study -> colorMap(LinkMetrics.of(study)));
        addTools(runButton("Try cuts", feed));
    }

    /** See {@link Feed#fresh}. */
    public Function<Job, Optional<CutStudy>> result() {
        return feed.fresh();
    }

    private Plan<CutStudy> plan() {
        Scenario scenario = workspace.scenario();
        Variant variant = variant();
        return Plan.of(
                List.of(NetworkKey.of(scenario), variant),
                (job, soFar) -> desk.studies().cuts(scenario, variant, job),
                CutsPanel::page);
    }

    private static Page page(CutStudy study) {
        return Page.of(WhatIfFindings.of(study))
                .wideCharts(WhatIfFigures.of(study))
                .ranking(
                        "cuts-ranking",
                        WhatIfTables.cuts(study),
                        study.cuts().stream().map(cut -> cut.link().id()).toList(),
                        null);
    }
}
