package org.spanwise.ui.editors;

import java.util.List;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.spanwise.model.Numbers;
import org.spanwise.model.Span;

/** A link drawn to scale from end to end, with its amplifier sites and span lengths. */
final class SpanStrip extends Pane {
    private static final double LINE_Y = 28;
    private static final double INSET = 6;
    private static final int MOST_SITES = 100;

    private final String from;
    private final String to;
    private List<Span> spans = List.of();

    SpanStrip(String from, String to) {
        this.from = from;
        this.to = to;
        setMinHeight(52);
        setPrefSize(0, 52);
        getStyleClass().add("span-strip");
        widthProperty().addListener(property -> draw());
    }

    void show(List<Span> value) {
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
        double totalKm = spans.stream().mapToDouble(Span::lengthKm).sum();
        double x = INSET;
        for (int i = 0; i < spans.size() && spans.size() <= MOST_SITES; i++) {
            double across = width * spans.get(i).lengthKm() / totalKm;
            Text length = new Text(0, LINE_Y + 19, Numbers.fixed(spans.get(i).lengthKm(), 1) + " km");
            if (length.getLayoutBounds().getWidth() < across) {
                length.setX(x + (across - length.getLayoutBounds().getWidth()) / 2);
                getChildren().add(length);
            }
            x += across;
            if (i + 1 < spans.size()) {
                getChildren().add(new Polygon(x - 5, LINE_Y - 7, x + 7, LINE_Y, x - 5, LINE_Y + 7));
            }
        }
        getChildren().forEach(shape -> shape.setManaged(false));
    }
}
