package org.spanwise.ui.results.view;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.spanwise.report.questions.Answered;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.ScrollPanes;
import org.spanwise.ui.internal.search.SearchEntry;
import org.spanwise.ui.results.export.Exhibits;
import org.spanwise.ui.state.Workspace;
import org.spanwise.work.Job;

/** One view of a page: a row of controls, with the rarer ones folded, above sections that scroll. */
public abstract class Panel extends BorderPane {
    protected final Desk desk;
    protected final Workspace workspace;
    private final String title;
    private final BooleanProperty active = new SimpleBooleanProperty();
    private final FlowPane tools = new FlowPane();
    private final FlowPane options = new FlowPane();
    private final ToggleButton showOptions = new ToggleButton("Options", new FontIcon(Feather.SLIDERS));
    private final VBox body = new VBox();
    private final ScrollPane scroll = ScrollPanes.uncached(new ScrollPane(body));
    private final List<Node> besideReasons = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private @Nullable QuestionController<?> controller;

    /** Shows the controller's study, with a control for each input that it declares. */
    protected Panel(QuestionController<?> controller) {
        this(controller.desk, controller.info().tab().title());
        this.controller = controller;
        controller.activeProperty().bind(active);
        add(controller.feed());
        if (controller.info().tab().waitsForRun()) {
            addTools(runButton(controller.info().tab().runLabel(), controller.feed()));
        } else {
            Button run = runButton("Run", controller.feed());
            Controls.follow(workspace.projectProperty().map(project -> controller.isTooSlowToFollow()), slow -> {
                if (slow) {
                    addTools(run);
                } else {
                    tools.getChildren().remove(run);
                }
            });
        }
        InputControls.selectors(controller, true).forEach(this::addTools);
        InputControls.of(controller).forEach(this::addOptions);
    }

    protected Panel(Desk desk, String title) {
        this.desk = desk;
        this.workspace = desk.workspace();
        this.title = title;
        tools.getStyleClass().add("result-tools");
        body.getStyleClass().add("result-body");
        Controls.showWhile(tools, Bindings.isNotEmpty(tools.getChildren()));
        options.getStyleClass().addAll("result-tools", "result-options");
        showOptions.getStyleClass().add("show-options");
        Controls.showWhile(options, showOptions.selectedProperty());
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        // A bar that came and went would change the width, and so redraw every chart.
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
        sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .addListener((property, before, focused) -> followKeyboard(focused));
        setTop(new VBox(tools, options));
        setCenter(scroll);
        setMinSize(0, 0);
    }

    /** Scrolls to where the keyboard has gone. */
    private void followKeyboard(@Nullable Node focused) {
        if (focused == null
                || !focused.isFocusVisible()
                || Stream.iterate(focused, Objects::nonNull, Node::getParent).noneMatch(body::equals)) {
            return;
        }
        reveal(focused);
    }

    /** Scrolls no further than it takes to show the part. */
    private void reveal(Node part) {
        scroll.applyCss();
        scroll.layout();
        Bounds place = body.sceneToLocal(part.localToScene(part.getLayoutBounds()));
        double height = scroll.getViewportBounds().getHeight();
        double slack = body.getHeight() - height;
        if (slack > 0) {
            double top =
                    Math.min(place.getMinY() - 30, Math.max(scroll.getVvalue() * slack, place.getMaxY() + 10 - height));
            scroll.setVvalue(Math.max(0, Math.min(1, top / slack)));
        }
    }

    public final String title() {
        return title;
    }

    /** For the two or three controls that the view is used by. */
    protected final void addTools(Node... controls) {
        int fold = tools.getChildren().indexOf(showOptions);
        tools.getChildren().addAll(fold < 0 ? tools.getChildren().size() : fold, List.of(controls));
    }

    /** For all other controls, which are folded under Options. */
    protected final void addOptions(Node... controls) {
        if (options.getChildren().isEmpty()) {
            tools.getChildren().add(showOptions);
        }
        options.getChildren().addAll(controls);
    }

    /** Puts a control at the end of the line under the picture. */
    protected final void addBesideReasons(Node control) {
        besideReasons.add(control);
        sections.get(0).addBesideReasons(control);
    }

    /** Puts a control under the words that say what the view lacks. Its owner hides it at other times. */
    protected final void addInvitation(Region control) {
        sections.get(0).addInvitation(control);
    }

    /** Adds a feed whose charts come before the study's own in the picture, which has so many in all. */
    protected final <R> Feed<R> addToPicture(String name, int charts, Supplier<Plan<R>> planner) {
        Feed<R> feed = new Feed<>(desk.background(), name, () -> Feed.Pace.WHILE_SHOWN, active, planner);
        sections.get(0).accompany(feed.following(desk, feed::refresh), charts);
        workspace.selectionProperty().addListener((property, before, now) -> feed.refresh());
        return feed;
    }

    /** Adds a section below the others, with the feed that fills it. The name is the section's id and its lane's. */
    protected final <R> Feed<R> addFeed(String name, Feed.Pace pace, Supplier<Plan<R>> planner) {
        Feed<R> feed = new Feed<>(desk.background(), name, () -> pace, active, planner);
        add(feed.following(desk, feed::refresh));
        return feed;
    }

    private void add(Feed<?> feed) {
        Section section =
                new Section(desk, feed, active, scroll.viewportBoundsProperty().map(Bounds::getHeight), this::reveal);
        sections.add(section);
        body.getChildren().add(section);
    }

    private Stream<Feed<?>> feeds() {
        return sections.stream().map(Section::feed);
    }

    /** A button that runs a feed, and cancels it while it runs. */
    protected final Button runButton(String label, Feed<?> feed) {
        Button button = Controls.button(label, () -> {
            if (feed.runningProperty().get()) {
                feed.cancel();
            } else {
                run();
            }
        });
        button.setId("run-" + feed.name());
        button.getStyleClass().add(Styles.ACCENT);
        button.disableProperty().bind(feed.blockedProperty());
        Controls.follow(feed.runningProperty(), running -> {
            button.setText(running ? "Cancel" : label);
            button.setGraphic(new FontIcon(running ? Feather.SQUARE : Feather.PLAY));
        });
        return button;
    }

    protected final ReadOnlyBooleanProperty activeProperty() {
        return active;
    }

    /** Comes on show, with the control that its page's views share first in its row. */
    public final void activate(Node sharedTool) {
        if (!tools.getChildren().contains(sharedTool)) {
            tools.getChildren().add(0, sharedTool);
        }
        active.set(true);
    }

    /** Comes on show, as the only view of its page. */
    public final void activate() {
        active.set(true);
    }

    /** Its own commands and options, under the path that names it. */
    public final Stream<SearchEntry> searchEntries(String path) {
        return Stream.concat(
                ToolEntries.of(
                        path,
                        Stream.concat(tools.getChildren().stream(), besideReasons.stream())
                                .toList()),
                ToolEntries.of(path, options.getChildren())
                        .map(entry -> entry.after(() -> showOptions.setSelected(true))));
    }

    public final void deactivate() {
        active.set(false);
    }

    public final void refresh() {
        sections.stream().flatMap(Section::feeds).forEach(Feed::refresh);
    }

    /** Whether it has a study that waits for the Run button. */
    public final boolean runsOnRequest() {
        return feeds().anyMatch(Feed::onRequest);
    }

    /** What the Run button does here. */
    public void run() {
        feeds().forEach(Feed::run);
    }

    /** See {@link QuestionController#forReport}. */
    public final Function<Job, Optional<Answered<?>>> forReport() {
        return controller == null ? job -> Optional.empty() : controller.forReport();
    }

    /** Gives this view's pictures and tables on a worker, computing first whatever is out of date. */
    public final Function<Job, Exhibits> exhibits() {
        List<Function<Job, Exhibits>> parts =
                sections.stream().flatMap(Section::exhibits).toList();
        return job -> parts.stream().map(part -> part.apply(job)).reduce(Exhibits.NONE, Exhibits::and);
    }
}
