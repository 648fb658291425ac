package org.spanwise.ui.frame;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.map.City;
import org.spanwise.io.Preset;
import org.spanwise.io.internal.otdr.TraceImport;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.Entry;
import org.spanwise.ui.common.Notices;
import org.spanwise.ui.editors.BandOffer;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.files.Documents;
import org.spanwise.ui.files.Preferences;
import org.spanwise.ui.files.UserFolder;
import org.spanwise.ui.importing.ImportDialog;
import org.spanwise.ui.inspector.Inspector;
import org.spanwise.ui.internal.search.NetworkEntries;
import org.spanwise.ui.internal.search.SearchBox;
import org.spanwise.ui.internal.search.SearchEntry;
import org.spanwise.ui.map.MapPane;
import org.spanwise.ui.results.ResultsPane;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Workspace;
import org.spanwise.ui.tables.TablesPane;

/** Puts the panes together on a stage, and sees the window through from opening to closing. */
public final class MainWindow {
    private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    private static final KeyCombination REDO = KeyCombination.valueOf("Shortcut+Y");
    private static final KeyCombination OTHER_REDO = KeyCombination.valueOf("Shortcut+Shift+Z");

    private final Workspace workspace = new Workspace(Preset.JAPAN.load());
    private final Background background = Background.threaded(Dialogs::failure);
    private final Preferences preferences = new Preferences(UserFolder.find());
    private final Stage stage;
    private final Documents documents;
    private final MapPane map;
    private final StackPane resultsHost = new StackPane(Controls.note("Starting the studies…")) {
        @Override
        public void requestFocus() {
            results().lookup(".tab-pane").requestFocus();
        }
    };
    private @Nullable ResultsPane results;
    private @Nullable Path firstFile;
    private boolean started;
    private boolean settled;

    public MainWindow(Stage stage) {
        this.stage = stage;
        // Read while the window is being built, so that the first map does not wait for them.
        ForkJoinPool.commonPool().execute(City::all);
        NetworkCommands commands = new NetworkCommands(workspace, background);
        StatusBar status = new StatusBar(workspace, background, preferences);
        documents = new Documents(workspace, background, preferences, status::say);
        stage.focusedProperty().addListener((property, before, focused) -> {
            if (focused) {
                documents.checkFile();
            }
        });
        map = new MapPane(commands);
        Inspector inspector = new Inspector(commands);
        SavedLayout layout = new SavedLayout(preferences, Placement.width(preferences));
        layout.keep(inspector.sections());
        TablesPane tables = new TablesPane(commands);
        Panes panes = new Panes(layout, List.of(inspector, map, tables, resultsHost));
        tables.handle().selectedProperty().bindBidirectional(panes.shownProperty(Panes.Part.TABLES));
        map.getChildren().add(tables.handle());
        EditMenu edit = new EditMenu(commands, map, panes);
        ExportMenu export = new ExportMenu(workspace, background, map, tables, this::results);
        map.setContextMenu(edit.contextMenu());
        map.menuItems().addAll(export.mapItems());
        map.menuItems().add(Controls.menuItem("Auto-layout", commands::autoLayout));
        Runnable run = () -> {
            Entry.commitFocused();
            panes.shownProperty(Panes.Part.RESULTS).set(true);
            results().run();
        };
        List<Supplier<Stream<SearchEntry>>> searched = new ArrayList<>();
        SearchBox search = new SearchBox(searched);
        TopBar top = new TopBar(
                new FileMenu(documents, preferences, workspace), edit, export, run, search::open, this::quit);
        Runnable showMap = () -> panes.focus(Panes.Part.MAP);
        searched.add(top::searchEntries);
        searched.add(() -> map.searchEntries().map(entry -> entry.after(showMap)));
        searched.add(() -> inspector.searchEntries().map(entry -> entry.after(() -> panes.show(Panes.Part.INSPECTOR))));
        searched.add(() -> results().searchEntries().map(entry -> entry.after(() -> panes.show(Panes.Part.RESULTS))));
        searched.add(() -> NetworkEntries.of(workspace.topology(), map::goTo).map(entry -> entry.after(showMap)));
        Scene scene = new Scene(new StackPane(Notices.around(new BorderPane(panes, top, null, status, null)), search));
        preferences.keep("dark", workspace.darkProperty());
        Theme.install(scene, workspace.darkProperty());
        BandOffer.install(workspace);
        workspace.openedProperty().addListener((property, before, now) -> Notices.hide());
        acceptDrops(scene);
        routeKeys(scene);
        prepareStage(scene);
    }

    /** Shows the window, then fills in the result tabs, and opens the file if there is one. */
    public void show(@Nullable Path file) {
        if (file != null) {
            firstFile = file;
        }
        stage.show();
        map.requestFocus();
        // The frame is on the screen before the chart classes are loaded.
        CompletableFuture<Boolean> drawn = new CompletableFuture<>();
        new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                if (++frames > 2) {
                    stop();
                    drawn.complete(true);
                }
            }
        }.start();
        background.run("start", job -> drawn.join(), shown -> {
            results();
            started = true;
            documents.start(firstFile);
        });
    }

    /**
     * Opens a project, or previews any other file as an import. Call it on the JavaFX thread. A file that comes while
     * the window is starting waits for it, and takes the place of the one that was open last time.
     */
    public void open(Path file) {
        if (started) {
            // Later, so that the program it came from is not kept waiting by a question.
            Platform.runLater(() -> documents.open(file));
        } else {
            firstFile = file;
        }
    }

    public Workspace workspace() {
        return workspace;
    }

    public Background background() {
        return background;
    }

    private ResultsPane results() {
        if (results == null) {
            results = new ResultsPane(workspace, background);
            resultsHost.getChildren().setAll(results);
        }
        return results;
    }

    private void prepareStage(Scene scene) {
        stage.setScene(scene);
        stage.getIcons().add(new Image("/org/spanwise/ui/icon.png"));
        Placement.restore(stage, preferences);
        Stream.of(workspace.projectProperty(), workspace.fileProperty(), workspace.modifiedProperty())
                .forEach(value -> Controls.follow(value, now -> stage.setTitle(title())));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHiding(event -> {
            background.cancelAll();
            documents.close(settled);
            Placement.remember(stage, preferences);
            preferences.save();
        });
    }

    private String title() {
        String name = workspace
                .fileProperty()
                .getValue()
                .map(file -> file.getFileName().toString())
                .orElse(workspace.project().name());
        String scenario = workspace.project().scenarios().size() > 1
                ? ": " + workspace.scenario().name()
                : "";
        return name + (workspace.modifiedProperty().getValue() ? "*" : "") + scenario + " – Spanwise";
    }

    private void quit() {
        documents.whenSettled(() -> {
            settled = true;
            stage.hide();
        });
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            List<Path> traces = files.stream()
                    .map(File::toPath)
                    .filter(TraceImport::isMeant)
                    .toList();
            if (traces.isEmpty() || !started) {
                files.stream().findFirst().map(File::toPath).ifPresent(this::open);
            } else {
                ImportDialog.showTraces(traces, null, workspace, background);
            }
        });
    }

    private void routeKeys(Scene scene) {
        // A text field keeps undo for itself only while it holds typing of its own.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean typing = scene.getFocusOwner() instanceof TextInputControl field
                    && !(field instanceof Entry entry && !entry.isEdited());
            if (!typing && UNDO.match(event)) {
                workspace.undo();
                event.consume();
            } else if (!typing && (REDO.match(event) || OTHER_REDO.match(event))) {
                workspace.redo();
                event.consume();
            }
        });
        // Delete acts on the network only from the map and the tables, which have handled it by now.
        scene.getRoot().addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DELETE) {
                event.consume();
            }
        });
    }
}
