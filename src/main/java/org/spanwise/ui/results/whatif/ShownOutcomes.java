package org.spanwise.ui.results.whatif;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.spanwise.model.Strategy;
import org.spanwise.study.Outcome;
import org.spanwise.ui.results.view.Page;

/** Narrows a study's outcomes to the strategies on show, so that hiding one needs no new run. */
record ShownOutcomes(List<Strategy> strategies) {
    List<Outcome> of(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> strategies.contains(outcome.variant().strategy()))
                .toList();
    }

    /** The page, if any strategy on show is among these outcomes, with a note on those that are not. */
    Page page(List<Outcome> simulated, Supplier<Page> page) {
        String missing = strategies.stream()
                .filter(strategy -> simulated.stream()
                        .noneMatch(outcome -> outcome.variant().strategy() == strategy))
                .map(Strategy::label)
                .collect(Collectors.joining(", "));
        Page found = of(simulated).isEmpty() ? Page.empty("Nothing that is on has been simulated.") : page.get();
        return missing.isEmpty() ? found : found.noting("Still to simulate: " + missing + ".");
    }
}
