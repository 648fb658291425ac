package org.spanwise.ui.results.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spanwise.model.Project;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.internal.Selector;
import org.spanwise.ui.state.Workspace;

/** The planner's choices among a study's {@link Selector}s, which the project keeps. One that the project does not offer gives way to the usual one. */
final class SelectorChoices<R> {
    /** An entry of a list, and what the list calls it. */
    record Entry(String value, String label) {}

    /** One selector's list. */
    record Listed(Selector.Names names, ChoiceModel<Entry> model) {}

    private final Workspace workspace;
    private final Question<R> listed;

    private final List<Listed> lists = new ArrayList<>();

    private Question<R> question;

    SelectorChoices(Workspace workspace, Question<R> listed, Runnable onChange) {
        this.workspace = workspace;
        this.listed = listed;

        question = listed;
        for (Selector<R> selector : listed.selectors()) {
            int place = lists.size();
            lists.add(new Listed(selector.names(), new ChoiceModel<>(() -> chosen(lists.get(place)))));
        }
        if (!lists.isEmpty()) {
            workspace.projectProperty().map(Project::choices).addListener((property, before, now) -> {
                followWorkspace();
                onChange.run();
            });
        }
        followWorkspace();
    }

    List<Listed> lists() {
        return lists;
    }

    /** With what the lists show. */
    Question<R> question() {
        return question;
    }

    private void chosen(Listed list) {
        Map<String, String> own = new HashMap<>(own());
        list.model.chosen().ifPresent(entry -> own.put(list.names.option(), entry.value));
        choose(own);
    }

    /** These choices, by their selectors' options, and the usual ones for the rest. */
    void choose(Map<String, String> values) {
        workspace.edit(
                "Choose for " + listed.info().tab().title(),
                old -> old.withChoices(old.choices().with(listed.info().key(), values)));
    }

    private Map<String, String> own() {
        return workspace.project().choices().of(listed.info().key());
    }

    void followWorkspace() {
        question = listed;
        for (int n = 0; n < lists.size(); n++) {
            Selector<R> selector = question.selectors().get(n);
            Selector.Offer offer = selector.offer().apply(workspace.project());
            String value = offer.value(own().get(selector.names().option()));
            List<Entry> entries = offer.options().stream()
                    .map(option -> new Entry(option, option.isEmpty() ? offer.blank() : option))
                    .toList();
            lists.get(n)
                    .model
                    .offer(
                            entries,
                            entries.stream()
                                    .filter(entry -> entry.value.equals(value))
                                    .findFirst());
            question = selector.choose().apply(value);
        }
    }
}
