package org.spanwise.ui.sheet;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.VBox;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.edit.Column;

/** The table inside a sheet: its headings, sorting, scrolling and cells. */
final class SheetView<R> extends TableView<R> {
    private static final double ROW_HEIGHT = 23;

    private static final double WIDEST_TEXT = 170;
    // The names of types often differ only at their ends.
    private static final double WIDEST_CHOICE = 270;
    private static final int ROWS_FITTED = 200;

    private final SheetCursor cursor;
    private List<Column<R>> columns = List.of();

    SheetView(SheetCursor cursor) {
        this.cursor = cursor;
        // The cursor takes the selection model's place, which is slow with thousands of rows and knows no current
        // column.
        setSelectionModel(null);
        setFixedCellSize(ROW_HEIGHT);
        setSortPolicy(view -> true);
        getStyleClass().add(Styles.BORDERED);
    }

    void show(List<Column<R>> shown, boolean sortable) {
        columns = shown;
        List<TableColumn<R, R>> made = new ArrayList<>();
        for (Column<R> column : shown) {
            int place = made.size();
            TableColumn<R, R> view = new TableColumn<>();
            VBox heading = heading(column);
            heading.prefWidthProperty().bind(view.widthProperty().subtract(2));
            view.setGraphic(heading);
            view.setPrefWidth(column.heading().width());
            view.setSortable(sortable);
            view.setReorderable(false);
            view.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
            view.setCellFactory(unused -> new SheetCell<>(column, place, cursor));
            made.add(view);
        }
        getSortOrder().clear();
        getColumns().setAll(made);
    }

    private static VBox heading(Column<?> column) {
        Column.Heading heading = column.heading();
        Label name = new Label(heading.name());
        Controls.explain(name, heading.help());
        VBox box = new VBox(name);
        if (!heading.unit().isEmpty()) {
            Label unit = new Label(heading.unit());
            unit.getStyleClass().add("unit");
            box.getChildren().add(unit);
        }
        box.getStyleClass().addAll("sheet-heading", column.kind() == Column.Kind.NUMBER ? "numeric" : "textual");

        return box;
    }

    /** Widens columns of names to their first rows. A width set by hand stays until those need another. */
    void fitText() {

        for (int i = 0; i < columns.size(); i++) {
            Column<R> column = columns.get(i);
            boolean choice = column.kind() == Column.Kind.CHOICE;
            // Text with a unit is a list of numbers, which would push the results out of sight.
            if (choice
                    || (column.kind() == Column.Kind.TEXT
                            && column.heading().unit().isEmpty())) {
                double needed = Controls.columnWidth(getItems().stream()
                        .limit(ROWS_FITTED)
                        .map(column.shown())
                        .collect(Collectors.joining("\n")));

                getColumns()
                        .get(i)
                        .setPrefWidth(Math.max(
                                column.heading().width(), Math.min(needed, choice ? WIDEST_CHOICE : WIDEST_TEXT)));
            }
        }
    }

    /** The rows in the order that the planner has asked for. */
    List<R> sorted(List<R> rows) {
        return sortColumn()
                .map(column ->
                        column.sorted(rows, getSortOrder().get(0).getSortType() == TableColumn.SortType.ASCENDING))
                .orElse(rows);
    }

    Optional<Column<R>> sortColumn() {
        return getSortOrder().stream()
                .findFirst()
                .map(by -> columns.get(getColumns().indexOf(by)));
    }

    /** Shows new values and selection without building the cells anew. */
    void redraw() {
        cells().forEach(SheetCell::redraw);
    }

    /** Scrolls no further than it takes to show the current row. */
    void revealRow() {
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getHeight() > 0) {
            // The flow learns of new rows only when the table is laid out.
            layout();
            flow.scrollTo(cursor.row());
            flow.layout();
            // A far jump goes by estimated heights, and can fall short.
            if (flow.getVisibleCell(cursor.row()) == null) {
                flow.scrollToTop(cursor.row());
            }
        } else {
            scrollTo(cursor.row());
        }
    }

    /** Scrolls the current cell into view, and finds it. */
    Optional<SheetCell<?>> revealCell() {
        revealRow();
        double left = getColumns().stream()
                .limit(cursor.column())
                .mapToDouble(TableColumn::getWidth)
                .sum();
        double right = left + getColumns().get(cursor.column()).getWidth();
        for (var node : lookupAll(".scroll-bar")) {
            if (node instanceof ScrollBar bar && bar.getOrientation() == Orientation.HORIZONTAL && bar.isVisible()) {
                bar.setValue(Math.max(
                        0, Math.min(bar.getMax(), Math.min(left, Math.max(bar.getValue(), right - bar.getWidth())))));
            }
        }
        applyCss();
        layout();
        return cells().filter(cell -> cell.getIndex() == cursor.row()
                        && cell.place() == cursor.column()
                        && cell.getParent().isVisible()
                        && cell.getParent().getParent().isVisible())
                .findFirst();
    }

    int rowsOnPage() {
        return Math.max(1, (int) (getHeight() / ROW_HEIGHT) - 2);
    }

    private Stream<SheetCell<?>> cells() {
        return lookupAll(".table-cell").stream()
                .filter(SheetCell.class::isInstance)
                .map(node -> (SheetCell<?>) node);
    }
}
