package org.spanwise.ui.editors;

import java.util.List;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.spanwise.model.Numbers;
import org.spanwise.ui.edit.SpanRow;

/** A link drawn to scale from end to end, with its amplifier sites and span lengths. */
final class SpanStrip extends Pane {
    private static final double LINE_Y = 28;
    private static final double INSET = 6;
    private static final int MOST_SITES = 100;

    private final String from;
    private final String to;
    private List<SpanRow> spans = List.of();

    SpanStrip(String from, String to) {
        this.from = from;
        this.to = to;
        setMinHeight(52);
        setPrefSize(0, 52);
        getStyleClass().add("span-strip");
        widthProperty().addListener(property -> draw());
    }

    void show(List<SpanRow> value) {
        spans = value;
        draw();
    }

    private void draw() {
        double width = getWidth() - 2 * INSET;
        Text last = new Text(0, 14, to);
        last.setX(getWidth() - last.getLayoutBounds().getWidth());
        getChildren()
                .setAll(
                        new javafx.scene.shape.Line(INSET, LINE_Y, INSET + width, LINE_Y),
                        new Rectangle(INSET - 5, LINE_Y - 5, 10, 10),
                        new Rectangle(INSET + width - 5, LINE_Y - 5, 10, 10),
                        new Text(0, 14, from),
                        last);
        double totalKm =
                spans.stream().mapToDouble(row -> row.span().lengthKm()).sum();
        double x = INSET;
        double namesEnd = new Text(from).getLayoutBounds().getWidth();
        for (int i = 0; i < spans.size() && spans.size() <= MOST_SITES; i++) {
            double across = width * spans.get(i).span().lengthKm() / totalKm;
            Text length =
                    new Text(0, LINE_Y + 19, Numbers.fixed(spans.get(i).span().lengthKm(), 1) + " km");
            if (length.getLayoutBounds().getWidth() < across) {
                length.setX(x + (across - length.getLayoutBounds().getWidth()) / 2);
                getChildren().add(length);
            }
            x += across;
            if (i + 1 < spans.size()) {
                getChildren().add(new Polygon(x - 5, LINE_Y - 7, x + 7, LINE_Y, x - 5, LINE_Y + 7));
                Text name = new Text(0, 14, spans.get(i).site());
                double half = name.getLayoutBounds().getWidth() / 2;
                if (half > 0 && x - half > namesEnd + INSET && x + half < last.getX() - INSET) {
                    name.setX(x - half);
                    getChildren().add(name);
                    namesEnd = x + half;
                }
            }
        }
        getChildren().forEach(shape -> shape.setManaged(false));
    }
}
