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
import org.spanwise.io.table.Table;
import org.spanwise.model.Quantity;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.AdviceStudy;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.work.Job;

/** Where one more amplifier site helps most. */
public record AdviceQuestion() implements Question<AdviceStudy> {
    public static final String RANKING = "advice-ranking";
    public static final Parameter SIMULATED = new Parameter(
            "simulate",
            Quantity.integer("Sites to simulate", 1, 100, "How many of the best sites by GSNR are also simulated."),
            5);

    private static final QuestionInfo INFO = new QuestionInfo(
            "advice",
            "advise",
            "Where should the next amplifier site go? Every link is ranked by the GSNR that one more site gives its traffic, and the best are simulated.",
            new QuestionInfo.Tab(QuestionInfo.Tab.WHAT_IF, "Advice", "Find sites"),
            new QuestionInfo.Chapter("The next amplifier site", QuestionInfo.Reported.IF_ASKED),
            Set.of(QuestionInfo.Input.ONE_STRATEGY, QuestionInfo.Input.ROUTES),
            List.of(SIMULATED));

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public AdviceStudy run(StudyRequest request, Job job, Consumer<AdviceStudy> soFar) {
        return request.studies().advise(request.scenario(), request.variant(), (int) request.number(SIMULATED), job);
    }

    @Override
    public Answer answer(AdviceStudy study, StudyRequest request) {
        Table all = WhatIfTables.advice(study);
        // A terminal gets only the sites that were simulated.
        long rows = study.advice().stream()
                .filter(advice -> advice.gain() != null || request.outlet() != Outlet.TERMINAL)
                .count();
        Table table = new Table(
                all.title(), all.columns(), all.rows().stream().limit(rows).toList());
        return request.answer(WhatIfFindings.of(study))
                .cautioning(study.scenario())
                .rows(
                        EVERYWHERE,
                        () -> Answer.Rows.ofLinks(
                                RANKING,
                                table,
                                study.advice().stream()
                                        .map(advice -> advice.changed().id())
                                        .toList(),
                                true))
                .wideCharts(ON_PAGES, () -> WhatIfFigures.of(study))
                .build();
    }

    @Override
    public Optional<LinkMetric> mapColors(AdviceStudy study) {
        return Optional.of(LinkMetrics.of(study));
    }
}
