package org.spanwise.ui.results.view;

import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.spanwise.ui.common.Controls;

/** A titled frame in a {@link CardGrid}. It keeps the newest content, and shows it only once it is in view. */
abstract class Card extends BorderPane {
    static final double HEADER = 28;

    private final Label title = new Label();
    private final HBox header = new HBox(title);
    private boolean inView;
    private boolean behind;

    Card() {
        getStyleClass().add("result-card");
        header.getStyleClass().add("card-header");
        title.getStyleClass().add("card-title");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        setTop(header);
    }

    /** Puts the actions on a button in the header, and on the content's context menu. */
    final void offer(Supplier<List<MenuItem>> actions, Button... buttons) {
        Button more = Controls.iconButton(Feather.MORE_HORIZONTAL, "Copy or save", () -> {});
        more.getStyleClass().add("card-menu");
        ContextMenu menu = new ContextMenu();
        more.setOnAction(event -> {
            menu.getItems().setAll(actions.get());
            menu.show(more, Side.BOTTOM, 0, 0);
        });
        setOnContextMenuRequested(event -> {
            menu.getItems().setAll(actions.get());
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
        header.getChildren().addAll(buttons);
        header.getChildren().add(more);
    }

    /** Notes that there is new content under this title. */
    final void changed(String text) {
        title.setText(text);
        behind = true;
        setInView(inView);
    }

    final void setInView(boolean value) {
        inView = value;
        viewChanged(value);
        if (inView && behind) {
            behind = false;
            catchUp();
        }
    }

    /** Hears whether any of the card can be seen. */
    void viewChanged(boolean seen) {}

    abstract void show(Page.Item item);

    /** Shows the newest content. */
    abstract void catchUp();

    abstract boolean isWide();

    /** The card's height in a grid whose columns are this wide. */
    abstract double heightFor(double columnWidth);

    /** Stops listening to what outlives the card. */
    abstract void dispose();
}
