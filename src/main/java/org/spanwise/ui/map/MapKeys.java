package org.spanwise.ui.map;

import java.util.Arrays;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.spanwise.ui.edit.Names;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.state.Selection;

/** The keys that work while the map has the focus. */
record MapKeys(MapView map, MapOverlay overlay, MapMouse mouse, NetworkCommands commands, ObjectProperty<Tool> tool) {
    static final double ZOOM_STEP = 1.5;
    private static final double NUDGE = 8;
    private static final double PAN = 40;

    void install() {
        map.setOnKeyPressed(event -> {
            if (!event.isAltDown() && (event.isShortcutDown() ? shortcut(event) : pickTool(event) || command(event))) {
                event.consume();
            }
        });
        map.setOnKeyReleased(event -> commands.workspace().endGesture());
        // By character, since keyboards differ in where these are.
        map.setOnKeyTyped(event -> {
            if (event.getCharacter().matches("[-+=]")) {
                map.zoom(event.getCharacter().equals("-") ? 1 / ZOOM_STEP : ZOOM_STEP);
            }
        });
    }

    private boolean shortcut(KeyEvent event) {
        if (event.getCode() == KeyCode.A) {
            commands.selectAll();
        }
        return event.getCode() == KeyCode.A;
    }

    private boolean pickTool(KeyEvent event) {
        Optional<Tool> picked = Arrays.stream(Tool.values())
                .filter(each -> each.key == event.getCode())
                .findFirst();
        picked.ifPresent(tool::set);
        return picked.isPresent();
    }

    private boolean command(KeyEvent event) {
        switch (event.getCode()) {
            case F, HOME -> map.fit();
            case C -> commands.toggleCore();
            case DELETE, BACK_SPACE -> commands.deleteSelection();
            case F2, ENTER -> overlay.editSelection();
            case ESCAPE -> escape();
            case LEFT -> arrow(-1, 0);
            case RIGHT -> arrow(1, 0);
            case UP -> arrow(0, -1);
            case DOWN -> arrow(0, 1);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void escape() {
        if (mouse.cancel()) {
            return;
        }
        if (tool.get() == Tool.SELECT) {
            commands.workspace().select(Selection.NONE);
        }
        tool.set(Tool.SELECT);
    }

    private void arrow(int right, int down) {
        int count = commands.workspace().selection().nodes().size();
        if (count == 0) {
            map.setViewport(map.viewport().panned(-right * PAN, -down * PAN));
        } else {
            map.holdStill();
            commands.workspace().beginGesture();
            commands.changeNodes(
                    "Move " + Names.some(count, "node"),
                    node -> node.withPosition(map.viewport().moved(node.position(), right * NUDGE, down * NUDGE)));
        }
    }
}
