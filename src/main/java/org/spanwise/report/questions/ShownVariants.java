package org.spanwise.report.questions;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.spanwise.study.Variant;
import org.spanwise.study.findings.Finding;

/** Narrows a result to the variants that are on, so that hiding one needs no new run. */
record ShownVariants(List<Variant> wanted) {
    <T> List<T> of(List<T> simulated, Function<T, Variant> variant) {
        return simulated.stream()
                .filter(each -> wanted.contains(variant.apply(each)))
                .toList();
    }

    /** The answer, if any variant that is on was simulated, with a note on those that were not. */
    Answer answer(StudyRequest request, List<Variant> simulated, Supplier<Answer.Builder> found) {
        Answer.Builder answer = simulated.stream().anyMatch(wanted::contains)
                ? found.get()
                : request.answer(new Finding("Nothing that is on has been simulated.", List.of()));
        String missing = wanted.stream()
                .filter(variant -> !simulated.contains(variant))
                .map(Variant::label)
                .collect(Collectors.joining("; "));
        return (missing.isEmpty() ? answer : answer.note(Outlet.IN_WINDOW, "Still to simulate: " + missing + "."))
                .build();
    }
}
