package org.spanwise.ui.results.view;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Zoom;
import org.spanwise.report.questions.Answer;
import org.spanwise.ui.results.export.Exhibits;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Latest;
import org.spanwise.work.Job;

/**
 * Keeps one result in step with its inputs, for a {@link Section} to show. A newer edit cancels older work, and a late result never
 * replaces a newer one.
 */
public final class Feed<R> {

    /** When a feed computes. */
    public enum Pace {
        /** After each edit, while its view is on show. */
        WHILE_SHOWN,
        /** After each edit, since the map needs it. */
        ALWAYS,
        /** When the planner presses Run. */
        ON_REQUEST
    }

    /** What is said above the page. */
    enum Status {
        NONE,
        OUT_OF_DATE,
        CANCELLED,
        /** Run was pressed while there was an obstacle. */
        NOTHING_TO_RUN
    }

    /**
     * What there is to show.
     *
     * @param preview whether the page is a part, and the rest of the last one is to stay
     */
    record Content(Page page, boolean preview, @Nullable Throwable failure) {}

    /** What stands in place of the last result, if anything does. */
    private enum Cover {
        NONE,
        PREVIEW,
        FAILURE
    }

    private record Shown<R>(Object inputs, Object look, R result, Page page, boolean whole) {}

    private final Background background;
    private final String lane;
    private final Supplier<Pace> pace;
    private final ObservableBooleanValue active;
    private final Supplier<Plan<R>> planner;
    private final Latest previews;
    private final BooleanProperty blocked = new SimpleBooleanProperty();
    private final BooleanProperty faded = new SimpleBooleanProperty();
    private final ObjectProperty<Status> status = new SimpleObjectProperty<>(Status.NONE);
    private final ObjectProperty<Content> content = new SimpleObjectProperty<>(new Content(Page.BLANK, false, null));

    private Supplier<Optional<String>> obstacle = Optional::empty;
    private Supplier<Optional<Answer.Remedy>> remedy = Optional::empty;
    private boolean exportedOnceShown;
    private boolean previewsLag;
    /** The inputs of the preview on show. */
    private @Nullable Object previewed;

    private Consumer<R> listener = result -> {};
    private Consumer<Throwable> failureListener = failure -> {};
    private UnaryOperator<Function<Job, Page>> previewing = work -> work;
    private Supplier<String> invitation = () -> "";

    private Supplier<String> whileRunning = () -> "Computing…";
    private @Nullable Shown<R> shown;
    /** The inputs of the run that was last started, while they are still the present ones. */
    private @Nullable Object attempted;

    private Cover cover = Cover.NONE;

    /** Its owner calls {@link #refresh} when an input changes. */
    Feed(
            Background background,
            String lane,
            Supplier<Pace> pace,
            ObservableBooleanValue active,
            Supplier<Plan<R>> planner) {
        this.background = background;
        this.lane = lane;
        this.pace = pace;
        this.active = active;
        this.planner = planner;
        previews = new Latest(background, lane + " preview");
        runningProperty().addListener((property, before, now) -> showStatus());
        active.addListener((property, before, now) -> refresh());
    }

    /** Hears of the workspace's edits, and forgets its result when another project is opened. */
    Feed<R> following(Desk desk, Runnable onInputs) {
        desk.workspace().openedProperty().addListener(opened -> clear());
        desk.onInputs(onInputs);
        return this;
    }

    /** Whether exports leave it out until it has been shown, even though it follows each edit. */
    Feed<R> exportedOnceShown(boolean value) {
        exportedOnceShown = value;
        return this;
    }

    /** For previews that come too late to follow a slider: what is on show is faded until the newest has come. */
    public Feed<R> withLaggingPreviews() {
        previewsLag = true;
        return this;
    }

    /** Shows the reason, while there is one, in place of any result. */
    public Feed<R> unless(Supplier<Optional<String>> reason) {
        obstacle = reason;
        return this;
    }

    /** The button that the section offers while there is such a reason. */
    Feed<R> supplying(Supplier<Optional<Answer.Remedy>> value) {
        remedy = value;
        return this;
    }

    /** What the section says before it has a result. */
    public Feed<R> inviting(String text) {
        return inviting(() -> text);
    }

    Feed<R> inviting(Supplier<String> text) {
        invitation = text;
        return this;
    }

    /** What the section says while its first result is being computed. */
    public Feed<R> announcing(Supplier<String> text) {
        whileRunning = text;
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
        return pace.get() == Pace.ON_REQUEST;
    }

    String name() {
        return lane;
    }

    ReadOnlyObjectProperty<Content> contentProperty() {
        return content;
    }

    ReadOnlyObjectProperty<Status> statusProperty() {
        return status;
    }

    /** Whether the content no longer belongs to the project. */
    ReadOnlyBooleanProperty fadedProperty() {
        return faded;
    }

    /** Lets the view add work of its own to each preview's. */
    void previewWith(UnaryOperator<Function<Job, Page>> value) {
        previewing = value;
    }

    /** Catches up with a change to anything that the plan depends on. */
    public void refresh() {
        if (pace.get() != Pace.ALWAYS && !active.get() && shown == null && attempted == null) {
            return;
        }
        Optional<String> reason = obstacle.get();
        blocked.set(reason.isPresent());
        if (reason.isPresent()) {
            clear();
            return;
        }
        Plan<R> plan = planner.get();
        if (!plan.inputs().equals(attempted)) {
            forgetFailure();
            boolean current = isCurrent(plan) && cover == Cover.NONE;
            if (!current && (pace.get() == Pace.ALWAYS || (pace.get() == Pace.WHILE_SHOWN && active.get()))) {
                // The new run takes the old one's place. Cancelling first would show and hide a banner at each edit.
                start(plan, shown != null);
            } else {
                attempted = current ? plan.inputs() : null;
                cancel();
            }
        }

        restyle(plan);
        showStatus();
    }

    /** Computes now, whether or not the result is up to date. */
    public void run() {
        if (obstacle.get().isEmpty()) {
            start(planner.get(), false);
        } else {
            status.set(Status.NOTHING_TO_RUN);
        }
    }

    public void cancel() {
        background.cancel(lane + " look");
        background.cancel(lane);
    }

    private void clear() {
        cancel();
        previews.cancel();
        shown = null;
        attempted = null;
        cover = Cover.NONE;
        showStatus();
    }

    private void forgetFailure() {
        cover = cover == Cover.FAILURE ? Cover.NONE : cover;
    }

    private void start(Plan<R> plan, boolean settleFirst) {
        attempted = plan.inputs();
        forgetFailure();
        background.cancel(lane + " look");
        Function<Job, Page> preview = plan.preview();
        if (preview != null) {
            cover = shown != null ? Cover.PREVIEW : cover;
            // The full run meets the same failure, and reports it.
            previews.request(previewing.apply(preview), page -> showPreview(plan.inputs(), page), failure -> {});
        }
        background.run(
                lane,
                job -> {
                    if (settleFirst || preview != null) {
                        Background.settle(job);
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

    private void showPreview(Object inputs, Page page) {
        previewed = inputs;
        cover = Cover.PREVIEW;
        content.set(new Content(page, true, null));
        showStatus();
    }

    private void show(Shown<R> next) {
        previews.cancel();
        cover = Cover.NONE;
        previewed = null;
        shown = next;
        content.set(new Content(next.page(), false, null));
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
        shown = null;
        cover = Cover.FAILURE;
        content.set(new Content(Page.BLANK, false, failure));
        showStatus();
        failureListener.accept(failure);
    }

    private boolean isCurrent(Plan<R> plan) {
        return shown != null && shown.whole() && shown.inputs().equals(plan.inputs());
    }

    private Page idlePage() {
        return obstacle.get()
                .map(reason -> Page.empty(reason).remedy(remedy.get()))
                .orElseGet(() -> Page.empty(invitation.get()));
    }

    private void showStatus() {
        boolean outOfDate = shown != null && !shown.inputs().equals(attempted);
        boolean idle = !runningProperty().get();
        boolean followed = cover == Cover.PREVIEW && (!previewsLag || Objects.equals(previewed, attempted));
        faded.set(outOfDate && !followed);
        if (shown == null && cover == Cover.NONE) {
            content.set(new Content(idle ? idlePage() : Page.empty(whileRunning.get()), false, null));
        }
        boolean unfinished =
                attempted != null && cover != Cover.FAILURE && (outOfDate || shown == null || !shown.whole());
        status.set(!idle ? Status.NONE : unfinished ? Status.CANCELLED : outOfDate ? Status.OUT_OF_DATE : Status.NONE);
    }

    /**
     * For exports: gives the result on a worker, computing it afresh if it is out of date. There is none where the
     * planner has not asked for one.
     */
    public Function<Job, Optional<R>> fresh() {
        if (obstacle.get().isPresent() || ((exportedOnceShown || pace.get() == Pace.ON_REQUEST) && shown == null)) {
            return job -> Optional.empty();
        }
        Plan<R> plan = planner.get();
        Optional<R> current =
                Optional.ofNullable(shown).filter(old -> isCurrent(plan)).map(Shown::result);
        return job -> current.or(() -> Optional.of(plan.study().run(job, part -> {})));
    }

    /** As {@link #fresh}, for the result's pictures, zoomed as on screen, and its tables. */
    Function<Job, Exhibits> exhibits(Map<String, Zoom> zooms) {
        if (obstacle.get().isPresent()) {
            return job -> Exhibits.NONE;
        }
        Function<Job, Optional<R>> result = fresh();
        Function<R, Page> page = planner.get().page();

        return job ->
                result.apply(job).map(page).map(whole -> whole.exhibits(zooms)).orElse(Exhibits.NONE);
    }
}
