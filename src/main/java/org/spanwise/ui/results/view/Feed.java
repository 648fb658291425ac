package org.spanwise.ui.results.view;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Zoom;
import org.spanwise.ui.results.export.Exhibits;
import org.spanwise.ui.state.Background;
import org.spanwise.work.Job;

/**
 * Keeps one {@link Section} in step with the workspace. A newer edit cancels older work, and a late result never
 * replaces a newer one.
 */
public final class Feed<R> {
    /** Work waits this long for the next edit, which leaves the cores to the previews while a slider moves. */
    private static final int SETTLING_MS = 180;

    /** When a feed computes. */
    public enum Pace {
        /** After each edit, while its tab is on show. */
        WHILE_SHOWN,
        /** After each edit, since the map needs it. */
        ALWAYS,
        /** When the planner presses Run. */
        ON_REQUEST
    }

    private record Shown<R>(Object inputs, Object look, R result, Page page, boolean whole) {}

    private final Background background;
    private final String lane;
    private final Pace pace;
    private final ObservableBooleanValue active;
    private final Supplier<Plan<R>> planner;
    private final Section section;
    private final Latest previews;
    private final BooleanProperty blocked = new SimpleBooleanProperty();
    private Supplier<Optional<String>> obstacle = Optional::empty;
    private Consumer<R> listener = result -> {};
    private Consumer<Throwable> failureListener = failure -> {};
    private String invitation = "";
    private String idleMessage = "";
    private @Nullable Shown<R> shown;
    private @Nullable Object attempted;
    private boolean failed;
    private boolean previewed;

    Feed(Desk desk, String lane, Pace pace, ObservableBooleanValue active, Supplier<Plan<R>> planner) {
        this.background = desk.background();
        this.lane = lane;
        this.pace = pace;
        this.active = active;
        this.planner = planner;
        section = new Section(desk, lane, active);
        previews = new Latest(background, lane + " preview");
        runningProperty().addListener((property, before, now) -> showStatus());
        active.addListener((property, before, now) -> refresh());
        desk.workspace().openedProperty().addListener(opened -> clear(invitation));
        desk.onInputs(this::refresh);
    }

    /** Shows the reason, while there is one, in place of any result. */
    public Feed<R> unless(Supplier<Optional<String>> reason) {
        obstacle = reason;
        return this;
    }

    /** What the section says before it has a result. */
    public Feed<R> inviting(String text) {
        invitation = text;
        return this;
    }

    /** The listener hears of each result, and again whenever it proves to be still up to date. */
    public Feed<R> onResult(Consumer<R> value) {
        listener = value;
        return this;
    }

    public Feed<R> onFailure(Consumer<Throwable> value) {
        failureListener = value;
        return this;
    }

    ReadOnlyBooleanProperty runningProperty() {
        return background.runningProperty(lane);
    }

    ReadOnlyBooleanProperty blockedProperty() {
        return blocked;
    }

    boolean onRequest() {
        return pace == Pace.ON_REQUEST;
    }

    Section section() {
        return section;
    }

    /** Catches up with a change to anything that the plan depends on. */
    public void refresh() {
        if (pace != Pace.ALWAYS && !active.get() && shown == null && attempted == null) {
            return;
        }
        Optional<String> reason = obstacle.get();
        blocked.set(reason.isPresent());
        if (reason.isPresent()) {
            clear(reason.get());
            return;
        }
        Plan<R> plan = planner.get();
        if (!plan.inputs().equals(attempted)) {
            cancel();
            attempted = null;
            failed = false;
            if (isCurrent(plan) && !previewed) {
                attempted = plan.inputs();
            } else if (pace == Pace.ALWAYS || (pace == Pace.WHILE_SHOWN && active.get())) {
                start(plan, shown != null);
            }
        }
        idleMessage = invitation;
        restyle(plan);
        showStatus();
    }

    /** Computes now, whether or not the result is up to date. */
    public void run() {
        if (obstacle.get().isEmpty()) {
            start(planner.get(), false);
        }
    }

    public void cancel() {
        background.cancel(lane + " look");
        background.cancel(lane);
    }

    private void clear(String message) {
        cancel();
        previews.cancel();
        shown = null;
        attempted = null;
        failed = false;
        previewed = false;
        idleMessage = message;
        showStatus();
    }

    private void start(Plan<R> plan, boolean settleFirst) {

        attempted = plan.inputs();
        failed = false;
        background.cancel(lane + " look");
        Function<Job, Page> preview = plan.preview();
        if (preview != null) {
            previewed |= shown != null;
            // The full run meets the same failure, and reports it.
            previews.request(section.drawingAhead(preview), this::showPreview, failure -> {});
        }
        background.run(
                lane,
                job -> {
                    for (int ms = 0; (settleFirst || preview != null) && ms < SETTLING_MS; ms += 10) {
                        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
                        job.checkCancelled();
                    }
                    return shown(
                            plan,
                            plan.study().run(job, part -> {
                                Shown<R> soFar = shown(plan, part, false);
                                background.post(job, () -> show(soFar));
                            }),
                            true);
                },
                whole -> {
                    show(whole);
                    refresh();
                },
                this::fail);
    }

    private static <R> Shown<R> shown(Plan<R> plan, R result, boolean whole) {
        return new Shown<>(plan.inputs(), plan.look(), result, plan.page().apply(result), whole);
    }

    private void showPreview(Page page) {
        previewed = true;
        section.showPart(page);
        showStatus();
    }

    private void show(Shown<R> next) {
        previews.cancel();
        previewed = false;
        shown = next;
        section.show(next.page());
        if (!next.whole()) {
            listener.accept(next.result());
        }
        showStatus();
    }

    private void restyle(Plan<R> plan) {
        Shown<R> old = shown;
        if (old == null || runningProperty().get()) {
            return;
        }
        if (!old.look().equals(plan.look())) {
            background.run(
                    lane + " look",
                    job -> new Shown<>(
                            old.inputs(), plan.look(), old.result(), plan.page().apply(old.result()), old.whole()),
                    next -> {
                        show(next);
                        refresh();
                    });
        } else if (isCurrent(plan)) {
            listener.accept(old.result());
        }
    }

    private void fail(Throwable failure) {
        previews.cancel();
        previewed = false;
        shown = null;
        failed = true;
        section.showFailure(failure);
        showStatus();
        failureListener.accept(failure);
    }

    private boolean isCurrent(Plan<R> plan) {
        return shown != null && shown.whole() && shown.inputs().equals(plan.inputs());
    }

    private void showStatus() {
        boolean outOfDate = shown != null && !shown.inputs().equals(attempted);
        boolean idle = !runningProperty().get();
        section.setOutOfDate(outOfDate && !previewed);
        if (shown == null && !failed && !previewed) {
            section.show(Page.empty(idle ? idleMessage : "Computing…"));
        }
        if (idle && !failed && attempted != null && (outOfDate || shown == null || !shown.whole())) {
            section.showStatus("Cancelled before it was finished.", "Run again", this::run);
        } else if (idle && outOfDate) {
            section.showStatus("Out of date: the inputs have changed since this was run.", "Run again", this::run);
        } else {
            section.showStatus("", "", () -> {});
        }
    }

    /**
     * For exports: gives the result on a worker, computing it afresh if it is out of date. There is none where the
     * planner has not asked for one.
     */
    public Function<Job, Optional<R>> fresh() {
        if (obstacle.get().isPresent() || (pace == Pace.ON_REQUEST && shown == null)) {
            return job -> Optional.empty();
        }
        Plan<R> plan = planner.get();
        Optional<R> current =
                Optional.ofNullable(shown).filter(old -> isCurrent(plan)).map(Shown::result);
        return job -> current.or(() -> Optional.of(plan.study().run(job, part -> {})));
    }

    /** As {@link #fresh}, for the result's pictures, zoomed as on screen, and its tables. */
    Function<Job, Exhibits> exhibits() {
        if (obstacle.get().isPresent()) {
            return job -> Exhibits.NONE;
        }
        Function<Job, Optional<R>> result = fresh();
        Function<R, Page> page = planner.get().page();
        Map<String, Zoom> zooms = section.zooms();
        return job ->
                result.apply(job).map(page).map(whole -> whole.exhibits(zooms)).orElse(Exhibits.NONE);
    }
}
