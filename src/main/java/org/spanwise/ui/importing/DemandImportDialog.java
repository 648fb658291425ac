package org.spanwise.ui.importing;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.ImportedDemands;
import org.spanwise.model.Demand;
import org.spanwise.model.Topology;
import org.spanwise.study.Inputs;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.state.Background;

/** Shows the demands that a file would give, with its columns, before they are taken. */
public final class DemandImportDialog {
    private static final String LANE = "import demands";
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private final Path file;
    private final Topology topology;
    private final Background background;
    private final Dialog<ButtonType> dialog;
    private final OptionsForm form = new OptionsForm(this::read);
    private final Label summary = new Label();
    private final ListView<String> rows = new ListView<>();
    private final RemarksView remarks = new RemarksView();
    private List<Demand> ready = List.of();

    private DemandImportDialog(Path file, Topology topology, Background background) {
        this.file = file;
        this.topology = topology;
        this.background = background;
        dialog = Dialogs.create("Import " + file.getFileName(), IMPORT, ButtonType.CANCEL);
        summary.setId("import-summary");
        summary.getStyleClass().add("heading");
        rows.getStyleClass().add(Styles.DENSE);
        rows.setPrefHeight(240);
        VBox result = new VBox(8, summary, rows, remarks);
        result.setPrefSize(440, 400);
        VBox side = new VBox(form.scrolling());
        side.setPrefWidth(310);
        dialog.getDialogPane().setContent(new HBox(18, result, side));
    }

    /** Asks for a file, previews it, and hands its demands over if the planner imports them. */
    public static void choose(String title, Topology topology, Background background, Consumer<List<Demand>> take) {
        FileChoosers.open(
                        title,
                        new FileChooser.ExtensionFilter(
                                "Demand lists", "*.csv", "*.tsv", "*.txt", "*.xlsx", "*.xls", "*.json"),
                        new FileChooser.ExtensionFilter("All files", "*"))
                .ifPresent(file -> {
                    DemandImportDialog preview = new DemandImportDialog(file, topology, background);
                    preview.dialog.setOnHidden(event -> {
                        background.cancel(LANE);
                        if (IMPORT.equals(preview.dialog.getResult())) {
                            take.accept(preview.ready);
                        }
                    });
                    preview.read();
                    preview.dialog.show();
                });
    }

    private void read() {
        ImportOptions options = form.options();
        dialog.getDialogPane().lookupButton(IMPORT).setDisable(true);
        summary.setText("Reading…");
        background.run(
                LANE,
                job -> Preview.ofDemands(file, topology, options),
                this::display,
                failure -> display(Preview.failed(failure)));
    }

    private void display(Preview<ImportedDemands> preview) {
        ready = preview.read() == null ? List.of() : preview.read().demands();
        summary.setText(preview.summary());
        Map<Demand, Long> counts = ready.stream()
                .collect(Collectors.groupingBy(demand -> demand, LinkedHashMap::new, Collectors.counting()));
        rows.getItems()
                .setAll(counts.entrySet().stream()
                        .map(same -> topology.label(
                                        same.getKey().from(), same.getKey().to()) + ":  "
                                + (same.getValue() > 1 ? same.getValue() + " × " : "")
                                + Inputs.describe(same.getKey()))
                        .toList());
        remarks.show(preview);
        if (!preview.lists().isEmpty()) {
            form.show(preview.lists());
        }
        dialog.getDialogPane().lookupButton(IMPORT).setDisable(ready.isEmpty());
    }
}
