package org.spanwise.ui.results.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A list of options with one of them chosen, which a controller keeps and a drop-down list shows. */
public final class ChoiceModel<T> {
    private final Runnable onChosen;
    private final List<Runnable> views = new ArrayList<>();
    private List<T> options = List.of();
    private Optional<T> chosen = Optional.empty();

    /** The listener hears of the planner's choices only. */
    public ChoiceModel(Runnable onChosen) {
        this.onChosen = onChosen;
    }

    public List<T> options() {
        return options;
    }

    /** Empty only while there are no options. */
    public Optional<T> chosen() {
        return chosen;
    }

    /** The choice stays if it is among the new options, and else goes to the first. */
    public void offer(List<T> value) {
        offer(value, chosen.filter(value::contains));
    }

    public void offer(List<T> value, Optional<T> preferred) {
        Optional<T> next = preferred.or(() -> value.stream().findFirst());
        if (!value.equals(options) || !next.equals(chosen)) {
            options = List.copyOf(value);
            chosen = next;
            views.forEach(Runnable::run);
        }
    }

    /** The planner's choice. */
    public void choose(T option) {
        if (!chosen.equals(Optional.of(option))) {
            offer(options, Optional.of(option));
            onChosen.run();
        }
    }

    /** Calls the view now, and after each change. */
    void show(Runnable view) {
        views.add(view);
        view.run();
    }
}
