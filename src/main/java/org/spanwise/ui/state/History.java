package org.spanwise.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import org.spanwise.model.Project;

/** Undo and redo as two bounded stacks of project values. */
final class History {
    static final int MOST_STEPS = 200;

    /** A named edit, and the project to go to when it is undone or redone. */
    private record Step(String name, Project project) {}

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
        undos.push(new Step(name, before));
        gestureHasStep = inGesture;
        if (undos.size() > MOST_STEPS) {
            undos.removeLast();
        }
    }

    void setInGesture(boolean value) {
        gestureHasStep &= inGesture && value;
        inGesture = value;
    }

    Project undo(Project current) {
        return move(undos, redos, current);
    }

    Project redo(Project current) {
        return move(redos, undos, current);
    }

    private Project move(Deque<Step> from, Deque<Step> to, Project current) {
        gestureHasStep = false;
        Step step = from.poll();
        if (step == null) {
            return current;
        }
        to.push(new Step(step.name(), current));
        return step.project();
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
