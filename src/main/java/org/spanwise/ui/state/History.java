package org.spanwise.ui.state;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Project;

/** Undo and redo as two bounded stacks of project values. */
final class History {
    static final int MOST_STEPS = 200;

    /** The file that a project is saved to, and what that file holds; null if that is not known. */
    record Origin(Optional<Path> file, @Nullable Project saved) {}

    /**
     * A named edit, and the project to go to when it is undone or redone.
     *
     * @param origin of that project, where the edit put another project in its place
     */
    record Step(String name, Project project, @Nullable Origin origin) {}

    private final Deque<Step> undos = new ArrayDeque<>();
    private final Deque<Step> redos = new ArrayDeque<>();
    private boolean inGesture;
    private boolean gestureHasStep;

    /** Notes an edit. Within a gesture, edits of one name share a step, which goes if they end where they began. */
    void add(String name, Project before, Project after) {
        redos.clear();
        if (gestureHasStep && name.equals(undoName())) {
            if (undos.getFirst().project().equals(after)) {
                undos.pop();
                gestureHasStep = false;
            }
            return;
        }
        push(new Step(name, before, null));
        gestureHasStep = inGesture;
    }

    /** Notes that another project took this one's place. */
    void addReplacement(String name, Project before, Origin origin) {
        redos.clear();
        gestureHasStep = false;
        push(new Step(name, before, origin));
    }

    private void push(Step step) {
        undos.push(step);
        if (undos.size() > MOST_STEPS) {
            undos.removeLast();
        }
    }

    void setInGesture(boolean value) {
        gestureHasStep &= inGesture && value;
        inGesture = value;
    }

    Step undo(Project current, Origin origin) {
        return move(undos, redos, current, origin);
    }

    Step redo(Project current, Origin origin) {
        return move(redos, undos, current, origin);
    }

    private Step move(Deque<Step> from, Deque<Step> to, Project current, Origin origin) {
        gestureHasStep = false;
        Step step = from.poll();
        if (step == null) {
            return new Step("", current, null);
        }
        to.push(new Step(step.name(), current, step.origin() == null ? null : origin));
        return step;
    }

    String undoName() {
        return undos.isEmpty() ? "" : undos.getFirst().name();
    }

    String redoName() {
        return redos.isEmpty() ? "" : redos.getFirst().name();
    }

    void clear() {
        undos.clear();
        redos.clear();
        setInGesture(false);
    }
}
