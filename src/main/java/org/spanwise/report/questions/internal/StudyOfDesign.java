package org.spanwise.report.questions.internal;

import java.util.Optional;
import org.spanwise.model.Project;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.Readiness;

/** A study that needs links and demands, and offers to supply them. */
public interface StudyOfDesign<R> extends Question<R> {
    @Override
    default Optional<String> obstacle(Project project) {
        return Readiness.forLinks(project.active().topology())
                .or(() -> Optional.of(info().asks() + " A design needs demands first.")
                        .filter(text -> project.active().demands().isEmpty()));
    }

    @Override
    default Optional<Answer.Remedy> supply(Project project) {
        return Supplies.forDemands(project);
    }
}
