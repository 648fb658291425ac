package org.spanwise.ui.map;

import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.feather.Feather;

/** What the mouse does on the map. */
enum Tool {
    SELECT(
            Feather.MOUSE_POINTER,
            KeyCode.V,
            "Select",
            "Click to select, drag a node to move it, drag the ground to pan."),
    BOX(Feather.CROP, KeyCode.B, "Box select", "Drag a box around nodes. Shift adds to the selection."),
    NODE(
            Feather.PLUS_CIRCLE,
            KeyCode.N,
            "Add nodes",
            "Click to add a node. Drag from one node to another to link them."),
    LINK(Feather.GIT_COMMIT, KeyCode.L, "Add links", "Drag between two nodes, or click one after another. Esc stops.");

    final Feather icon;
    final KeyCode key;
    final String label;
    final String hint;

    Tool(Feather icon, KeyCode key, String label, String hint) {
        this.icon = icon;
        this.key = key;
        this.label = label;
        this.hint = hint;
    }
}
