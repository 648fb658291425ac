package org.spanwise.ui.results.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.table.Table;
import org.spanwise.ui.common.Controls;

/** A table under its title, with the ways to copy and save it. */
final class TableCard extends Card {

    private static final int ROWS_OF_SCROLLING = 12;
    private static final double FRAME_HEIGHT = 78;

    private final Desk desk;
    private Page.Listing listing;
    private @Nullable RowsView rows;

    TableCard(Desk desk, Page.Listing first) {
        this.desk = desk;
        listing = first;
        offer(() -> List.of(
                Controls.menuItem("Copy table", () -> desk.exports().copy(listing.table())),
                Controls.menuItem("Save table…", this::save)));
    }

    private void save() {
        Table table = listing.table();
        desk.exports().saveTable(listing.key(), job -> table);
    }

    @Override
    void show(Page.Item item) {
        listing = (Page.Listing) item;

        changed(listing.table().title());
    }

    @Override
    void catchUp() {
        if (rows == null) {
            rows = new RowsView(desk, listing);
            setCenter(rows);
        }

        rows.show(listing);
    }

    @Override
    boolean isWide() {
        return true;
    }

    @Override
    double heightFor(double columnWidth) {
        int count = listing.table().rows().size();
        return FRAME_HEIGHT
                + RowsView.ROW_HEIGHT * (count <= RowsView.MOST_ROWS_WHOLE ? Math.max(1, count) : ROWS_OF_SCROLLING);
    }

    @Override
    void dispose() {
        if (rows != null) {
            rows.dispose();
        }
    }
}
