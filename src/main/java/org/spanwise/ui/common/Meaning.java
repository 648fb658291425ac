package org.spanwise.ui.common;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** A term's meaning in a bubble that stays until the next click, with the abbreviations that it uses spelled out. */
public final class Meaning {
    private static final double WIDTH = 320;

    private Meaning() {}

    /** Makes a label explain itself: in a tooltip when pointed at, and at length when clicked. */
    public static void of(Label label, String help) {
        Controls.explain(label, help);
        label.getStyleClass().add("term");
        label.setOnMouseClicked(event -> show(label, new Topic(label.getText(), help), PopOver.ArrowLocation.LEFT_TOP));
    }

    /** A question mark that explains whatever the topic is by then. */
    public static Button button(Supplier<Topic> topic) {
        Button button = Controls.iconButton(Feather.HELP_CIRCLE, "What this means", () -> {});
        button.setOnAction(event -> show(button, topic.get(), PopOver.ArrowLocation.TOP_CENTER));
        return button;
    }

    private static void show(Control owner, Topic topic, PopOver.ArrowLocation arrow) {
        VBox box = new VBox();
        box.getStyleClass().add("meaning");
        Stream.concat(Stream.of(topic), topic.abbreviations().stream()).forEach(each -> {
            Label term = new Label(each.term());
            term.getStyleClass().add("meaning-term");
            Label text = new Label(each.text());
            text.setWrapText(true);
            text.setPrefWidth(WIDTH);
            text.setMinHeight(Region.USE_PREF_SIZE);
            box.getChildren().addAll(term, text);
        });
        Controls.popOver(box, arrow).show(owner);
    }
}
