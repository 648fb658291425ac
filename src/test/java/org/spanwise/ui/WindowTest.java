package org.spanwise.ui;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.spanwise.model.Project;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.frame.MainWindow;
import org.spanwise.ui.inspector.Inspector;
import org.spanwise.ui.internal.search.SearchEntry;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Workspace;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Opens the window for each test, 1366 by 768, on a {@link #light} copy of the Japan preset. Its user data goes to a
 * temporary folder.
 */
public abstract class WindowTest extends FxRobot {
    private static final int LAYOUT_PASSES = 3;
    private static final int RUNS = 40;
    private static final double SPACING_GHZ = 500;

    @TempDir
    protected Path folder;

    protected Stage stage;
    protected Workspace workspace;
    protected Background background;
    protected Project firstProject;

    @BeforeEach
    protected void openWindow() throws TimeoutException {
        System.setProperty("spanwise.home", folder.resolve("home").toString());
        FxToolkit.registerPrimaryStage();
        FileChoosers.replaceWith(name -> Optional.empty());
        showWindow();
        awaitIdle();
    }

    /** Starts the program's window anew, on the same user data. */
    protected void showWindow() {
        onFx(() -> {
            stage = new Stage();
            MainWindow window = new MainWindow(stage);
            workspace = window.workspace();
            background = window.background();
            prepare();
            arrangePanes();
            firstProject = workspace.project();
            window.show(null);
            stage.requestFocus();
        });
        targetWindow(stage);
    }

    /**
     * Hides the results, which are much of a window's cost, and leaves one strategy to color the map. A test that needs
     * them overrides it.
     */
    protected void arrangePanes() {
        workspace.shownStrategies().remove(Strategy.FRP);
        ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> "Show results".equals(item.getText()))
                        .forEach(item -> ((CheckMenuItem) item).setSelected(false));
    }

    /** Before the window shows. */
    protected void prepare() {
        workspace.open(light(workspace.project()), null);
    }

    /** With 40 runs, and 40 channels across the same three bands in place of 268. */
    protected static Project light(Project project) {
        Settings settings = project.active().settings();
        return project.withActive(project.active()
                .withSettings(settings.with(Setting.RUNS, RUNS).with(Setting.CHANNEL_SPACING_GHZ, SPACING_GHZ)));
    }

    /** Starts a new project by Ctrl+N, and makes it {@link #light}. */
    protected void openBlankSheet() {
        push(KeyCode.SHORTCUT, KeyCode.N);
        await(() -> workspace.topology().nodes().isEmpty());
        onFx(() -> workspace.open(light(workspace.project()), null));
    }

    /** Closes every window with no question asked, as a crash would. */
    @AfterEach
    protected void closeWindow() throws Throwable {
        release(new KeyCode[0]);
        release(new MouseButton[0]);
        onFx(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        WaitForAsyncUtils.checkException();
    }

    /** Makes every file dialog answer with this path. */
    protected void chooseFile(Path file) {
        FileChoosers.replaceWith(name -> Optional.of(file));
    }

    protected void onFx(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(60_000, action);
    }

    protected <T> T fromFx(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }

    /** Waits until the condition, which is asked on the JavaFX thread, holds. */
    protected void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(120, TimeUnit.SECONDS, () -> fromFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never reached the awaited state.", e);
        }
    }

    /** Waits until all background work is over and its results are shown. */
    protected void awaitIdle() {
        do {
            await(background::isIdle);
            // A chart starts to draw only once it has been laid out.
            onFx(WindowTest::layOutWindows);
        } while (!fromFx(background::isIdle));
    }

    private static void layOutWindows() {
        for (Window window : List.copyOf(Window.getWindows())) {
            Parent root = window.getScene().getRoot();
            root.applyCss();
            // A pass can ask for another, as when a wrapped verdict changes the picture's room.
            for (int pass = 0; pass < LAYOUT_PASSES; pass++) {
                root.layout();
            }
        }
    }

    /** Waits for a dialog with this button, presses it, and goes back to the main window. */
    protected void answer(String button) {
        Callable<Optional<Button>> find = () -> lookup(".dialog-pane .button").queryAllAs(Button.class).stream()
                .filter(each -> button.equals(each.getText()))
                .findFirst();
        await(() -> find.call().isPresent());
        clickOn(fromFx(find).orElseThrow());
        await(() -> find.call().isEmpty());
        onFx(stage::requestFocus);
        targetWindow(stage);
    }

    /** Opens the inspector's folds around the control with this id, scrolls to it, and gives back its query. */
    protected String unfold(String id) {
        String query = "#" + id;
        onFx(() -> {
            Inspector inspector = lookup(".inspector").queryAs(Inspector.class);
            // Most rows of one place share their folds, so one of each is tried first.
            Set<String> places = new HashSet<>();
            for (SearchEntry entry : Stream.concat(
                            inspector.searchEntries().filter(each -> places.add(each.detail())),
                            inspector.searchEntries())
                    .toList()) {
                if (inspector.lookup(query) == null) {
                    entry.action().run();
                }
            }
            Node control = Objects.requireNonNull(inspector.lookup(query), query);
            inspector.sections().stream()
                    .filter(fold -> fold.lookup(query) == null)
                    .forEach(fold -> fold.setExpanded(false));
            inspector.applyCss();
            inspector.layout();
            ScrollPane scroll = (ScrollPane) inspector.lookup(".scroll-pane");
            Node column = scroll.getContent();
            scroll.setVvalue(column.sceneToLocal(control.localToScene(0, 0)).getY()
                    / column.getLayoutBounds().getHeight());
            inspector.layout();
        });
        return query;
    }

    /** Runs what Ctrl+K finds first for these words. */
    protected void search(String words) {
        push(KeyCode.SHORTCUT, KeyCode.K);
        enter("#search-field", words);
    }

    /** Gives the window the size of a small laptop's screen. */
    protected void useLaptopScreen() {
        onFx(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(1366);
            stage.setHeight(768);
        });
        await(() -> stage.getScene().getWidth() == 1366);
    }

    /** Puts text in the field that the query finds, in place of what it held, and presses Enter. */
    protected void enter(String query, String text) {
        TextInputControl field = lookup(query).queryTextInputControl();
        onFx(() -> {
            field.requestFocus();
            field.setText(text);
        });
        type(KeyCode.ENTER);
    }
}
