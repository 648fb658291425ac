package org.spanwise.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.spanwise.model.Project;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.frame.MainWindow;
import org.spanwise.ui.results.ResultsPane;
import org.spanwise.ui.results.export.Exhibits;
import org.spanwise.ui.state.Workspace;

/** Works the real window from another thread. Each action returns once its results are on screen. */
final class WindowDriver implements AutoCloseable {
    private final Stage stage;
    private final MainWindow window;

    /** Exports go to the folder. */
    WindowDriver(Path folder) {
        Platform.startup(() -> FileChoosers.replaceWith(name -> Optional.of(folder)));
        stage = ask(Stage::new);
        window = ask(() -> new MainWindow(stage));
        run(() -> window.show(null));
        awaitIdle();
    }

    Workspace workspace() {
        return window.workspace();
    }

    <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    /** Idle for three frames, since a chart starts to draw only once it has been laid out. */
    void awaitIdle() {
        for (int quiet = 0; quiet < 3; quiet = ask(window.background()::isIdle) ? quiet + 1 : 0) {
            LockSupport.parkNanos(17_000_000);
        }
    }

    private void act(Runnable action) {
        run(action);
        awaitIdle();
    }

    Node find(String query) {
        return ask(() -> stage.getScene().lookup(query));
    }

    void open(Project project) {
        act(() -> workspace().open(project, null));
    }

    void show(String tabName) {
        act(() -> {
            for (Node found : stage.getScene().getRoot().lookupAll(".result-tabs")) {
                TabPane tabs = (TabPane) found;
                tabs.getTabs().stream()
                        .filter(tab -> tab.getId().equals("tab-" + tabName))
                        .forEach(tabs.getSelectionModel()::select);
            }
        });
    }

    void pressRun() {
        act(((ResultsPane) find("#results"))::run);
    }

    void press(Node target, KeyCode key) {
        act(() -> target.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false)));
    }

    void scrollToEnd(Node inside) {
        act(() -> Stream.iterate(inside, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .findFirst()
                .ifPresent(scroll -> ((ScrollPane) scroll).setVvalue(1)));
    }

    void exportAll() {
        ResultsPane results = (ResultsPane) find("#results");
        act(() -> results.exportAll(() -> Exhibits.NONE));
        answer(ButtonType.OK);
        answer(ButtonType.CLOSE);
    }

    private void answer(ButtonType button) {
        act(() -> {
            for (Window each : List.copyOf(Window.getWindows())) {
                if (each.getScene().getRoot() instanceof DialogPane dialog) {
                    ((Button) dialog.lookupButton(button)).fire();
                }
            }
        });
    }

    @Override
    public void close() {
        run(stage::hide);
        Platform.exit();
    }
}
