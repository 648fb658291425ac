package org.spanwise.ui.sheet;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The current cell of a sheet and its selected rows, as clicks and keys move them. */
final class SheetCursor {
    private final BitSet selected = new BitSet();
    private int row;
    private int column;
    private int anchor;

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    void setColumn(int value) {
        column = value;
    }

    boolean isSelected(int place) {
        return place >= 0 && selected.get(place);
    }

    boolean hasCell() {
        return selected.get(row);
    }

    List<Integer> selected() {
        return selected.stream().boxed().toList();
    }

    /** Selects only this row or, to extend, all from the row last picked alone. */
    void moveTo(int place, boolean extend) {
        row = place;
        anchor = extend ? anchor : place;
        selected.clear();
        selected.set(Math.min(anchor, row), Math.max(anchor, row) + 1);
    }

    /** Makes a selected row the current one, and leaves the selection. */
    void pointAt(int place) {
        row = place;
    }

    void toggle(int place) {
        selected.flip(place);
        anchor = place;
        row = selected.get(place) ? place : Math.max(0, selected.nextSetBit(0));
    }

    /** The current row stays if it is among these. */
    void select(int rowCount, IntPredicate chosen) {
        BitSet next = new BitSet();
        IntStream.range(0, rowCount).filter(chosen).forEach(next::set);
        selected.clear();
        selected.or(next);
        if (!selected.get(row)) {
            row = Math.max(0, selected.nextSetBit(0));
        }
        anchor = selected.get(anchor) ? anchor : row;
    }
}
