package org.spanwise.ui.sheet;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spanwise.model.InputException;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.edit.Grid;

/** A sheet that holds its own rows, with buttons to add, remove and paste them: a dialog's draft of a short list. */
public final class ListEditor<R> extends VBox {
    private final Sheet<R> sheet;
    private Consumer<List<R>> onChange = rows -> {};
    private final HBox buttons = new HBox(6);
    private final ReadOnlyObjectWrapper<List<R>> rows = new ReadOnlyObjectWrapper<>(List.of());

    /**
     * Starts with its first row selected.
     *
     * @param noun what a row is, such as "band"
     */
    public ListEditor(Grid<R> grid, List<R> start, String noun, String whenEmpty) {
        super(8);
        sheet = new Sheet<>(grid, false, whenEmpty, (name, changed) -> setRows(changed));
        sheet.setOnDelete(this::removeSelected);
        sheet.view.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        sheet.setPrefSize(
                grid.columns().stream()
                                .mapToDouble(column -> column.heading().width())
                                .sum()
                        + 20,
                230);
        setVgrow(sheet, Priority.ALWAYS);
        IntFunction<R> blank = Objects.requireNonNull(grid.blank());
        addButton("Add " + noun, () -> {
            int count = rows().size();
            setRows(Stream.concat(rows().stream(), Stream.of(blank.apply(count)))
                    .toList());
            sheet.cursor.setColumn(0);
            sheet.select(place -> place == count);
        });
        addButton("Remove", this::removeSelected);
        addButton("Paste table", () -> sheet.paste(true));
        getChildren().addAll(sheet, buttons);
        setRows(start);
        sheet.select(place -> place == 0);
    }

    /** The reason shows under the table if the action is refused. */
    public void addButton(String text, Runnable action) {
        buttons.getChildren().add(Controls.button(text, () -> {
            sheet.requestFocus();
            sheet.attempt(action);
        }));
    }

    public List<R> rows() {
        return rows.get();
    }

    public ObservableValue<List<R>> rowsProperty() {
        return rows.getReadOnlyProperty();
    }

    /** Hears of new rows before they are taken, and may refuse them by throwing an {@link InputException}. */
    public void setOnChange(Consumer<List<R>> listener) {
        onChange = listener;
    }

    public void setRows(List<R> value) {
        onChange.accept(value);
        sheet.setRows(value);
        rows.set(value);
    }

    public Sheet<R> sheet() {
        return sheet;
    }

    private void removeSelected() {
        List<Integer> gone = sheet.selectedPlaces();
        if (gone.isEmpty()) {
            throw new InputException("Select the rows to remove first.");
        }
        setRows(IntStream.range(0, rows().size())
                .filter(place -> !gone.contains(place))
                .mapToObj(rows()::get)
                .toList());
        sheet.select(place -> place == Math.min(gone.get(0), rows().size() - 1));
    }
}
