package org.spanwise.bench;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;

/** Keeps asking the JavaFX thread for a turn. The wait also counts other programs' use of the cores; its own work does not. */
final class WindowStalls {
    private final CompletableFuture<Void> asking =
            CompletableFuture.runAsync(this::ask, task -> new Thread(task).start());
    private volatile boolean stopped;
    private long longestWaitNs;
    private long longestWorkNs;

    private void ask() {
        long cpuNs = turn();
        while (!stopped) {
            LockSupport.parkNanos(2_000_000);
            long askedAtNs = System.nanoTime();
            long nowCpuNs = turn();
            longestWaitNs = Math.max(longestWaitNs, System.nanoTime() - askedAtNs);
            longestWorkNs = Math.max(longestWorkNs, nowCpuNs - cpuNs);
            cpuNs = nowCpuNs;
        }
    }

    private static long turn() {
        return CompletableFuture.supplyAsync(
                        ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime, Platform::runLater)
                .join();
    }

    void stop() {
        stopped = true;
        asking.join();
    }

    double longestWaitMs() {
        return longestWaitNs / 1e6;
    }

    double longestWorkMs() {
        return longestWorkNs / 1e6;
    }
}
