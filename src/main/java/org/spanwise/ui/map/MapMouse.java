package org.spanwise.ui.map;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.spanwise.chart.map.Viewport;
import org.spanwise.model.Node;
import org.spanwise.model.Position;
import org.spanwise.ui.edit.Names;
import org.spanwise.ui.edit.NetworkEdits;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.state.Selection;
import org.spanwise.ui.state.Workspace;

/** What presses, drags and the wheel do on the map, by tool. A drag changes the project once, when it ends. */
final class MapMouse {
    private static final double LEAST_DRAG = 4;
    private static final double ZOOM_PER_PIXEL = 1.0055;

    private enum Drag {
        NONE,
        PAN,
        BOX,
        MOVE,
        LINK
    }

    private final MapView map;
    private final MapOverlay overlay;
    private final NetworkCommands commands;
    private final Workspace workspace;
    private final ObjectProperty<Tool> tool;
    private Drag drag = Drag.NONE;
    private boolean dragging;
    private Point2D pressed = Point2D.ZERO;
    private Point2D last = Point2D.ZERO;
    private Optional<Node> pressedNode = Optional.empty();
    /** The node last clicked with the link tool, from which the next click links. */
    private Optional<Node> chainEnd = Optional.empty();

    MapMouse(MapView map, MapOverlay overlay, NetworkCommands commands, ObjectProperty<Tool> tool) {
        this.map = map;
        this.overlay = overlay;
        this.commands = commands;
        this.tool = tool;
        workspace = commands.workspace();
    }

    void install() {
        map.setOnMousePressed(this::press);
        map.setOnMouseDragged(this::drag);
        map.setOnMouseReleased(this::release);
        map.setOnMouseMoved(this::hover);
        map.setOnMouseExited(event -> overlay.clear());
        map.setOnScroll(event -> zoom(Math.pow(ZOOM_PER_PIXEL, event.getDeltaY()), event.getX(), event.getY()));
        map.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        tool.addListener((property, before, now) -> cancel());
        workspace.drawnProperty().addListener((property, before, now) -> cancel());
    }

    /** Drops a drag or chain that is under way, and says whether there was one. */
    boolean cancel() {
        boolean busy = drag != Drag.NONE || chainEnd.isPresent();
        drag = Drag.NONE;
        chainEnd = Optional.empty();
        overlay.clear();
        map.preview(null);
        return busy;
    }

    private void zoom(double factor, double x, double y) {
        if (drag == Drag.NONE) {
            overlay.clear();
            map.setViewport(map.viewport().zoomed(factor, x, y));
        }
    }

    private void hover(MouseEvent event) {
        boolean over = overlay.describe(event.getX(), event.getY());
        map.setCursor(over ? Cursor.HAND : tool.get() == Tool.SELECT ? Cursor.DEFAULT : Cursor.CROSSHAIR);
        chainEnd.ifPresent(node -> lineFrom(node, event));
    }

    private void press(MouseEvent event) {
        map.requestFocus();
        overlay.clear();
        pressed = new Point2D(event.getX(), event.getY());
        last = pressed;
        dragging = false;
        pressedNode = map.placed().nodeAt(event.getX(), event.getY());
        if (event.isPopupTrigger() || event.getButton() == MouseButton.SECONDARY) {
            cancel();
            Selection under = under(event);
            if (!workspace.selection().contains(under)) {
                workspace.select(under);
            }
        } else {
            drag = event.getButton() == MouseButton.PRIMARY ? dragFor(event) : Drag.PAN;
        }
    }

    private Drag dragFor(MouseEvent event) {
        if (pressedNode.isPresent()) {
            return tool.get() == Tool.NODE || tool.get() == Tool.LINK ? Drag.LINK : Drag.MOVE;
        }
        return tool.get() == Tool.BOX || adds(event) ? Drag.BOX : Drag.PAN;
    }

    private void drag(MouseEvent event) {
        if (!dragging && pressed.distance(event.getX(), event.getY()) < LEAST_DRAG) {
            return;
        }
        dragging = true;
        switch (drag) {
            case PAN -> {
                map.setCursor(Cursor.CLOSED_HAND);
                map.setViewport(map.viewport().panned(event.getX() - last.getX(), event.getY() - last.getY()));
            }
            case BOX -> overlay.showBox(pressed.getX(), pressed.getY(), event.getX(), event.getY());
            case LINK -> lineFrom(pressedNode.orElseThrow(), event);
            case MOVE -> {
                Selection held = Selection.ofNode(pressedNode.orElseThrow().id());
                if (!workspace.selection().contains(held)) {
                    workspace.select(held);
                }
                map.preview(NetworkEdits.changeNodes(
                                workspace.scenario(), workspace.selection().nodes(), mover(event))
                        .topology());
            }
            case NONE -> {}
        }
        last = new Point2D(event.getX(), event.getY());
    }

    private void release(MouseEvent event) {
        Drag ended = drag;
        drag = Drag.NONE;
        overlay.clear();
        if (ended == Drag.NONE) {
            return;
        }
        if (!dragging) {
            if (event.getButton() == MouseButton.PRIMARY) {
                click(event);
            }
        } else if (ended == Drag.MOVE) {
            map.preview(null);
            map.holdStill();
            commands.changeNodes(
                    "Move " + Names.some(workspace.selection().nodes().size(), "node"), mover(event));
        } else if (ended == Drag.BOX) {
            Selection boxed = Selection.around(
                    map.placed().nodesIn(pressed.getX(), pressed.getY(), event.getX(), event.getY()),
                    workspace.topology());
            workspace.select(adds(event) ? workspace.selection().plus(boxed) : boxed);
        } else if (ended == Drag.LINK) {
            endLink(pressedNode.orElseThrow(), event);
        }
    }

    private void endLink(Node from, MouseEvent event) {
        Optional<Node> to = map.placed().nodeAt(event.getX(), event.getY());
        if (to.isPresent() && to.get().id() != from.id()) {
            commands.link(from.id(), to.get().id());
        } else if (to.isEmpty() && tool.get() == Tool.NODE && map.viewport().contains(event.getX(), event.getY())) {
            map.holdStill();
            commands.linkToNewNode(from.id(), map.viewport().positionAt(event.getX(), event.getY()));
        }
    }

    private void click(MouseEvent event) {
        Selection under = under(event);
        if (event.getClickCount() == 2 && !under.equals(Selection.NONE) && !adds(event)) {
            cancel();
            workspace.select(under);
            overlay.editSelection();
        } else if (tool.get() == Tool.NODE && under.equals(Selection.NONE)) {
            map.holdStill();
            commands.addNode(map.viewport().positionAt(event.getX(), event.getY()));
        } else if (tool.get() == Tool.LINK && pressedNode.isPresent()) {
            workspace.select(under);
            chainEnd.ifPresent(from -> endLink(from, event));
            chainEnd = pressedNode;
        } else {
            chainEnd = Optional.empty();
            workspace.select(adds(event) ? workspace.selection().toggled(under) : under);
        }
    }

    private Selection under(MouseEvent event) {
        return pressedNode
                .map(node -> Selection.ofNode(node.id()))
                .or(() -> map.placed().linkAt(event.getX(), event.getY()).map(link -> Selection.ofLink(link.id())))
                .orElse(Selection.NONE);
    }

    private UnaryOperator<Node> mover(MouseEvent event) {
        double right = Math.max(0, Math.min(map.getWidth(), event.getX())) - pressed.getX();
        double down = Math.max(0, Math.min(map.getHeight(), event.getY())) - pressed.getY();
        return node -> node.withPosition(map.viewport().moved(node.position(), right, down));
    }

    private void lineFrom(Node node, MouseEvent event) {
        Viewport view = map.viewport();
        Optional<Position> target =
                map.placed().nodeAt(event.getX(), event.getY()).map(Node::position);
        overlay.showLine(
                view.x(node.position()),
                view.y(node.position()),
                target.map(view::x).orElse(event.getX()),
                target.map(view::y).orElse(event.getY()));
    }

    private static boolean adds(MouseEvent event) {
        return event.isShiftDown() || event.isShortcutDown();
    }
}
