package org.spanwise.ui.state;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Background work that runs on the test's own thread, and only when the test lets it. */
public final class SteppedBackground {
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final Background background = new Background(waiting::add, waiting::add, failure -> {
        throw new AssertionError(failure);
    });

    public Background background() {
        return background;
    }

    /** Runs the oldest piece of work, or delivers the oldest result. */
    public void step() {
        waiting.remove().run();
    }

    public void finish() {
        while (!waiting.isEmpty()) {
            step();
        }
    }
}
