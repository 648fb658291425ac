package org.spanwise.ui.results.export;

import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spanwise.chart.export.PictureFormat;
import org.spanwise.chart.export.PictureSize;
import org.spanwise.model.Numbers;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.NumberField;

/** Asks for a picture's format and size, and remembers the last answer. */
final class PictureForm {
    private static final double CM_PER_INCH = 2.54;

    private enum Preset {
        SLIDE("Slide (16:9)", PictureSize.SLIDE),
        COLUMN("Paper, one column", PictureSize.COLUMN),
        PAGE("Page width", PictureSize.PAGE);

        private final String label;
        private final PictureSize size;

        Preset(String label, PictureSize size) {
            this.label = label;
            this.size = size;
        }
    }

    private PictureFormat format = PictureFormat.PNG;
    private PictureSize size = PictureSize.SLIDE;

    PictureSize size() {
        return size;
    }

    /** The consumer is called once the dialog has closed. */
    void ask(String title, String note, BiConsumer<PictureFormat, PictureSize> accept) {
        ChoiceBox<PictureFormat> formats = new ChoiceBox<>(FXCollections.observableArrayList(PictureFormat.values()));
        formats.setId("picture-format");
        formats.setValue(format);
        NumberField width = new NumberField(PictureSize.WIDTH, size.widthPx(), value -> {}).withId("picture-width");
        NumberField height = new NumberField(PictureSize.HEIGHT, size.heightPx(), value -> {}).withId("picture-height");
        NumberField dpi = new NumberField(PictureSize.RESOLUTION, size.dpi(), value -> {}).withId("picture-dpi");
        HBox presets = new HBox(6);
        for (Preset preset : Preset.values()) {
            presets.getChildren().add(Controls.button(preset.label, () -> {
                width.setValue(preset.size.widthPx());
                height.setValue(preset.size.heightPx());
                dpi.setValue(preset.size.dpi());
            }));
        }
        Label printed = Controls.note("");
        printed.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> Numbers.fixed(width.getValue() / dpi.getValue() * CM_PER_INCH, 1) + " × "
                                + Numbers.fixed(height.getValue() / dpi.getValue() * CM_PER_INCH, 1)
                                + " cm in print. SVG and PDF stay sharp at any size.",
                        width.valueProperty(),
                        height.valueProperty(),
                        dpi.valueProperty()));
        Label label = new Label("Format");
        label.setLabelFor(formats);
        label.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(label, Priority.ALWAYS);
        HBox formatRow = new HBox(label, formats);
        formatRow.getStyleClass().add("field-row");
        Label intro = Controls.note(note);
        intro.setPrefWidth(360);
        Dialogs.edit(title, new VBox(8, intro, formatRow, presets, width, height, dpi, printed), () -> {
            size = new PictureSize((int) width.getValue(), (int) height.getValue(), (int) dpi.getValue());
            format = formats.getValue();
            Platform.runLater(() -> accept.accept(format, size));
        });
    }
}
