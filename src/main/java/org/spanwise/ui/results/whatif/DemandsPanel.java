package org.spanwise.ui.results.whatif;

import java.util.Objects;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import org.spanwise.study.DemandStudy;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.importing.DemandImportDialog;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.sheet.ListEditor;

/** The Demands tab. */
public final class DemandsPanel extends OneStrategyPanel<DemandStudy> {
    public DemandsPanel(Desk desk) {
        this(new DemandsController(desk, Dialogs::inform, Dialogs::failure), desk);
    }

    private DemandsPanel(DemandsController controller, Desk desk) {
        super(controller);
        addTools(new HBox(
                5,
                button("edit", "Edit list…", () -> edit(controller)),
                button(
                        "paste",
                        "Paste list",
                        () -> controller.paste(Objects.requireNonNullElse(
                                Clipboard.getSystemClipboard().getString(), ""))),
                button(
                        "open",
                        "Open list…",
                        () -> DemandImportDialog.choose(
                                "Open a demand list",
                                desk.workspace().topology(),
                                desk.background(),
                                demands -> controller.replace("Open demands", demands)))));
    }

    private static Button button(String id, String text, Runnable action) {
        Button button = Controls.button(text, action);
        button.setId("demands-" + id);
        return button;
    }

    private static void edit(DemandsController controller) {
        ListEditor<DemandRow> editor = new ListEditor<>(controller.grid(), controller.rows(), "demand", "No demands");
        Platform.runLater(editor.sheet()::requestFocus);
        Dialogs.edit("Demand list", editor, () -> controller.edit(editor.rows()));
    }
}
