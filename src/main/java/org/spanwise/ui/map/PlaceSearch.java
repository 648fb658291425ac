package org.spanwise.ui.map;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.spanwise.ui.common.Completion;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Notices;
import org.spanwise.ui.edit.Suggestions;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.state.Selection;

/** A field over the map that finds a node, a site or a city, and a ring that marks what was found. */
final class PlaceSearch {
    private static final double SHOWN_KM = 900;

    private final MapView map;
    private final NetworkCommands commands;
    private final TextField field = new TextField();
    private final Label complaint = Controls.complaint();
    private final VBox card = new VBox(2, field, complaint);
    private final Circle ring = new Circle(11);
    // Read by the thread that looks for completions.
    private volatile Suggestions<Whereabouts> places = new Suggestions<>(List.of(), Whereabouts::label);
    private boolean completing;

    PlaceSearch(MapView map, NetworkCommands commands) {
        this.map = map;
        this.commands = commands;
        field.setId("find-place");
        field.setPromptText("A city, node or site");
        field.setOnAction(event -> places.of(field.getText()).stream()
                .findFirst()
                .ifPresentOrElse(this::goTo, () -> complaint.setText("No city, node or site has a name like that.")));
        field.textProperty().addListener(text -> complaint.setText(""));
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                map.requestFocus();
            }
        });
        field.focusedProperty().addListener((property, before, focused) -> card.setVisible(focused));
        card.getStyleClass().add("map-card");
        card.setMaxSize(340, Region.USE_PREF_SIZE);
        card.setVisible(false);
        StackPane.setAlignment(card, Pos.TOP_RIGHT);
        StackPane.setMargin(card, new Insets(6));
        ring.getStyleClass().add("map-found");
        ring.setManaged(false);
        ring.setMouseTransparent(true);
        ring.setVisible(false);
        map.getChildren().add(ring);
        map.setOnMoved(() -> ring.setVisible(false));
    }

    Region card() {
        return card;
    }

    void open() {
        places = new Suggestions<>(Whereabouts.in(commands.workspace().topology()), Whereabouts::label);
        if (!completing) {
            completing = true;
            Completion.offer(field, typed -> places.of(typed), Whereabouts::label, this::goTo);
        }
        field.clear();
        card.setVisible(true);
        field.requestFocus();
    }

    private void goTo(Whereabouts place) {
        map.requestFocus();
        map.setViewport(map.viewport().showing(place.position(), SHOWN_KM));
        ring.setCenterX(map.viewport().x(place.position()));
        ring.setCenterY(map.viewport().y(place.position()));
        ring.setVisible(true);
        if (place.selection().equals(Selection.NONE)) {
            Notices.offer(place.label(), "Add a node here", () -> commands.addNode(place.position(), place.name()));
        } else {
            commands.workspace().select(place.selection());
        }
    }
}
