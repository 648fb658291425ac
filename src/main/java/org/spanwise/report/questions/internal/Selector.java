package org.spanwise.report.questions.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Project;
import org.spanwise.report.questions.Question;

/**
 * A choice of one study's own that is no number: a list in its view, and an option of its command and of the report's.
 *
 * @param offer what its list holds in a project; that may depend on the study's earlier selectors
 * @param choose the same study with this text chosen, which its {@code run} checks
 */
public record Selector<R>(Names names, Function<Project, Offer> offer, Function<String, Question<R>> choose) {
    /**
     * What it is called.
     *
     * @param option such as "--light". Where the command has that option already, the study gets its value too
     * @param reportOption the same in the report command, which all studies share
     * @param valueLabel such as "BANDS", for the command's help
     * @param inSight whether it stands among the view's tools and in the report's help, and not under Options
     */
    public record Names(
            String option, String reportOption, String valueLabel, String label, String help, boolean inSight) {}

    /**
     * The entries of its list.
     *
     * @param usual the one that holds until the planner chooses
     * @param blank what the list calls an empty entry, which leaves the choice to the study
     */
    public record Offer(List<String> options, String usual, String blank) {
        /** What was chosen, if anything was and it is still on offer; else the usual entry. */
        public String value(@Nullable String chosen) {
            return chosen != null && options.contains(chosen) ? chosen : usual;
        }
    }

    /** The study with the choices that the project keeps for it, as the window shows it. */
    public static <R> Question<R> asSaved(Question<R> listed, Project project) {
        Map<String, String> saved = project.choices().of(listed.info().key());
        Question<R> question = listed;
        for (int n = 0; !saved.isEmpty() && n < listed.selectors().size(); n++) {
            Selector<R> selector = question.selectors().get(n);
            question = selector.choose.apply(selector.offer.apply(project).value(saved.get(selector.names.option)));
        }
        return question;
    }
}
