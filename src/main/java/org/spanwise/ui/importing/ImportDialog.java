package org.spanwise.ui.importing;

import atlantafx.base.theme.Styles;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser.ExtensionFilter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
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

    private record Drawn(Preview preview, @Nullable Image map) {}

    private final Path file;
    private final Workspace workspace;
    private final Background background;
    private final Dialog<ButtonType> dialog;
    private final OptionsForm form = new OptionsForm(this::read);
    private final Label summary = new Label();
    private final ImageView map = new ImageView();
    private final VBox remarks = new VBox(5);
    private @Nullable Project ready;

    private ImportDialog(Path file, Workspace workspace, Background background) {
        this.file = file;
        this.workspace = workspace;
        this.background = background;
        boolean saved = workspace.project().scenarios().size() > 1;
        dialog = Dialogs.create(
                "Import " + file.getFileName(),
                saved
                        ? new ButtonType[] {AS_NEW, IMPORT, ButtonType.CANCEL}
                        : new ButtonType[] {IMPORT, ButtonType.CANCEL});
        dialog.getDialogPane().setContent(content(saved));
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
                        "*.xml"),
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

    private Region content(boolean saved) {
        summary.setId("import-summary");
        summary.getStyleClass().add("heading");
        map.setFitWidth(MAP_WIDTH);
        map.setFitHeight(MAP_HEIGHT);
        map.setAccessibleText("Map of the network");
        StackPane frame = new StackPane(map);
        frame.setStyle("-fx-border-color: -color-border-default");
        Controls.showWhile(frame, map.imageProperty().isNotNull());
        remarks.setId("import-remarks");
        ScrollPane scroll = new ScrollPane(remarks);
        scroll.setFitToWidth(true);
        scroll.setPrefHeight(0);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        VBox result = new VBox(8, summary, frame, scroll);
        result.setPrefSize(MAP_WIDTH + 2, MAP_HEIGHT + 170);
        Region gap = new Region();
        VBox.setVgrow(gap, Priority.ALWAYS);
        VBox side = new VBox(
                8,
                form,
                gap,
                Controls.note("Import replaces the network and settings of "
                        + (saved ? "scenario " + workspace.scenario().name() + " in " : "")
                        + workspace.project().name() + ". Undo brings them back."));
        side.setPrefWidth(262);
        return new HBox(18, result, side);
    }

    private void read() {
        ImportOptions options = form.options();
        boolean dark = workspace.darkProperty().get();
        offer(null);
        summary.setText("Reading…");
        background.run(
                LANE,
                job -> draw(Preview.of(file, options), dark),
                this::display,
                failure -> display(
                        new Drawn(new Preview(null, List.of(Dialogs.explain(failure)), Optional.empty()), null)));
    }

    private static Drawn draw(Preview preview, boolean dark) {
        Imported imported = preview.imported();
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
        Imported imported = drawn.preview.imported();
        summary.setText(drawn.preview.summary());
        map.setImage(drawn.map);
        remarks.getChildren()
                .setAll(drawn.preview.remarks().stream()
                        .map(text -> remark(text, imported == null))
                        .toList());
        if (drawn.preview.remarks().isEmpty()) {
            remarks.getChildren().add(Controls.note("Nothing was guessed, merged or left out."));
        }
        if (imported != null || drawn.preview.columns().isPresent()) {
            form.show(drawn.preview.columns());
        }
        offer(imported == null ? null : imported.project());
    }

    private static Label remark(String text, boolean refusal) {
        FontIcon sign = new FontIcon(refusal ? Feather.ALERT_CIRCLE : Feather.ALERT_TRIANGLE);
        sign.getStyleClass().add(refusal ? Styles.DANGER : Styles.WARNING);
        Label label = new Label(text, sign);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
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
