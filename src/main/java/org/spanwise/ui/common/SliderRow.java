package org.spanwise.ui.common;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Control;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spanwise.ui.state.Workspace;

/** A number field with a slider for its usual range; values beyond that can still be typed. */
public final class SliderRow extends VBox {
    private final Slider slider;
    private boolean following;

    public SliderRow(NumberField field, double min, double max, double step) {
        slider = new Slider(min, max, min);
        slider.setBlockIncrement(step);
        slider.getStyleClass().add(Styles.SMALL);
        slider.setAccessibleText(field.quantity().label());
        slider.valueProperty().addListener((property, before, now) -> {
            if (!following) {
                field.submit(Math.rint(now.doubleValue() / step) * step);
            }
        });
        Controls.follow(field.valueProperty(), value -> {
            if (!slider.isValueChanging() && Double.isFinite(value.doubleValue())) {
                following = true;
                slider.setValue(value.doubleValue());
                following = false;
            }
        });
        getStyleClass().add("slider-row");
        getChildren().addAll(field, slider);
    }

    /** Makes each drag, or each held key, one undo step. */
    public SliderRow undoneAsOne(Workspace workspace) {
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> workspace.beginGesture());
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> workspace.endGesture());
        slider.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isNavigationKey()) {
                workspace.beginGesture();
            }
        });
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> workspace.endGesture());
        return this;
    }

    /** With a control that shares the slider's line. */
    public SliderRow beside(Control control) {
        HBox line = new HBox(6, slider, control);
        line.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(slider, Priority.ALWAYS);
        getChildren().add(line);
        return this;
    }

    /** Puts the slider beside the field rather than under it, for a toolbar. */
    public HBox inOneLine() {
        HBox line = new HBox(8, getChildren().toArray(javafx.scene.Node[]::new));
        line.setAlignment(Pos.CENTER_LEFT);
        line.getStyleClass().add("slider-row");
        HBox.setHgrow(slider, Priority.ALWAYS);
        return line;
    }
}
