package org.spanwise.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.state.Workspace;

/** The selection's editor over the settings, in sections that fold. */
public final class Inspector extends ScrollPane {
    private final SelectionSection selection;
    private final List<Form> forms = new ArrayList<>();
    private final List<TitledPane> settings = new ArrayList<>();

    public Inspector(NetworkCommands commands) {
        Workspace workspace = commands.workspace();
        selection = new SelectionSection(commands);
        add("Bands", BandsForm.of(workspace), true);
        add("Spans and fiber", SettingForms.spans(workspace), true);
        add("Power", SettingForms.power(workspace), true);
        add("Assumptions", SettingForms.assumptions(workspace), true);
        add("Channels", SettingForms.channels(workspace), false);
        add("Traffic", SettingForms.traffic(workspace, commands.background()), false);
        VBox sections = new VBox(selection);
        sections.getChildren().addAll(settings);
        setContent(sections);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        getStyleClass().add("inspector");
        Controls.follow(workspace.scenarioProperty(), scenario -> {
            selection.refresh();
            forms.forEach(Form::refresh);
        });
        workspace.selectionProperty().addListener((property, before, now) -> {
            selection.forgetTyping();
            selection.refresh();
        });
    }

    /** The sections of settings, whose folding is remembered under their titles. */
    public List<TitledPane> sections() {
        return settings;
    }

    @Override
    public void requestFocus() {
        selection.requestFocus();
    }

    private void add(String title, Form form, boolean open) {
        forms.add(form);
        settings.add(form.under(title, open));
    }
}
