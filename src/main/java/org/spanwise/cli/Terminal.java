package org.spanwise.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.spanwise.study.Warning;
import org.spanwise.work.Progress;

/** Where a command speaks: results on standard output; warnings and, on a terminal only, progress on standard error. */
final class Terminal {
    private static final long REDRAW_NANOS = 100_000_000;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive = onTerminal();
    private final Set<String> warned = new HashSet<>();
    private long drawnAt = System.nanoTime();
    private int drawnWidth;

    Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    // Java 22 to 24 have a console even in a pipe, and Console.isTerminal() does not exist in 17: those show no
    // progress.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }

    PrintWriter out() {
        clearProgress();
        return out;
    }

    /** Says each warning once. */
    synchronized void warn(String message) {
        if (warned.add(message)) {
            clearProgress();
            err.println("Warning: " + message);
            err.flush();
        }
    }

    void warn(List<Warning> warnings) {
        warnings.forEach(warning -> warn(warning.message()));
    }

    void show(Progress progress) {
        if (interactive) {
            redraw(progress);
        }
    }

    private synchronized void redraw(Progress progress) {
        if (System.nanoTime() - drawnAt > REDRAW_NANOS) {
            clearProgress();
            String line = progress.stage() + " " + progress.done() + "/" + progress.total();
            err.print(line);
            err.flush();
            drawnWidth = line.length();
            drawnAt = System.nanoTime();
        }
    }

    synchronized void clearProgress() {
        if (drawnWidth > 0) {
            err.print("\r" + " ".repeat(drawnWidth) + "\r");
            err.flush();
            drawnWidth = 0;
        }
    }
}
