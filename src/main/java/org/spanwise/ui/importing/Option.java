package org.spanwise.ui.importing;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.spanwise.ui.common.Controls;

/** One entry of a drop-down list. */
record Option<T>(String label, @Nullable T value) {
    @Override
    public String toString() {
        return label;
    }

    /** A labelled drop-down list, which reports each choice. */
    static <T> HBox row(
            String name,
            String id,
            String help,
            List<Option<T>> choices,
            @Nullable T start,
            Consumer<Option<T>> choose) {
        ComboBox<Option<T>> box = new ComboBox<>();
        box.getItems().setAll(choices);
        choices.stream()
                .filter(option -> Objects.equals(option.value, start))
                .findFirst()
                .ifPresent(box::setValue);
        box.valueProperty().addListener((property, before, now) -> choose.accept(now));
        box.setId(id);
        box.setMinWidth(160);
        box.setPrefWidth(160);
        box.setVisibleRowCount(14);
        Controls.explain(box, help);
        Label label = new Label(name);
        label.setLabelFor(box);
        label.setMaxWidth(Double.MAX_VALUE);
        Controls.explain(label, name);
        HBox.setHgrow(label, Priority.ALWAYS);
        HBox row = new HBox(label, box);
        row.getStyleClass().add("field-row");
        return row;
    }
}
