package org.spanwise.ui.results.traffic;

import java.util.Comparator;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import org.spanwise.model.Topology;
import org.spanwise.ui.results.view.Fields;

/** A drop-down list of a network's nodes by name. The choice holds through renaming. */
final class NodeList {
    private record Named(int id, String name) {}

    private final ComboBox<Named> box;

    NodeList(String id, Runnable onChange) {
        box = Fields.list(id, Named::name);
        box.setPrefWidth(150);
        // JavaFX would otherwise measure every name to size the list.
        box.getProperties().put("comboBoxRowsToMeasureWidth", 20);
        box.valueProperty().addListener((property, before, now) -> onChange.run());
    }

    Control box() {
        return box;
    }

    /** The chosen node's id, or -1. */
    int id() {
        return box.getValue() == null ? -1 : box.getValue().id();
    }

    /** Where the chosen node is gone, takes the one at this place among the nodes, core nodes first. */
    void offer(Topology topology, int fallback) {
        int chosen = id();
        Fields.offer(
                box,
                topology.nodes().stream()
                        .map(node -> new Named(node.id(), node.name()))
                        .sorted(Comparator.comparing(Named::name, String.CASE_INSENSITIVE_ORDER))
                        .toList());
        select(
                topology.nodeIndex(chosen) >= 0
                        ? chosen
                        : topology.nodes().stream()
                                .sorted(Comparator.comparing(node -> !node.core()))
                                .skip(fallback)
                                .mapToInt(node -> node.id())
                                .findFirst()
                                .orElse(-1));
    }

    void select(int id) {
        box.setValue(box.getItems().stream()
                .filter(node -> node.id() == id)
                .findFirst()
                .orElse(null));
    }

    void forget() {
        select(-1);
    }
}
