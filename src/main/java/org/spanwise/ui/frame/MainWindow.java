package org.spanwise.ui.frame;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Project;
import org.spanwise.model.Topology;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Workspace;

/** Puts the panes together on a stage. */
public final class MainWindow {
    private final Workspace workspace =
            new Workspace(Project.of("Untitled", new Topology(Coordinates.DRAWING, List.of(), List.of())));
    private final Background background = Background.threaded(Dialogs::failure);
    private final Stage stage;
    private final StackPane resultsHost = new StackPane();

    public MainWindow(Stage stage) {
        this.stage = stage;
        Scene scene = new Scene(resultsHost, 1366, 740);
        Theme.install(scene, workspace.darkProperty());
        stage.setScene(scene);
        stage.setOnHidden(event -> background.cancelAll());
    }

    /** Shows the window, and opens the file if there is one. */
    public void show(@Nullable Path file) {
        stage.setTitle(file == null ? "Spanwise" : file.getFileName() + " – Spanwise");
        stage.show();
    }

    public Workspace workspace() {
        return workspace;
    }

    public Background background() {
        return background;
    }
}
