package org.spanwise.report.questions;

import static org.spanwise.report.questions.Outlet.IN_WINDOW;
import static org.spanwise.report.questions.Outlet.ON_PAGES;
import static org.spanwise.report.questions.Outlet.ON_SCREEN;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.spanwise.chart.Figure;
import org.spanwise.chart.PowerFigures;
import org.spanwise.model.Link;
import org.spanwise.model.Project;
import org.spanwise.report.tables.LinkedTable;
import org.spanwise.report.tables.PowerTables;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.findings.PowerFindings;
import org.spanwise.work.Job;

/** The launch power and amplifier settings of every link. */
public record AmplifiersQuestion() implements Question<PowerStudy> {
    private static final QuestionInfo INFO = new QuestionInfo(
            "amplifiers",
            "optimize",
            "What is each amplifier to be set to?",
            new QuestionInfo.Tab("", "Amplifiers", ""),
            new QuestionInfo.Chapter("Amplifier settings", QuestionInfo.Reported.ALWAYS),
            Set.of(),
            List.of());

    private static final String[] LEADING = {"links-launch-power", "network-launch-power"};

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public Optional<String> obstacle(Project project) {
        return Readiness.forLinks(project.active().topology());
    }

    @Override
    public PowerStudy run(StudyRequest request, Job job, Consumer<PowerStudy> soFar) {
        return request.studies().power(request.scenario(), request.strategies(), job);
    }

    @Override
    public Answer answer(PowerStudy study, StudyRequest request) {
        List<Integer> linkIds =
                study.scenario().topology().links().stream().map(Link::id).toList();
        List<Figure> figures = ON_PAGES.contains(request.outlet()) ? PowerFigures.of(study) : List.of();
        Answer.Builder answer = request.answer(PowerFindings.network(study)).warnings(study.warnings());
        if (!linkIds.isEmpty()) {
            answer.paragraph(
                            "The appendix gives each amplifier's input and output power, gain, tilt and attenuators, band by band, and each link's power and capacity.")
                    .charts(ON_PAGES, () -> Figure.named(figures, LEADING));
        }
        return answer.rows(IN_WINDOW, () -> {
                    LinkedTable settings = PowerTables.amplifiers(study);
                    return Answer.Rows.ofLinks("amplifier-settings", settings.table(), settings.linkIdByRow(), false);
                })
                .charts(ON_PAGES, () -> Figure.except(figures, LEADING))
                .rows(ON_SCREEN, () -> Answer.Rows.ofLinks("link-power", PowerTables.links(study), linkIds, false))
                .build();
    }
}
