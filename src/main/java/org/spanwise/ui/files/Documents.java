package org.spanwise.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser.ExtensionFilter;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.Preset;
import org.spanwise.io.ProjectFile;
import org.spanwise.model.Coordinates;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Topology;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.Entry;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.importing.ImportDialog;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Workspace;

/**
 * New, Open and Save. Files are read and written in the background, and the open project is only replaced once its
 * successor has been read whole and the planner has had a say about unsaved changes.
 */
public final class Documents {
    private static final String UNTITLED = "Untitled";
    private static final ExtensionFilter PROJECTS =
            new ExtensionFilter("Spanwise projects", "*" + ProjectFile.EXTENSION);
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don't save", ButtonBar.ButtonData.NO);

    private final Workspace workspace;
    private final Background background;
    private final Preferences preferences;
    private final Consumer<String> status;
    private final SafetyNet safetyNet;

    /**
     * Also keeps the recovery copy from now on.
     *
     * @param status shows a remark in the status bar
     */
    public Documents(Workspace workspace, Background background, Preferences preferences, Consumer<String> status) {
        this.workspace = workspace;
        this.background = background;
        this.preferences = preferences;
        this.status = status;
        safetyNet = new SafetyNet(workspace, background, UserFolder.find(), status);
        workspace.fileProperty().addListener((property, before, now) -> remember(now));
    }

    /** Offers work left by a crash. Then opens this file or, unless work was recovered, the one that was open last time. */
    public void start(@Nullable Path file) {
        safetyNet.offer(() -> {
            if (file != null) {
                open(file);
            } else if (!workspace.modifiedProperty().getValue()) {
                preferences.lastFile().filter(Files::isRegularFile).ifPresent(this::open);
            }
        });
    }

    public void create(Coordinates coordinates) {
        replaceWith(Project.of(UNTITLED, new Topology(coordinates, List.of(), List.of())), null);
    }

    /** Opens a project that has no file, such as a preset: saving it asks for one. */
    public void create(Supplier<Project> maker) {
        load("The network was not opened", maker, null);
    }

    public void chooseAndOpen() {
        FileChoosers.open("Open a project", PROJECTS, new ExtensionFilter("All files", "*"))
                .ifPresent(this::open);
    }

    public void chooseAndImport() {
        ImportDialog.chooseFile().ifPresent(this::preview);
    }

    private void preview(Path file) {
        ImportDialog.show(file, workspace, background, this::whenSettled);
    }

    /** Opens a project; any other file is previewed as an import. */
    public void open(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(ProjectFile.EXTENSION)) {
            preview(file);
            return;
        }
        load("The file was not opened", () -> ProjectFile.read(file), isPreset(file) ? null : file);
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        saveAs(() -> {});
    }

    /** Runs the action once unsaved changes have been saved or given up, and not at all if they stay. */
    public void whenSettled(Runnable action) {
        Entry.commitFocused();
        if (!workspace.modifiedProperty().getValue()) {
            action.run();
            return;
        }
        ButtonType answer = Dialogs.ask(
                "Save the changes to " + workspace.project().name() + "?",
                "They are lost if you do not save them.",
                SAVE,
                DISCARD,
                ButtonType.CANCEL);
        if (answer.equals(SAVE)) {
            // Asks again if the project was edited while it was being written.
            save(() -> whenSettled(action));
        } else if (answer.equals(DISCARD)) {
            action.run();
        }
    }

    /**
     * Called as the window closes.
     *
     * @param settled whether the window closes with the planner's consent, so that nothing is left to recover
     */
    public void close(boolean settled) {
        safetyNet.close(settled);
    }

    private void load(String headingOnFailure, Supplier<Project> reader, @Nullable Path file) {
        background.run(
                "open",
                job -> {
                    job.report("Opening", 0, 0);
                    return reader.get();
                },
                project -> replaceWith(project, file),
                failure -> Dialogs.failure(headingOnFailure, failure));
    }

    private void replaceWith(Project project, @Nullable Path file) {

        boolean wasModified = workspace.modifiedProperty().getValue();
        whenSettled(() -> {
            // What was read before the question is out of date if the answer saved over that very file.
            boolean savedOver = wasModified && !workspace.modifiedProperty().getValue() && file != null && isOpen(file);
            workspace.open(savedOver ? workspace.project() : project, file);
        });
    }

    private boolean isOpen(Path file) {
        return workspace
                .fileProperty()
                .getValue()
                .map(open -> open.toAbsolutePath().normalize())
                .equals(Optional.of(file.toAbsolutePath().normalize()));
    }

    private void save(Runnable then) {
        Entry.commitFocused();
        workspace.fileProperty().getValue().ifPresentOrElse(file -> write(file, then), () -> saveAs(then));
    }

    private void saveAs(Runnable then) {
        Entry.commitFocused();
        String suggested = workspace
                .fileProperty()
                .getValue()
                .map(file -> file.getFileName().toString())
                .orElse(workspace.project().name() + ProjectFile.EXTENSION);
        FileChoosers.save("Save the project", suggested, PROJECTS).ifPresent(file -> {
            if (isPreset(file)) {
                Dialogs.failure(
                        "The project was not saved",
                        new InputException(file + " is a preset, and is never overwritten. Choose another name."));
                return;
            }
            write(file, then);
        });
    }

    private void write(Path file, Runnable then) {
        Project open = workspace.project();
        String stem = file.getFileName().toString().replaceFirst("(?i)\\.spanwise$", "");
        Project written = open.name().equals(UNTITLED) && !stem.isBlank() ? open.withName(stem) : open;
        int opened = workspace.openedProperty().getValue();
        background.run(
                "save",
                job -> {
                    ProjectFile.write(written, file);
                    return file;
                },
                saved -> {
                    status.accept("Saved to " + saved);
                    if (workspace.openedProperty().getValue() == opened) {
                        workspace.edit(
                                "Name project",
                                now -> now.name().equals(open.name()) ? now.withName(written.name()) : now);
                        workspace.markSaved(written, saved);
                        then.run();
                    }
                },
                failure -> Dialogs.failure(
                        "The project was not saved",
                        new InputException(
                                Dialogs.explain(failure)
                                        + "\nYour work is still open, and any earlier file is unchanged. Try Save as.",
                                failure)));
    }

    private void remember(Optional<Path> file) {
        file.ifPresent(preferences::addRecent);
        file.ifPresent(FileChoosers::startBeside);
        preferences.setLastFile(file);
        background.run("preferences", job -> preferences.save(), saved -> {});
    }

    /** One of the files in a source tree's topologies folder, from which the presets are built. */
    private static boolean isPreset(Path file) {
        return Arrays.stream(Preset.values())
                .anyMatch(preset -> file.toAbsolutePath()
                        .normalize()
                        .endsWith(Path.of("topologies", preset.key() + ProjectFile.EXTENSION)));
    }
}
