package org.spanwise.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.spanwise.model.InputException;
import org.spanwise.work.Progress;

class BackgroundTest {
    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
    private final List<Object> heard = new ArrayList<>();
    private final Background background = new Background(task -> new Thread(task).start(), window::add, heard::add);

    private void drain() throws InterruptedException {
        while (!background.isIdle()) {
            window.take().run();
        }
    }

    @Test
    void aResultThatArrivesAfterANewerTaskStartedIsDropped() throws InterruptedException {
        background.run("span", job -> "old", heard::add);
        Runnable late = window.take();
        background.run("span", job -> "new", heard::add);
        late.run();
        drain();
        assertThat(heard).containsExactly("new");
    }

    @Test
    void cancelStopsATaskThatReportsProgressAndLeavesTheOthers() throws InterruptedException {
        CompletableFuture<String> saving = new CompletableFuture<>();
        background.run("save", job -> saving.join(), heard::add);
        background.run(
                "simulate",
                job -> {
                    while (true) {
                        job.report("Loading", 1, 2);
                    }
                },
                heard::add);
        window.take().run();
        assertThat(background.progressProperty().get()).contains(new Progress("Loading", 1, 2));

        background.cancelReporting();
        assertThat(background.runningProperty("simulate").get()).isFalse();
        background.run("simulate", job -> "again", heard::add);
        saving.complete("saved");
        drain();
        assertThat(heard).containsExactlyInAnyOrder("saved", "again");
        assertThat(background.progressProperty().get()).isEmpty();
    }

    @Test
    void onlyTheLatestWaitingPartialResultIsShown() throws InterruptedException {
        CountDownLatch posted = new CountDownLatch(1);
        background.run(
                "simulate",
                job -> {
                    background.post(job, () -> heard.add("first"));
                    background.post(job, () -> heard.add("second"));
                    posted.countDown();
                    return "whole";
                },
                heard::add);
        posted.await();
        drain();
        assertThat(heard).containsExactly("second", "whole");
    }

    @Test
    void aFailureGoesToTheHandler() {
        InputException failure = new InputException("No.");
        new Background(Runnable::run, Runnable::run, heard::add)
                .run(
                        "span",
                        job -> {
                            throw failure;
                        },
                        heard::add);
        assertThat(heard).containsExactly(failure);
    }
}
