package org.spanwise.ui.results.view;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import org.spanwise.chart.Frame;
import org.spanwise.chart.Readout;
import org.spanwise.chart.Theme;

/** A line through a chart, and beside it the values that it crosses. */
final class Crosshair extends Group {
    private static final double OFFSET = 8;

    private final Line line = new Line();
    private final Label heading = new Label();
    private final VBox values = new VBox(heading);

    Crosshair() {
        line.getStyleClass().add("crosshair");
        values.getStyleClass().add("readout");
        heading.getStyleClass().add("readout-heading");
        getChildren().addAll(line, values);
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
    }

    /** Only the chart under the pointer names the place; the others that share its crosshair give their values. */
    void show(Readout readout, Frame frame, Theme theme, boolean underPointer, Bounds room) {
        if (!frame.x().contains(readout.x())) {
            return;
        }
        double x = Math.floor(frame.pixelX(readout.x())) + 0.5;
        line.setStartX(x);
        line.setEndX(x);
        line.setStartY(frame.area().getY());
        line.setEndY(frame.area().getMaxY());
        heading.setText(readout.heading());
        heading.setManaged(underPointer);
        heading.setVisible(underPointer);
        List<Node> rows = values.getChildren();
        int count = readout.entries().size();
        while (rows.size() <= count) {
            rows.add(new Label());
        }
        rows.subList(count + 1, rows.size()).clear();
        for (int i = 0; i < count; i++) {
            Readout.Entry entry = readout.entries().get(i);
            Label row = (Label) rows.get(i + 1);
            row.setText(entry.name() + "  " + entry.value());
            row.setGraphic(PenSample.of(entry.pen(), theme, 14));
        }
        setVisible(true);
        values.setVisible(underPointer || count > 0);
        values.applyCss();
        values.autosize();
        double left = x > frame.area().getCenterX() ? x - OFFSET - values.getWidth() : x + OFFSET;
        values.relocate(
                Math.floor(Math.max(0, Math.min(left, room.getWidth() - values.getWidth()))),
                Math.floor(Math.min(frame.area().getY() + 2, room.getHeight() - values.getHeight())));
    }
}
