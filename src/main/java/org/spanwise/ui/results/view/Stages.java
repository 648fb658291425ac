package org.spanwise.ui.results.view;

import java.util.List;
import java.util.function.BiFunction;
import org.spanwise.model.Strategy;
import org.spanwise.work.Job;

/** Shaped power takes many times longer than the other strategies, which should not wait for it. */
public final class Stages {
    private Stages() {}

    /** All but shaped power; empty if there are no others. */
    public static List<Strategy> quick(List<Strategy> strategies) {
        return strategies.stream()
                .filter(strategy -> strategy != Strategy.SHAPED)
                .toList();
    }

    /** Hands over the result of the quick strategies, and then computes that of all, which reuses their spans. */
    public static <R> Plan.Study<R> quickFirst(List<Strategy> strategies, BiFunction<List<Strategy>, Job, R> study) {
        List<Strategy> quick = quick(strategies);
        return (job, soFar) -> {
            if (!quick.isEmpty() && !quick.equals(strategies)) {
                soFar.accept(study.apply(quick, job));
            }
            return study.apply(strategies, job);
        };
    }
}
