package org.spanwise.ui.equipment;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Tab;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spanwise.chart.Theme;
import org.spanwise.model.FrequencyRange;
import org.spanwise.model.Price;
import org.spanwise.model.Transceiver;
import org.spanwise.model.TransceiverMode;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.edit.CatalogEdits;
import org.spanwise.ui.edit.CatalogGrids;
import org.spanwise.ui.sheet.ListEditor;

/** One transceiver's figures and modes, and the penalties of the mode that is selected. */
final class TransceiverForm extends ItemForm<Transceiver> {
    private static final String NO_PENALTY = "None: no penalty and no limit.";
    private static final CurveEditor.Kind DISPERSION =
            new CurveEditor.Kind(TransceiverMode.DISPERSION, TransceiverMode.PENALTY, 20_000, NO_PENALTY, true);
    private static final CurveEditor.Kind PMD =
            new CurveEditor.Kind(TransceiverMode.PMD, TransceiverMode.PENALTY, 20, NO_PENALTY, true);

    private final Theme theme;
    private final ListEditor<TransceiverMode> modes;
    private final Tab dispersion = new Tab();
    private final Tab pmd = new Tab("PMD penalty");
    private boolean editingPenalty;

    TransceiverForm(Transceiver start, Theme theme, Consumer<Transceiver> listener) {
        super(start, listener);
        this.theme = theme;
        VBox figures = new VBox(
                6,
                name(
                        "transceiver-name",
                        Transceiver::name,
                        name -> new Transceiver(name, item().range(), item().modes(), item().price(), item().note())));
        figures.getChildren()
                .addAll(range(Transceiver::range, range -> with(range, item().modes(), item().price(), item().note())));
        figures.getChildren()
                .addAll(price(Transceiver::price, price -> with(item().range(), item().modes(), price, item().note())));
        figures.getChildren()
                .add(
                        Controls.note(
                                "Both OSNRs are in 0.1 nm. A penalty runs from zero through its points; past the last, the mode does not close."));
        figures.setMinWidth(215);
        figures.setPrefWidth(215);
        modes = new ListEditor<>(CatalogGrids.modes(() -> item().modes()), start.modes(), "mode", "");
        modes.sheet().setPrefHeight(130);
        modes.sheet().setMinHeight(USE_PREF_SIZE);
        modes.setOnChange(rows -> set(with(item().range(), rows, item().price(), item().note())));
        modes.sheet().setOnSelect(this::showPenalties);
        modes.rowsProperty().addListener((property, before, now) -> {
            if (!editingPenalty) {
                // Later, once a new row has been selected.
                Platform.runLater(this::showPenalties);
            }
        });
        showPenalties();
        VBox tables = new VBox(6, modes, tabs(dispersion, pmd));
        HBox.setHgrow(tables, Priority.ALWAYS);
        HBox body = new HBox(14, figures, tables);
        setVgrow(body, Priority.ALWAYS);
        getChildren()
                .addAll(
                        body,
                        note(Transceiver::note, note -> with(item().range(), item().modes(), item().price(), note)));
    }

    private void showPenalties() {
        int index = modes.sheet().selectedPlaces().stream().findFirst().orElse(0);
        Supplier<TransceiverMode> mode = () -> item().modes().get(index);
        dispersion.setText("Dispersion penalty of " + mode.get().name());
        dispersion.setContent(new CurveEditor(
                DISPERSION,
                mode.get().dispersionPenaltyDb(),
                theme,
                curve -> setMode(
                        index,
                        CatalogGrids.withPenalties(mode.get(), curve, mode.get().pmdPenaltyDb()))));
        pmd.setContent(new CurveEditor(
                PMD,
                mode.get().pmdPenaltyDb(),
                theme,
                curve -> setMode(
                        index, CatalogGrids.withPenalties(mode.get(), mode.get().dispersionPenaltyDb(), curve))));
    }

    private void setMode(int index, TransceiverMode mode) {
        editingPenalty = true;
        try {
            modes.setRows(CatalogEdits.replaced(item().modes(), index, mode));
        } finally {
            editingPenalty = false;
        }
    }

    private Transceiver with(FrequencyRange range, List<TransceiverMode> rows, Price price, String note) {
        return new Transceiver(item().name(), range, rows, price, note);
    }
}
