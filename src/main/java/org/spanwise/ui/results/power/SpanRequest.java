package org.spanwise.ui.results.power;

import java.util.List;
import org.spanwise.chart.Figure;
import org.spanwise.chart.SpanFigures;
import org.spanwise.model.Strategy;
import org.spanwise.report.tables.PowerTables;
import org.spanwise.study.SpanStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.findings.PowerFindings;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.Stages;
import org.spanwise.work.Job;

/** All that decides the Span tab's page, and how that page is computed. */
record SpanRequest(SpanChoice span, List<Strategy> strategies, boolean bandSets, boolean tenthNm) {
    Plan<Page> plan(Studies studies) {
        Plan<Page> plan = Plan.of(this, (job, soFar) -> whole(studies, job), page -> page);
        List<Strategy> quick = Stages.quick(strategies);
        return quick.isEmpty()
                ? plan
                : plan.previewing(job -> spectra(studies, quick, job).page());
    }

    private record Spectra(SpanStudy study, SpanFigures figures, Page page) {}

    private Spectra spectra(Studies studies, List<Strategy> chosen, Job job) {
        SpanStudy study = studies.span(span.site(), chosen, job);
        List<SpanStudy> sets = bandSets ? studies.bandSets(span.site(), chosen, job) : List.of();
        SpanFigures plain = new SpanFigures(study, span.subject()).overlaying(sets);
        SpanFigures figures = tenthNm ? plain.withOsnrInTenthNm() : plain;
        List<Figure> spectra = figures.spectra();
        Finding finding = PowerFindings.span(study);
        Page page = Page.of(new Finding(span.name() + ". " + finding.headline(), finding.details()))
                .warning(study.warnings())
                .charts(spectra.subList(0, 6))
                .table("span-summary", PowerTables.spans(bandSets ? sets : List.of(study)))
                .table("span-spread", PowerTables.spread(study))
                .charts(spectra.subList(6, spectra.size()));
        return new Spectra(study, figures, page);
    }

    private Page whole(Studies studies, Job job) {
        Spectra first = spectra(studies, strategies, strategies.contains(Strategy.SHAPED) ? job : job.quiet());
        return first.page()
                .charts(first.figures().details(studies.details(first.study(), job.quiet())))
                .charts(first.figures().fiber())
                .table("span-channels", PowerTables.channels(first.study()));
    }
}
