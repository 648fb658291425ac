package org.spanwise.ui.editors;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spanwise.model.Dispersion;
import org.spanwise.model.FiberType;
import org.spanwise.model.LossCurve;
import org.spanwise.model.Quantity;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Entry;
import org.spanwise.ui.common.NumberField;
import org.spanwise.ui.edit.SettingGrids;
import org.spanwise.ui.sheet.ListEditor;

/** One fiber type's figures and loss table. It reports each change that gives a valid type. */
final class FiberForm extends HBox {
    private final Consumer<FiberType> listener;
    private final List<NumberField> fields = new ArrayList<>();
    private final Entry name;

    private FiberType type;

    FiberForm(FiberType start, Consumer<FiberType> listener) {
        super(16);
        this.listener = listener;
        type = start;
        Label nameComplaint = Controls.complaint();
        name = new Entry(nameComplaint, this::rename);
        name.setId("fiber-name");
        name.show(start.name());
        ListEditor<LossCurve.Row> loss = new ListEditor<>(
                SettingGrids.loss(() -> type.loss()), start.loss().rows(), "row", "No rows: the reference curve.");
        loss.setOnChange(this::takeLoss);
        Dispersion given = start.dispersion();
        field(
                Dispersion.D,
                rounded(given.psPerNmKm()),
                value -> disperse(Dispersion.of(value, type.dispersion().slopePsPerNm2Km())));
        field(
                Dispersion.SLOPE,
                rounded(given.slopePsPerNm2Km()),
                value -> disperse(Dispersion.of(type.dispersion().psPerNmKm(), value)));
        field(
                Dispersion.BETA4,
                given.beta4Ps4PerKm(),
                value -> change(
                        new Dispersion(
                                type.dispersion().beta2Ps2PerKm(),
                                type.dispersion().beta3Ps3PerKm(),
                                value),
                        type.areaUm2(),
                        type.n2E20M2PerW(),
                        type.ramanScale(),
                        type.cutoffNm()));
        field(
                FiberType.AREA,
                rounded(start.areaUm2()),
                value -> change(type.dispersion(), value, type.n2E20M2PerW(), type.ramanScale(), type.cutoffNm()));
        field(
                FiberType.N2,
                start.n2E20M2PerW(),
                value -> change(type.dispersion(), type.areaUm2(), value, type.ramanScale(), type.cutoffNm()));
        field(
                FiberType.RAMAN_SCALE,
                start.ramanScale(),
                value -> change(type.dispersion(), type.areaUm2(), type.n2E20M2PerW(), value, type.cutoffNm()));
        field(
                FiberType.CUTOFF,
                start.cutoffNm(),
                value -> change(type.dispersion(), type.areaUm2(), type.n2E20M2PerW(), type.ramanScale(), value));

        field(FiberType.PMD, start.pmdPsPerSqrtKm(), value -> set(type.withPmdPsPerSqrtKm(value)));
        VBox figures = new VBox(8, new Label("Name"), name, nameComplaint);
        figures.getChildren().addAll(fields);
        figures.getStyleClass().add("wide-fields");
        figures.setPrefWidth(280);
        Label help = Controls.note(
                "Paste wavelength and loss from a data sheet. One row shifts the reference curve; more rows replace it between their ends.");
        help.setPrefWidth(260);

        VBox.setVgrow(loss, Priority.ALWAYS);
        VBox table = new VBox(8, new Label("Loss table"), help, loss);
        setHgrow(table, Priority.ALWAYS);
        getChildren().addAll(figures, table);
    }

    @Override
    public void requestFocus() {
        name.requestFocus();
        name.selectAll();
    }

    private void rename(String text) {
        set(type.withName(text.strip()));
        name.show(type.name());
    }

    private void takeLoss(List<LossCurve.Row> rows) {
        set(type.withLoss(new LossCurve(rows)));
    }

    private void field(Quantity quantity, double value, DoubleConsumer commit) {
        fields.add(new NumberField(quantity, value, commit));
    }

    private void disperse(Dispersion sheet) {
        Dispersion kept = new Dispersion(
                sheet.beta2Ps2PerKm(), sheet.beta3Ps3PerKm(), type.dispersion().beta4Ps4PerKm());
        change(kept, type.areaUm2(), type.n2E20M2PerW(), type.ramanScale(), type.cutoffNm());
    }

    private void change(Dispersion dispersion, double areaUm2, double n2, double ramanScale, double cutoffNm) {
        set(new FiberType(
                type.name(), type.loss(), dispersion, areaUm2, n2, ramanScale, cutoffNm, type.pmdPsPerSqrtKm()));
    }

    private void set(FiberType changed) {
        type = changed;
        listener.accept(changed);
    }

    // Only for showing: the type keeps its exact value until another is typed.
    private static double rounded(double value) {
        return new BigDecimal(value, new MathContext(5)).doubleValue();
    }
}
