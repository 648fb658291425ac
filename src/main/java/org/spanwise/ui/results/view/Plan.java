package org.spanwise.ui.results.view;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spanwise.work.Job;

/**
 * What a {@link Feed} would compute now. Made on the JavaFX thread from immutable values, and run on a worker.
 *
 * @param inputs all that decides the result: with equal inputs it is still up to date
 * @param look all else that decides the page: a change redraws the result that is there
 * @param preview a quick part of the page, shown even while the inputs keep moving
 */
public record Plan<R>(
        Object inputs,
        Study<R> study,
        Object look,
        Function<R, Page> page,
        @Nullable Function<Job, Page> preview) {
    /** Computes a result, and may hand over unfinished ones on the way, from any thread. */
    public interface Study<R> {
        R run(Job job, Consumer<R> soFar);
    }

    public static <R> Plan<R> of(Object inputs, Study<R> study, Function<R, Page> page) {
        return new Plan<>(inputs, study, "", page, null);
    }

    public Plan<R> looking(Object value) {
        return new Plan<>(inputs, study, value, page, preview);
    }

    public Plan<R> previewing(Function<Job, Page> value) {
        return new Plan<>(inputs, study, look, page, value);
    }
}
