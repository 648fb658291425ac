package org.spanwise.report.questions;

import static org.spanwise.report.questions.Outlet.EVERYWHERE;
import static org.spanwise.report.questions.Outlet.IN_FILES;
import static org.spanwise.report.questions.Outlet.IN_WINDOW;
import static org.spanwise.report.questions.Outlet.ON_PAGES;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.spanwise.chart.Figure;
import org.spanwise.chart.SpanFigures;
import org.spanwise.model.Project;
import org.spanwise.model.Strategy;
import org.spanwise.report.tables.PowerTables;
import org.spanwise.study.SpanDetails;
import org.spanwise.study.SpanStudy;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.findings.PowerFindings;
import org.spanwise.work.Job;

/**
 * How one span behaves.
 *
 * @param index which of the picked link's spans
 * @param trialKm a length to try in place of its own
 * @param bandSets whether C, L+C and L+C+S are overlaid
 * @param tenthNm whether OSNR is counted in 0.1 nm
 */
public record SpanQuestion(int index, OptionalDouble trialKm, boolean bandSets, boolean tenthNm)
        implements Question<SpanQuestion.Result> {
    private static final QuestionInfo INFO = new QuestionInfo(
            "span",
            "span",
            "How does one span behave?",
            new QuestionInfo.Tab("", "Span", ""),
            new QuestionInfo.Chapter("Span study", QuestionInfo.Reported.ALWAYS),
            Set.of(QuestionInfo.Input.LINK),
            List.of());

    private static final String[] LEADING = {
        "span-launch-power", "span-received-power", "span-gsnr", "span-gsnr-by-band", "span-osnr", "span-snr-nli"
    };

    /** The details are empty where they were not wanted. */
    public record Result(SpanChoice span, SpanStudy study, List<SpanStudy> bandSets, List<SpanDetails> details) {}

    public SpanQuestion() {
        this(0, OptionalDouble.empty(), false, false);
    }

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public Optional<String> obstacle(Project project) {
        return Optional.empty();
    }

    public SpanChoice span(StudyRequest request) {
        SpanChoice own = SpanChoice.of(request, index);
        return trialKm.isPresent() ? own.trial(trialKm.getAsDouble()) : own;
    }

    /** All but the details, which is quick enough to follow a slider. */
    public Result spectra(StudyRequest request, Job job) {
        SpanChoice span = span(request);
        return new Result(
                span,
                request.studies().span(span.site(), request.strategies(), job),
                bandSets ? request.studies().bandSets(span.site(), request.strategies(), job) : List.of(),
                List.of());
    }

    @Override
    public Result run(StudyRequest request, Job job, Consumer<Result> soFar) {
        Result first = spectra(request, request.strategies().contains(Strategy.SHAPED) ? job : job.quiet());
        return ON_PAGES.contains(request.outlet())
                ? new Result(
                        first.span,
                        first.study,
                        first.bandSets,
                        request.studies().details(first.study, job.quiet()))
                : first;
    }

    @Override
    public Answer answer(Result result, StudyRequest request) {
        SpanStudy study = result.study;
        Finding finding = PowerFindings.span(study);
        SpanFigures plain = new SpanFigures(study, result.span.subject()).overlaying(result.bandSets);
        SpanFigures figures = tenthNm ? plain.withOsnrInTenthNm() : plain;
        List<Figure> spectra = ON_PAGES.contains(request.outlet()) ? figures.spectra() : List.of();
        boolean whole = !result.details.isEmpty();
        return request.answer(
                        request.outlet() == Outlet.TERMINAL
                                ? finding
                                : new Finding(result.span.name() + ". " + finding.headline(), finding.details()))
                .warnings(study.warnings())
                .charts(ON_PAGES, () -> Figure.named(spectra, LEADING))
                .table(EVERYWHERE, "span-summary", () -> PowerTables.spans(bandSets ? result.bandSets : List.of(study)))
                .table(IN_WINDOW, "span-spread", () -> PowerTables.spread(study))
                .charts(IN_WINDOW, () -> Figure.except(spectra, LEADING))
                .charts(ON_PAGES, () -> whole ? figures.details(result.details) : List.of())
                .charts(IN_WINDOW, () -> whole ? figures.fiber() : List.of())
                .table(whole ? IN_WINDOW : IN_FILES, "span-channels", () -> PowerTables.channels(study))
                .build();
    }
}
