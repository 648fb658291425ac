package org.spanwise.ui.map;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.spanwise.chart.map.Viewport;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Entry;
import org.spanwise.ui.edit.LinkGrid;
import org.spanwise.ui.edit.Shown;
import org.spanwise.ui.editors.NetworkCommands;

/** What floats over the map: the line or box being dragged, a readout at the pointer, and a field to type into. */
final class MapOverlay {
    private final MapView map;
    private final NetworkCommands commands;
    private final javafx.scene.shape.Line line = new javafx.scene.shape.Line();
    private final Rectangle box = new Rectangle();
    private final Label readout = new Label();
    private final Label complaint = Controls.complaint();
    private final Entry entry = new Entry(complaint, this::accept);
    private final Label caption = Controls.note("");
    private final VBox editor = new VBox(2, caption, entry, complaint);

    MapOverlay(MapView map, NetworkCommands commands) {
        this.map = map;
        this.commands = commands;
        line.getStyleClass().add("map-line");
        box.getStyleClass().add("map-box");
        readout.getStyleClass().add("map-card");
        readout.setManaged(false);
        line.setManaged(false);
        box.setManaged(false);
        Stream.of(line, box, readout).forEach(shape -> shape.setMouseTransparent(true));
        editor.getStyleClass().add("map-card");
        editor.setPrefWidth(170);
        editor.setVisible(false);
        editor.addEventHandler(InputEvent.ANY, event -> {
            if (!(event instanceof KeyEvent key && key.isShortcutDown())) {
                event.consume();
            }
        });
        entry.setId("map-entry");
        entry.focusedProperty().addListener((property, before, focused) -> editor.setVisible(focused));
        entry.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                entry.commit();
                if (!entry.isEdited()) {
                    map.requestFocus();
                }
            }
        });
        map.getChildren().addAll(line, box, readout, editor);
        clear();
    }

    void showLine(double x1, double y1, double x2, double y2) {
        line.setStartX(x1);
        line.setStartY(y1);
        line.setEndX(x2);
        line.setEndY(y2);
        line.setVisible(true);
    }

    void showBox(double x1, double y1, double x2, double y2) {
        box.setX(Math.min(x1, x2));
        box.setY(Math.min(y1, y2));
        box.setWidth(Math.abs(x2 - x1));
        box.setHeight(Math.abs(y2 - y1));
        box.setVisible(true);
    }

    /** Says what is under the pointer, and whether anything is. */
    boolean describe(double x, double y) {
        Optional<String> text = map.placed()
                .nodeAt(x, y)
                .map(MapOverlay::describe)
                .or(() -> map.siteAt(x, y)
                        .map(site -> site.link().plant().siteName(site.afterSpan()) + ", an amplifier site on\n"
                                + describe(site.link())))
                .or(() -> map.placed().linkAt(x, y).map(this::describe));
        readout.setVisible(text.isPresent() && !editor.isVisible());
        text.ifPresent(words -> {
            readout.setText(words);
            readout.autosize();
            double below = y + 18;
            readout.relocate(
                    Math.max(2, Math.min(x + 12, map.getWidth() - readout.getWidth() - 2)),
                    below + readout.getHeight() < map.getHeight() ? below : y - 12 - readout.getHeight());
        });
        return text.isPresent();
    }

    void clear() {
        Stream.of(line, box, readout).forEach(shape -> shape.setVisible(false));
    }

    /** Opens a field on the one selected node for its name, or on the one selected link for its length. */
    void editSelection() {
        Topology topology = commands.workspace().topology();
        if (commands.nodes().size() == 1) {
            Node node = commands.nodes().get(0);
            open("Name", node.name(), node, node);
        } else if (commands.nodes().isEmpty() && commands.links().size() == 1) {
            Link link = commands.links().get(0);
            if (link.spans().isEmpty()) {
                open(
                        "Length (km)",
                        Shown.number(link.lengthKm(), "km"),
                        topology.node(link.from()),
                        topology.node(link.to()));
            } else {
                commands.editSpans();
            }
        }
    }

    private void open(String label, String text, Node from, Node to) {
        Viewport view = map.viewport();
        double x = (view.x(from.position()) + view.x(to.position()) - editor.getPrefWidth()) / 2;
        double y = (view.y(from.position()) + view.y(to.position())) / 2 + 12;
        editor.relocate(
                Math.max(2, Math.min(x, map.getWidth() - editor.getPrefWidth() - 2)),
                Math.max(2, Math.min(y, map.getHeight() - 110)));
        clear();
        caption.setText(label);
        entry.show(text);
        entry.revert();
        editor.setVisible(true);
        entry.requestFocus();
        entry.selectAll();
    }

    private void accept(String text) {
        if (commands.nodes().isEmpty()) {
            commands.setLength(Link.LENGTH.parse(text));
        } else {
            commands.rename(text);
        }
    }

    private static String describe(Node node) {
        return node.name() + (node.core() ? "\nCore node" : "\nTransit node");
    }

    private String describe(Link link) {
        Scenario scenario = commands.workspace().scenario();
        String figure = map.metric()
                .flatMap(metric -> Optional.ofNullable(metric.byLinkId().get(link.id()))
                        .map(value -> "\n" + metric.caption() + ": " + Numbers.fixed(value, metric.decimals()) + " "
                                + metric.unit()))
                .orElse("");
        return scenario.topology().label(link) + "\n" + LinkGrid.shownLength(link) + " km, "
                + Numbers.count(scenario.spans(link).size(), "span") + (link.inService() ? figure : "\nOut of service");
    }
}
