package org.spanwise.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.ScrollPanes;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.internal.search.SearchEntry;
import org.spanwise.ui.state.Workspace;

/** What a first study needs, then what is selected, then one fold with every other setting. */
public final class Inspector extends VBox {
    private static final PseudoClass FITS = PseudoClass.getPseudoClass("fits");

    private final Form essentials;
    private final SelectionSection selection;
    private final Form more;
    private final TitledPane moreFold;
    private final ScrollPane scroll;
    private final List<TitledPane> settings = new ArrayList<>();
    private List<TitledPane> unfoldedBySearch = List.of();

    public Inspector(NetworkCommands commands) {
        Workspace workspace = commands.workspace();
        essentials = SettingForms.essentials(workspace);
        selection = new SelectionSection(commands);
        more = new Form(workspace);
        more.getStyleClass().add("sections");
        moreFold = more.under("More settings", false);
        moreFold.setId("more-settings");
        settings.add(moreFold);
        add("Losses and margins", SettingForms.assumedValues(workspace));
        add("Fiber", SettingForms.fiber(workspace));
        add("Amplifiers", SettingForms.power(workspace, commands.background()));
        Form pumps = PumpForms.settings(workspace);
        add("Raman pumps", pumps);
        addWithin(pumps, "Limits of automatic pumps", PumpForms.limits(workspace));
        add("Channels", SettingForms.channels(workspace));
        add("Traffic", SettingForms.traffic(workspace, commands.background()));
        add("Design rules", SettingForms.design(workspace));
        add("Failure rates", SettingForms.failures(workspace));
        add("Calibration", SettingForms.calibration(workspace));

        // The selection is below the sliders, and the scroll bar always has its room, so that they never move.
        scroll = ScrollPanes.uncached(new ScrollPane(new VBox(essentials, selection, moreFold)));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
        Stream.of(scroll.viewportBoundsProperty(), scroll.getContent().layoutBoundsProperty())
                .forEach(bounds -> bounds.addListener((property, before, now) -> markFit()));
        setVgrow(scroll, Priority.ALWAYS);
        getChildren().add(scroll);
        selection.folds().forEach(settings::add);
        settings.forEach(fold -> fold.expandedProperty().addListener((property, before, open) -> {
            if (open && fold.isFocused()) {
                // Later, once its skin has heard too.
                Platform.runLater(() -> scrollTo(fold, 0));
            }
        }));
        getStyleClass().add("inspector");
        Controls.follow(workspace.scenarioProperty(), scenario -> {
            essentials.refresh();
            selection.refresh();
            more.refresh();
        });
        workspace.selectionProperty().addListener((property, before, now) -> {
            selection.forgetTyping();
            selection.refresh();
        });
    }

    /** The folds, whose state is remembered under their titles. */
    public List<TitledPane> sections() {
        return settings;
    }

    /** Every row of the settings and of what is selected. Picking one unfolds it and gives it the keyboard. */
    public Stream<SearchEntry> searchEntries() {
        return Stream.of(
                        entries("", FormRows.ofSettings(essentials)),
                        entries("", FormRows.ofSettings(moreFold)),
                        entries("Selection: ", FormRows.ofSelection(selection, selection.title())))
                .flatMap(entries -> entries);
    }

    private Stream<SearchEntry> entries(String prefix, List<FormRows.Row> rows) {
        return rows.stream()
                .map(row ->
                        new SearchEntry(prefix + row.name(), SearchEntry.Kind.SETTING, row.place(), () -> reveal(row)));
    }

    @Override
    public void requestFocus() {
        List<FormRows.Row> selected = FormRows.ofSelection(selection, "");
        focus((selected.isEmpty() ? FormRows.ofSettings(essentials) : selected)
                .get(0)
                .control());
    }

    /** Lets the style sheet hide a scroll bar that has nothing to scroll. */
    private void markFit() {
        scroll.pseudoClassStateChanged(
                FITS,
                scroll.getContent().getLayoutBounds().getHeight()
                        <= scroll.getViewportBounds().getHeight());
    }

    private void reveal(FormRows.Row row) {
        // What the last search unfolded closes again, so that searching does not fill the inspector.
        unfoldedBySearch.stream().filter(fold -> !row.folds().contains(fold)).forEach(fold -> fold.setExpanded(false));
        unfoldedBySearch = row.folds().stream()
                .filter(fold -> !fold.isExpanded() || unfoldedBySearch.contains(fold))
                .toList();
        for (TitledPane fold : row.folds()) {
            fold.setExpanded(true);
            // A fold within a fold gets its skin, and so its content, only when it is styled.
            applyCss();
        }
        focus(row.control());
    }

    private void focus(Node control) {
        scrollTo(control, 60);
        control.requestFocus();
    }

    /** Scrolls as little as shows the node with this margin, or its top if it is too tall. */
    private void scrollTo(Node node, double margin) {
        scroll.applyCss();
        scroll.layout();
        double room = scroll.getViewportBounds().getHeight();
        double hidden = scroll.getContent().getLayoutBounds().getHeight() - room;
        if (hidden > 0) {
            double top =
                    scroll.getContent().sceneToLocal(node.localToScene(0, 0)).getY();
            double least = top + node.getLayoutBounds().getHeight() + margin - room;
            double offset = Math.min(top - margin, Math.max(least, scroll.getVvalue() * hidden));
            scroll.setVvalue(Math.max(0, Math.min(1, offset / hidden)));
        }
    }

    private void add(String title, Form form) {
        TitledPane section = more.addFold(title, form);
        section.getStyleClass().add("section");
        settings.add(section);
    }

    /** Details that few change go under a fold of their own, so that each section stays a few rows long. */
    private void addWithin(Form section, String title, Form details) {
        TitledPane fold = section.addFold(title, details);
        fold.getStyleClass().add("minor");
        settings.add(fold);
    }
}
