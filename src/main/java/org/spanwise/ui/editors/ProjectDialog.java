package org.spanwise.ui.editors;

import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spanwise.model.Project;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.state.Workspace;

/** Edits the project's name and notes. */
public final class ProjectDialog {
    private ProjectDialog() {}

    public static void show(Workspace workspace) {
        TextField name = new TextField(workspace.project().name());
        TextArea notes = new TextArea(workspace.project().notes());
        notes.setWrapText(true);
        notes.setPrefSize(460, 160);
        VBox.setVgrow(notes, Priority.ALWAYS);
        Dialogs.edit(
                "Project name and notes",
                new VBox(6, new Label("Name"), name, new Label("Notes, such as where the data came from"), notes),
                () -> workspace.edit(
                        "Edit name and notes",
                        old -> new Project(
                                name.getText().strip(),
                                notes.getText(),
                                old.scenarios(),
                                old.activeIndex(),
                                old.choices())));
    }
}
