package org.spanwise.report.questions;

import java.util.stream.Collectors;
import org.spanwise.model.Numbers;

/** A question with its result, which the window can so hand on to the report. */
public record Answered<R>(Question<R> question, StudyRequest request, R result) {
    public Answer answer(Outlet outlet) {
        return question.answer(result, request.withOutlet(outlet));
    }

    /** The options with which the report command would add it; empty if it needs none. */
    public String reportOptions() {
        QuestionInfo info = question.info();
        return info.chapter().when() != QuestionInfo.Reported.IF_ASKED
                ? ""
                : " " + question.reportOption(result)
                        + info.parameters().stream()
                                .filter(parameter -> request.number(parameter) != parameter.usual())
                                .map(parameter ->
                                        " " + parameter.option() + " " + Numbers.plain(request.number(parameter)))
                                .collect(Collectors.joining());
    }
}
