package org.spanwise.ui.importing;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser.ExtensionFilter;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.map.MapPainter;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.Imported;
import org.spanwise.model.Project;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.results.export.Exports;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Workspace;

/** Shows what a file would give before anything is replaced. The file is read in the background, anew after each choice. */
public final class ImportDialog {
    private static final String LANE = "import";
    private static final int MAP_WIDTH = 560;
    private static final int MAP_HEIGHT = 290;
    private static final int SHARPNESS = 2;
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType AS_NEW = new ButtonType("Open as new project", ButtonBar.ButtonData.OTHER);

    private record Drawn(
            Preview<Imported> preview, @Nullable Image map) {}

    private final Path file;
    private final Workspace workspace;
    private final Background background;
    private final Dialog<ButtonType> dialog;
    private final OptionsForm form = OptionsForm.ofNetwork(this::read);
    private final Label summary = new Label();
    private final ImageView map = new ImageView();
    private final RemarksView remarks = new RemarksView();
    private @Nullable Project ready;

    private ImportDialog(Path file, Workspace workspace, Background background) {
        this.file = file;
        this.workspace = workspace;
        this.background = background;
        boolean several = workspace.project().scenarios().size() > 1;
        dialog = Dialogs.create(
                "Import " + file.getFileName(),
                several
                        ? new ButtonType[] {AS_NEW, IMPORT, ButtonType.CANCEL}
                        : new ButtonType[] {IMPORT, ButtonType.CANCEL});
        dialog.getDialogPane().setContent(content(several));
    }

    public static Optional<Path> chooseFile() {
        return FileChoosers.open(
                "Import a network",
                new ExtensionFilter(
                        "Network files",
                        "*.csv",
                        "*.tsv",
                        "*.txt",
                        "*.xlsx",
                        "*.xls",
                        "*.json",
                        "*.n2p",
                        "*.gml",
                        "*.graphml",
                        "*.xml",
                        "*.kml",
                        "*.kmz",
                        "*.geojson"),
                new ExtensionFilter("All files", "*"));
    }

    /**
     * Previews the file, and imports it as one step that can be undone.
     *
     * @param whenSettled runs an action once unsaved work has been dealt with, for a planner who wants a new project instead
     */
    public static void show(Path file, Workspace workspace, Background background, Consumer<Runnable> whenSettled) {
        ImportDialog preview = new ImportDialog(file, workspace, background);
        preview.dialog.setOnHidden(event -> preview.finish(whenSettled));
        preview.read();
        preview.dialog.show();
    }

    private Region content(boolean several) {
        summary.setId("import-summary");
        summary.getStyleClass().add("heading");
        map.setFitWidth(MAP_WIDTH);
        map.setFitHeight(MAP_HEIGHT);
        map.setAccessibleText("Map of the network");
        StackPane frame = new StackPane(map);
        frame.setStyle("-fx-border-color: -color-border-default");
        Controls.showWhile(frame, map.imageProperty().isNotNull());
        VBox result = new VBox(8, summary, frame, remarks);
        result.setPrefSize(MAP_WIDTH + 2, MAP_HEIGHT + 210);
        VBox side = new VBox(
                8,
                form.scrolling(),
                Controls.note("Import replaces "
                        + (several ? "scenario " + workspace.scenario().name() + " in " : "")
                        + workspace.project().name() + ", and Undo brings it back."
                        + (workspace.fileProperty().getValue().isPresent()
                                ? " Its file stays as it is: Save will ask for a new one."
                                : "")));
        side.setPrefWidth(310);
        return new HBox(18, result, side);
    }

    private void read() {
        ImportOptions options = form.options();
        boolean dark = workspace.darkProperty().get();
        offer(null);
        summary.setText("Reading…");
        background.run(
                LANE,
                job -> draw(Preview.ofNetwork(file, options), dark),
                this::display,
                failure -> display(new Drawn(Preview.failed(failure), null)));
    }

    private static Drawn draw(Preview<Imported> preview, boolean dark) {
        Imported imported = preview.read();
        if (imported == null) {
            return new Drawn(preview, null);
        }
        BufferedImage image =
                new BufferedImage(SHARPNESS * MAP_WIDTH, SHARPNESS * MAP_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(SHARPNESS, SHARPNESS);
        new MapPainter(imported.project().active()).dark(dark).paint(graphics, MAP_WIDTH, MAP_HEIGHT);
        graphics.dispose();
        return new Drawn(preview, Exports.toFx(image));
    }

    private void display(Drawn drawn) {
        Imported imported = drawn.preview.read();
        summary.setText(drawn.preview.summary());
        map.setImage(drawn.map);
        remarks.show(drawn.preview);
        if (imported != null || !drawn.preview.lists().isEmpty()) {
            form.show(drawn.preview.lists());
        }
        if (imported != null) {
            form.show(imported.format(), imported.project().active().topology());
        }
        offer(imported == null ? null : imported.project());
    }

    private void offer(@Nullable Project project) {
        ready = project;
        Stream.of(IMPORT, AS_NEW)
                .map(dialog.getDialogPane()::lookupButton)
                .filter(Objects::nonNull)
                .forEach(button -> button.setDisable(project == null));
    }

    private void finish(Consumer<Runnable> whenSettled) {
        background.cancel(LANE);
        Project imported = ready;
        if (imported != null && IMPORT.equals(dialog.getResult())) {
            workspace.replace("Import " + file.getFileName(), Preview.merge(workspace.project(), imported));
        } else if (imported != null && AS_NEW.equals(dialog.getResult())) {
            whenSettled.accept(() -> workspace.openUnsaved(imported, null));
        }
    }
}
