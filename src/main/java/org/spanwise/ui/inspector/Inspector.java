package org.spanwise.ui.inspector;

import java.util.List;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.spanwise.model.Band;
import org.spanwise.model.Scenario;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.state.Workspace;

/** The selection's editor over the settings, in sections that fold. */
public final class Inspector extends ScrollPane {

    private final Workspace workspace;
    private final VBox sections = new VBox();
    private final List<TitledPane> settings;
    private final TitledPane bands;
    private SelectionSection selection;

    public Inspector(NetworkCommands commands) {

        workspace = commands.workspace();
        selection = new SelectionSection(commands);
        bands = section("Bands", BandsForm.of(workspace), true);
        settings = List.of(
                bands,
                section("Spans and fiber", SettingForms.spans(workspace), true),
                section("Power", SettingForms.power(workspace), true),
                section("Assumptions", SettingForms.assumptions(workspace), true),
                section("Channels", SettingForms.channels(workspace), false),
                section("Traffic", SettingForms.traffic(workspace, commands.background()), false));
        sections.getChildren().add(selection);
        sections.getChildren().addAll(settings);
        setContent(sections);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        getStyleClass().add("inspector");
        workspace.scenarioProperty().addListener((property, before, now) -> {
            if (!shape(before).equals(shape(now))) {
                selection = new SelectionSection(commands);
                sections.getChildren().set(0, selection);
                bands.setContent(BandsForm.of(workspace));
            }
            refresh();
        });
        workspace.selectionProperty().addListener((property, before, now) -> {
            selection.refresh();
            selection.forgetTyping();
        });

        refresh();
    }

    /** The sections of settings, whose folding is remembered under their titles. */
    public List<TitledPane> sections() {
        return settings;
    }

    @Override
    public void requestFocus() {
        selection.requestFocus();
    }

    /** What the forms are built for. */
    private static List<Object> shape(Scenario scenario) {
        return List.of(
                scenario.topology().coordinates(),
                scenario.settings().bands().stream().map(Band::name).toList());
    }

    private void refresh() {
        selection.refresh();
        settings.forEach(section -> ((Form) section.getContent()).refresh());
    }

    private static TitledPane section(String title, Form form, boolean open) {
        TitledPane pane = new TitledPane(title, form);
        pane.setAnimated(false);
        pane.setExpanded(open);
        return pane;
    }
}
