package org.spanwise.ui.state;

import javafx.beans.value.ObservableValueBase;

/** An observable value that is changed first and announced later, so that several can change together. */
final class Published<T> extends ObservableValueBase<T> {
    private T value;
    private boolean unannounced;

    Published(T value) {
        this.value = value;
    }

    @Override
    public T getValue() {
        return value;
    }

    void stage(T next) {
        unannounced |= !next.equals(value);
        value = next;
    }

    /** As {@link #stage}, but invalidation listeners hear of it even if the value is equal to the last. */
    void stageAnew(T next) {
        unannounced = true;
        value = next;
    }

    void announce() {
        if (unannounced) {
            unannounced = false;
            fireValueChangedEvent();
        }
    }
}
