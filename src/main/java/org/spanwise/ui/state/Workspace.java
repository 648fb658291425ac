package org.spanwise.ui.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Assumptions;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;

/**
 * The open project and how it is being looked at. All values are in place before any listener is called, so a listener
 * never sees a selection that the scenario lacks.
 */
public final class Workspace {
    private final History history = new History();
    private final LinkResults results = new LinkResults();
    private final ObservableSet<Strategy> strategies =
            FXCollections.observableSet(EnumSet.of(Strategy.FLP, Strategy.FRP));
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty editsToAll = new SimpleBooleanProperty();
    private final BooleanProperty assumptionsToAll = new SimpleBooleanProperty(true);
    private final List<BiConsumer<Project, Project>> editListeners = new ArrayList<>();
    private final Published<Project> project;
    private final Published<Scenario> scenario;
    private final Published<Scenario> inputs;
    private final Published<Drawn> drawn;
    private final Published<Selection> selection = new Published<>(Selection.NONE);
    private final Published<Optional<Path>> file = new Published<>(Optional.empty());
    private final Published<Boolean> modified = new Published<>(false);
    private final Published<String> undoName = new Published<>("");
    private final Published<String> redoName = new Published<>("");
    private final Published<Integer> opened = new Published<>(0);
    private @Nullable Project saved;
    private Scenario asOpened;

    /** All of a scenario that the map and the tables show: the network, and the maximum span, which places amplifiers. */
    public record Drawn(Topology topology, double maxSpanKm) {
        private Drawn(Scenario scenario) {
            this(scenario.topology(), scenario.settings().get(Setting.MAX_SPAN_KM));
        }
    }

    public Workspace(Project start) {
        project = new Published<>(start);
        scenario = new Published<>(start.active());
        inputs = new Published<>(start.active());
        drawn = new Published<>(new Drawn(start.active()));
        saved = start;
        asOpened = start.active();
        selection.stage(firstLink(start));
        AsBuiltSwitch.install(this);
    }

    public Project project() {
        return project.getValue();
    }

    public ObservableValue<Project> projectProperty() {
        return project;
    }

    /** The active scenario. */
    public Scenario scenario() {
        return scenario.getValue();
    }

    public ObservableValue<Scenario> scenarioProperty() {
        return scenario;
    }

    /** The active scenario for studies to follow: it stays as it is while nodes merely move. */
    public ObservableValue<Scenario> inputsProperty() {
        return inputs;
    }

    /** Stays as it is through edits of other settings, which so cost the map and the tables nothing. */
    public ObservableValue<Drawn> drawnProperty() {
        return drawn;
    }

    public Topology topology() {
        return scenario().topology();
    }

    public Settings settings() {
        return scenario().settings();
    }

    /**
     * Applies an edit that can be undone, under a name such as "Add node". If the change throws, as the model does for
     * bad input, nothing has changed.
     */
    public void edit(String name, UnaryOperator<Project> change) {
        Project before = project();
        Project changed = change.apply(before);
        if (!changed.equals(before)) {
            history.add(name, before, changed);
            show(changed);
            editListeners.forEach(listener -> listener.accept(before, changed));
        }
    }

    /** Hears of the project before and after each edit, but not of undo, redo or opening. */
    public void onEdit(BiConsumer<Project, Project> listener) {
        editListeners.add(listener);
    }

    /** Adds to the last edit, so that one undo takes back both. */
    public void amend(UnaryOperator<Project> change) {
        show(change.apply(project()));
    }

    /** Edits the active scenario, and the others alike while {@link #editsToAllProperty} is set. */
    public void editScenario(String name, UnaryOperator<Scenario> change) {
        Scenario before = scenario();
        Scenario after = change.apply(before);
        // A name is a scenario's own.
        if (editsToAll.get() && after.name().equals(before.name())) {
            editEach(name, each -> each.equals(before) ? after : SharedEdit.carry(before, after, each));
        } else {
            edit(name, old -> old.withActive(after));
        }
    }

    /** Scenarios compare fairly only under the same assumptions, so these go to all unless the planner says otherwise. */
    public void editAssumptions(String name, UnaryOperator<Settings> change) {
        if (sharesAssumptions()) {
            editEach(name, each -> each.withSettings(change.apply(each.settings())));
        } else {
            editSettings(name, change);
        }
    }

    /** Where scenarios differ in their fiber, one that was chosen for a scenario stays: it is what is being compared. */
    public void useAssumptions(Assumptions set) {
        boolean compared = sharesAssumptions()
                && project().scenarios().stream()
                                .map(each -> each.settings().defaultFiber())
                                .distinct()
                                .count()
                        > 1;
        editAssumptions("Use " + set.key() + " assumptions", old -> {
            Settings changed = set.applyTo(old);
            boolean chosen = Arrays.stream(Assumptions.values())
                    .noneMatch(any -> any.applyTo(old).defaultFiber().equals(old.defaultFiber()));
            return compared && chosen ? changed.withFibers(changed.fiberTypes(), old.defaultFiber()) : changed;
        });
    }

    private boolean sharesAssumptions() {
        return assumptionsToAll.get() || editsToAll.get();
    }

    private void editEach(String name, UnaryOperator<Scenario> change) {
        if (project().scenarios().size() == 1) {
            edit(name, old -> old.withActive(change.apply(old.active())));
            return;
        }
        edit(
                name + " in all scenarios",
                old -> old.withScenarios(
                        old.scenarios().stream()
                                .map(each -> {
                                    try {
                                        return change.apply(each);
                                    } catch (InputException e) {
                                        throw e.at("Scenario " + each.name());
                                    }
                                })
                                .toList(),
                        old.activeIndex()));
    }

    /** Whether every edit goes to all scenarios. Off when a project is opened. */
    public BooleanProperty editsToAllProperty() {
        return editsToAll;
    }

    /** Whether edits of the assumptions go to all scenarios even while others do not. On when a project is opened. */
    public BooleanProperty assumptionsToAllProperty() {
        return assumptionsToAll;
    }

    public void activate(int scenarioIndex) {
        edit(
                "Switch to " + project().scenarios().get(scenarioIndex).name(),
                old -> old.withScenarios(old.scenarios(), scenarioIndex));
    }

    public void editSettings(String name, UnaryOperator<Settings> change) {
        editScenario(name, old -> old.withSettings(change.apply(old.settings())));
    }

    public void editTopology(String name, UnaryOperator<Topology> change) {
        editScenario(name, old -> old.withTopology(change.apply(old.topology())));
    }

    /** Until {@link #endGesture}, edits of one name are one undo step: a drag, or a slider move. */
    public void beginGesture() {
        history.setInGesture(true);
    }

    public void endGesture() {
        history.setInGesture(false);
    }

    public void undo() {
        go(history.undo(project(), origin()));
    }

    public void redo() {
        go(history.redo(project(), origin()));
    }

    private History.Origin origin() {
        return new History.Origin(file.getValue(), saved);
    }

    private void go(History.Step step) {
        if (step.origin() == null) {
            show(step.project());
        } else {
            switchTo(step.project(), step.origin());
        }
    }

    /** Puts another project in this one's place, as a step that can be undone. It has no file, and none of the old results. */
    public void replace(String name, Project other) {
        history.addReplacement(name, project(), origin());
        switchTo(other, new History.Origin(Optional.empty(), null));
    }

    /** Shows what the file holds now. Undo brings back the work that was open, with no file that it could overwrite. */
    public void reload(Project onDisk) {
        history.addReplacement("Reload", project(), new History.Origin(Optional.empty(), null));
        switchTo(onDisk, new History.Origin(file.getValue(), onDisk));
    }

    /** The name of the edit that undo would take back; empty for none. */
    public ObservableValue<String> undoNameProperty() {
        return undoName;
    }

    public ObservableValue<String> redoNameProperty() {
        return redoName;
    }

    /** Starts afresh with another project, from a file or from none, and selects its first link. */
    public void open(Project other, @Nullable Path from) {
        start(other, from, other);
    }

    /** As {@link #open}, for work that is not what its file holds. */
    public void openUnsaved(Project other, @Nullable Path from) {
        start(other, from, null);
    }

    private void start(Project other, @Nullable Path from, @Nullable Project onDisk) {
        history.clear();

        switchTo(other, new History.Origin(Optional.ofNullable(from), onDisk));
    }

    private void switchTo(Project other, History.Origin origin) {
        results.clear();
        editsToAll.set(false);
        assumptionsToAll.set(true);
        saved = origin.saved();
        asOpened = other.active();
        file.stage(origin.file());
        selection.stage(firstLink(other));
        opened.stage(opened.getValue() + 1);
        inputs.stageAnew(other.active());
        show(other);
    }

    /** The active scenario before any edit. */
    public Scenario asOpened() {
        return asOpened;
    }

    /** Counts the projects opened, and is heard first: views drop what they kept of the last project. */
    public ObservableValue<Integer> openedProperty() {
        return opened;
    }

    /** Notes that this value, which may be older than the open one by now, is what the file holds. */
    public void markSaved(Project written, Path to) {
        saved = written;
        file.stage(Optional.of(to));
        show(project());
    }

    public ObservableValue<Optional<Path>> fileProperty() {
        return file;
    }

    public ObservableValue<Boolean> modifiedProperty() {
        return modified;
    }

    public Selection selection() {
        return selection.getValue();
    }

    public ObservableValue<Selection> selectionProperty() {
        return selection;
    }

    public void select(Selection picked) {
        selection.stage(picked.within(topology()));
        selection.announce();
    }

    /** The strategies that every chart and table shows, in their usual order. */
    public ObservableSet<Strategy> shownStrategies() {
        return strategies;
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    public LinkResults results() {
        return results;
    }

    private void show(Project next) {
        project.stage(next);
        scenario.stage(next.active());
        drawn.stage(new Drawn(next.active()));
        boolean affectsResults = !sameButForPositions(inputs.getValue(), next.active());
        if (affectsResults) {
            inputs.stage(next.active());
        }
        selection.stage(selection().within(topology()));
        modified.stage(!next.equals(saved));
        undoName.stage(history.undoName());
        redoName.stage(history.redoName());
        if (affectsResults) {
            results.markOutOfDate();
        }
        Stream.of(opened, project, scenario, drawn, inputs, selection, file, modified, undoName, redoName)
                .forEach(Published::announce);
    }

    private static boolean sameButForPositions(Scenario a, Scenario b) {
        List<Node> these = a.topology().nodes();
        List<Node> those = b.topology().nodes();
        return a.name().equals(b.name())
                && a.settings().equals(b.settings())
                && a.trafficMatrix().equals(b.trafficMatrix())
                && a.demands().equals(b.demands())
                && a.brief().equals(b.brief())
                && a.topology().links().equals(b.topology().links())
                && these.size() == those.size()
                && IntStream.range(0, these.size())
                        .allMatch(i -> these.get(i)
                                .withPosition(those.get(i).position())
                                .equals(those.get(i)));
    }

    private static Selection firstLink(Project project) {
        List<Link> links = project.active().topology().links();
        return links.isEmpty() ? Selection.NONE : Selection.ofLink(links.get(0).id());
    }
}
