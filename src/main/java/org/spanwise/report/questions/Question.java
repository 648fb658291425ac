package org.spanwise.report.questions;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.model.Project;
import org.spanwise.model.Strategy;
import org.spanwise.report.internal.JsonFields;
import org.spanwise.report.internal.JsonPrinter;
import org.spanwise.report.questions.internal.Selector;
import org.spanwise.report.questions.internal.Supplies;
import org.spanwise.work.Job;

/**
 * A study, described once: what it takes, how it runs, and its finding, tables and figures. Immutable.
 *
 * @param <R> its result
 */
public interface Question<R> {
    QuestionInfo info();

    /** Its own choices, other than numbers. A question with other choices made has the same ones, in the same order. */
    default List<Selector<R>> selectors() {
        return List.of();
    }

    /** Why the project is not ready for it, and what to do about that. */
    default Optional<String> obstacle(Project project) {
        return Readiness.forTraffic(project.active().topology());
    }

    /** The one button that removes the {@link #obstacle}, by supplying what is missing or an example of it. */
    default Optional<Answer.Remedy> supply(Project project) {
        return Supplies.forNetwork(project);
    }

    /** Whether a study that would follow each edit is to wait for Run in this project. */
    default boolean tooSlowToFollow(Project project) {
        return false;
    }

    /** Computes the result. It may hand unfinished ones to {@code soFar}, from any thread. */
    R run(StudyRequest request, Job job, Consumer<R> soFar);

    /** The request may have other variants or numbers than the run had, where those only choose what is shown. */
    Answer answer(R result, StudyRequest request);

    /** What the map is colored by while the window shows the result. */
    default Optional<LinkMetric> mapColors(R result) {
        return Optional.empty();
    }

    /** What adds it to the report command, if it is only there when asked for. */
    default String reportOption(R result) {
        return "--" + info().key();
    }

    /** Whether the report can ask it as it is listed, with no choice of the planner's but its parameters. */
    default boolean runsAsListed() {
        return true;
    }

    /** Whether these strategies ask for its section of the report, which is otherwise only there when asked for. */
    default boolean askedBy(List<Strategy> strategies) {
        return false;
    }

    /** Likewise, whether the project does. */
    default boolean askedBy(Project project) {
        return false;
    }

    /** Whether the report may have it for this project, where its chapter says that it should. */
    default boolean suitsReport(Project project) {
        return true;
    }

    /** The keys that its command prints for {@code --json}: by default the findings, tables and warnings. */
    default void writeJson(R result, Answer answer, JsonPrinter json) {
        JsonFields.answer(json, answer);
    }

    /** Runs it to its end. */
    default Answered<R> ask(StudyRequest request, Job job) {
        return new Answered<>(this, request, run(request, job, part -> {}));
    }
}
