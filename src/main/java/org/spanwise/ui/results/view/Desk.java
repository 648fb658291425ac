package org.spanwise.ui.results.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jfree.data.Range;
import org.spanwise.chart.Pick;
import org.spanwise.chart.Theme;
import org.spanwise.model.Strategy;
import org.spanwise.study.Studies;
import org.spanwise.ui.results.export.Exports;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Selection;
import org.spanwise.ui.state.Workspace;

/** What all pages share: the project, the workers, the studies' caches, and the frequency charts' zoom and crosshair. */
public final class Desk {
    private final Workspace workspace;
    private final Background background;
    private final Studies studies = new Studies();
    private final Exports exports;
    private final ObjectProperty<Optional<Range>> frequencyZoom = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Strategy>> advised = new SimpleObjectProperty<>(Optional.empty());
    private final DoubleProperty crosshairThz = new SimpleDoubleProperty(Double.NaN);

    private final ObjectProperty<Optional<Pick.OfLinePart>> linePart = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Pick.OfLinePart>> pointedPart = new SimpleObjectProperty<>(Optional.empty());
    private final Map<String, Consumer<Map<String, String>>> choosers = new HashMap<>();
    private Consumer<String> navigator = study -> {};

    public Desk(Workspace workspace, Background background) {
        this.workspace = workspace;
        this.background = background;
        exports = new Exports(background);
        workspace.openedProperty().addListener(opened -> {
            frequencyZoom.set(Optional.empty());
            advised.set(Optional.empty());
        });
    }

    public Workspace workspace() {
        return workspace;
    }

    public Background background() {
        return background;
    }

    public Studies studies() {
        return studies;
    }

    public Exports exports() {
        return exports;
    }

    /** The strategies on show, as a list that a worker may keep. */
    public List<Strategy> strategies() {
        return List.copyOf(workspace.shownStrategies());
    }

    /** Calls the listener after each change to the active scenario's inputs or to the strategies on show. */
    public void onInputs(Runnable listener) {
        workspace.inputsProperty().addListener(inputs -> listener.run());
        workspace.shownStrategies().addListener((InvalidationListener) strategies -> listener.run());
    }

    /** The span or amplifier that was last picked in a line diagram. */
    public ObjectProperty<Optional<Pick.OfLinePart>> linePartProperty() {
        return linePart;
    }

    /** Shows the view of the study with this key. */
    public void goTo(String study) {
        navigator.accept(study);
    }

    /** The same, with these choices of the study's own, by their options. */
    public void goTo(String study, Map<String, String> choices) {
        Optional.ofNullable(choosers.get(study)).ifPresent(chooser -> chooser.accept(choices));
        goTo(study);
    }

    void onChoices(String study, Consumer<Map<String, String>> chooser) {
        choosers.put(study, chooser);
    }

    public void navigateWith(Consumer<String> value) {
        navigator = value;
    }

    /** The strategy that was last recommended for this project, which the map and the views of one strategy follow. */
    public ObjectProperty<Optional<Strategy>> advisedProperty() {
        return advised;
    }

    ObjectProperty<Optional<Range>> frequencyZoom() {
        return frequencyZoom;
    }

    /** The span or amplifier under the pointer, in any chart of a link. */
    public ObjectProperty<Optional<Pick.OfLinePart>> pointedPart() {
        return pointedPart;
    }

    /** Not a number while there is no crosshair. */
    DoubleProperty crosshairThz() {
        return crosshairThz;
    }

    Theme theme() {
        return workspace.darkProperty().get() ? Theme.DARK : Theme.LIGHT;
    }

    void select(Pick pick) {
        if (pick instanceof Pick.OfService service) {
            workspace.select(Selection.ofService(service));
        } else if (pick instanceof Pick.OfCut cut) {
            workspace.select(Selection.ofCut(cut));
        } else if (pick instanceof Pick.OfPath path) {
            workspace.select(Selection.ofConnection(path.from(), path.to(), path.links()));
        } else if (pick instanceof Pick.OfLink link) {
            workspace.select(Selection.ofLink(link.id()));
        } else if (pick instanceof Pick.OfLinePart part && workspace.topology().linkIndex(part.linkId()) >= 0) {
            workspace.select(Selection.ofLink(part.linkId()));
            linePart.set(Optional.of(part));
        }
    }

    /** The link, connection or cut that is selected. */
    Optional<Pick> picked() {
        Selection.Connection connection = workspace.selection().connection();
        return connection != null
                ? Optional.of(Objects.requireNonNullElseGet(
                        connection.service(),
                        () -> new Pick.OfPath(connection.from(), connection.to(), connection.pathLinks())))
                : Optional.<Pick>ofNullable(workspace.selection().cut())
                        .or(() -> workspace.selection().link().map(Pick.OfLink::new));
    }
}
