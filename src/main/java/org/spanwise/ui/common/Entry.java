package org.spanwise.ui.common;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.spanwise.model.InputException;

/**
 * A text field that commits on Enter or when it loses the focus, and reverts on Escape. If the commit throws an {@link
 * InputException}, the text stays, marked, and the reason goes to the complaint label.
 */
public final class Entry extends CustomTextField {
    private final Label complaint;
    private final Consumer<String> commit;
    private String shown = "";

    public Entry(Label complaint, Consumer<String> commit) {
        this.complaint = complaint;
        this.commit = commit;
        setOnAction(event -> commit());
        focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
                revert();
                event.consume();
            }
        });
    }

    /** Commits what is being typed anywhere, before a command such as Save that does not take the focus. */
    public static void commitFocused() {
        for (Window window : List.copyOf(Window.getWindows())) {
            if (window.getScene() != null && window.getScene().getFocusOwner() instanceof Entry entry) {
                entry.commit();
            }
        }
    }

    /** Those that are laid out within this part of a window. */
    public static List<Entry> within(Parent part) {
        return part.lookupAll(".custom-text-field").stream()
                .filter(Entry.class::isInstance)
                .map(Entry.class::cast)
                .toList();
    }

    /** Shows a unit after the text, but not after a prompt such as "none". */
    public void setUnit(String unit) {
        if (!unit.isEmpty()) {
            Label label = new Label(unit);
            label.getStyleClass().add("unit");
            Controls.showWhile(
                    label,
                    textProperty()
                            .isNotEmpty()
                            .or(focusedProperty())
                            .or(promptTextProperty().isEmpty()));
            setRight(label);
        }
    }

    /** Shows the model's value. What is being typed stays, unless that value has changed. */
    public void show(String text) {
        if (!text.equals(shown)) {
            shown = text;
            revert();
        }
    }

    /** Whether it holds text that the model does not. */
    public boolean isEdited() {
        return !shown.equals(getText());
    }

    /** Drops whatever was typed. */
    public void revert() {
        setText(shown);
        mark("");
    }

    public void commit() {
        if (isEdited()) {
            submit(getText());
        } else {
            mark("");
        }
    }

    /** Commits this text, edited or not. */
    public void submit(String text) {
        try {
            commit.accept(text);
            revert();
            if (isFocused()) {
                selectAll();
            }
        } catch (InputException e) {
            mark(String.valueOf(e.getMessage()));
        }
    }

    private void mark(String reason) {
        if (!reason.isEmpty() || getPseudoClassStates().contains(Styles.STATE_DANGER)) {
            complaint.setText(reason);
        }
        pseudoClassStateChanged(Styles.STATE_DANGER, !reason.isEmpty());
    }
}
