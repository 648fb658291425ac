package org.spanwise.ui.sheet;

import java.util.Locale;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import org.jspecify.annotations.Nullable;
import org.spanwise.ui.edit.Column;

/** Shows one value of a sheet, and whether it is the current cell or in a selected row. */
final class SheetCell<R> extends TableCell<R, R> {
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Column<R> column;
    private final int place;
    private final SheetCursor cursor;
    private final @Nullable CheckBox box;

    SheetCell(Column<R> column, int place, SheetCursor cursor) {
        this.column = column;
        this.place = place;
        this.cursor = cursor;
        box = column.kind() == Column.Kind.FLAG ? new CheckBox() : null;
        if (box != null) {
            box.setMouseTransparent(true);
            box.setFocusTraversable(false);
        }
        getStyleClass().add(column.kind().name().toLowerCase(Locale.ROOT) + "-cell");
        if (column.set() == null) {
            getStyleClass().add("read-only");
        }
    }

    int place() {
        return place;
    }

    @Override
    protected void updateItem(R row, boolean empty) {
        super.updateItem(row, empty);
        redraw();
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        redraw();
    }

    void redraw() {
        int index = getIndex();
        boolean filled = getTableView() != null
                && index >= 0
                && index < getTableView().getItems().size();
        String text = filled ? column.shown().apply(getTableView().getItems().get(index)) : "";
        if (box == null) {
            setText(text);
        } else {
            box.setSelected(text.equals(Column.YES));
            setGraphic(filled ? box : null);
            setAccessibleText(text);
        }
        boolean picked = filled && cursor.isSelected(index);
        pseudoClassStateChanged(PICKED, picked);
        pseudoClassStateChanged(CURRENT, picked && cursor.row() == index && cursor.column() == place);
    }
}
