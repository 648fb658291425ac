package org.spanwise.report.questions;

import static org.spanwise.report.questions.Outlet.EVERYWHERE;
import static org.spanwise.report.questions.Outlet.ON_PAGES;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.spanwise.chart.LinkMetrics;
import org.spanwise.chart.WhatIfFigures;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.CutStudy;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.work.Job;

/** Each link out of service in turn. */
public record CutsQuestion() implements Question<CutStudy> {
    private static final QuestionInfo INFO = new QuestionInfo(
            "cuts",
            "cuts",
            "Which cable cut would hurt most? Each link is taken out of service in turn, and the network simulated without it. Fewer runs make this quicker.",
            new QuestionInfo.Tab(QuestionInfo.Tab.WHAT_IF, "Cuts", "Try cuts"),
            new QuestionInfo.Chapter("Cable cuts", QuestionInfo.Reported.IF_ASKED),
            Set.of(QuestionInfo.Input.ONE_STRATEGY, QuestionInfo.Input.ROUTES),
            List.of());

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public CutStudy run(StudyRequest request, Job job, Consumer<CutStudy> soFar) {
        return request.studies().cuts(request.scenario(), request.variant(), job);
    }

    @Override
    public Answer answer(CutStudy study, StudyRequest request) {
        return request.answer(WhatIfFindings.of(study))
                .cautioning(study.scenario())
                .wideCharts(ON_PAGES, () -> WhatIfFigures.of(study))
                .rows(
                        EVERYWHERE,
                        () -> Answer.Rows.ofLinks(
                                "cuts-ranking",
                                WhatIfTables.cuts(study),
                                study.cuts().stream()
                                        .map(cut -> cut.link().id())
                                        .toList(),
                                true))
                .build();
    }

    @Override
    public Optional<LinkMetric> mapColors(CutStudy study) {
        return Optional.of(LinkMetrics.of(study));
    }
}
