package org.spanwise.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.spanwise.report.questions.AdviceQuestion;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.CutsQuestion;
import org.spanwise.report.questions.DemandsQuestion;
import org.spanwise.report.questions.ScenariosQuestion;
import org.spanwise.report.questions.StudyRequest;
import org.spanwise.report.questions.SweepQuestion;
import org.spanwise.study.AdviceStudy;
import org.spanwise.study.Comparison;
import org.spanwise.study.CutStudy;
import org.spanwise.study.DemandStudy;
import org.spanwise.study.Outcome;
import org.spanwise.study.Sweep;
import org.spanwise.study.Variant;
import org.spanwise.study.Variants;

/**
 * The results that a report is given, and need not compute.
 *
 * @param answers those of any study in {@link Questions}; the other five are for callers that have a bare result
 */
public record WhatIf(
        Optional<Comparison> scenarios,
        Optional<Sweep> sweep,
        Optional<CutStudy> cuts,
        Optional<DemandStudy> demands,
        Optional<AdviceStudy> advice,
        List<Answered<?>> answers) {
    /** None beyond those that the project itself calls for: its scenarios, if it has several, and its demand list. */
    static final WhatIf NONE = of(List.of());

    public WhatIf(
            Optional<Comparison> scenarios,
            Optional<Sweep> sweep,
            Optional<CutStudy> cuts,
            Optional<DemandStudy> demands,
            Optional<AdviceStudy> advice) {
        this(scenarios, sweep, cuts, demands, advice, List.of());
    }

    public static WhatIf of(List<Answered<?>> answers) {
        return new WhatIf(
                Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), answers);
    }

    /** Each bare result as the answer to this request. */
    List<Answered<?>> all(StudyRequest request) {
        List<Answered<?>> all = new ArrayList<>(answers);
        scenarios.ifPresent(result -> all.add(
                new Answered<>(new ScenariosQuestion(), under(result.outcomes().get(0), request), result)));
        sweep.ifPresent(result -> all.add(new Answered<>(
                SweepQuestion.of(result), under(result.points().get(0).outcomes(), request), result)));
        cuts.ifPresent(result -> all.add(new Answered<>(new CutsQuestion(), request, result)));
        demands.ifPresent(result -> all.add(new Answered<>(new DemandsQuestion(), request, result)));
        advice.ifPresent(result -> all.add(new Answered<>(new AdviceQuestion(), request, result)));
        return all;
    }

    private static StudyRequest under(List<Outcome> outcomes, StudyRequest request) {
        List<Variant> variants = outcomes.stream().map(Outcome::variant).toList();
        return request.withVariants(new Variants(
                variants.stream().map(Variant::strategy).toList(),
                variants.stream().map(Variant::modulationRule).toList(),
                variants.stream().map(Variant::pathRule).toList(),
                variants.stream().map(Variant::routes).filter(Objects::nonNull).toList()));
    }
}
