package org.spanwise.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;
import org.spanwise.model.Numbers;

/** News that needs no answer, in a bar that does not stop the work. It lies over the main window's status line, and so hides no result; the line's Cancel stays in sight. */
public final class Notices {
    private static final String ID = "notices";
    private static final Duration SHOWN_FOR = Duration.seconds(12);

    private static final double HEIGHT = 40;
    private static final double ROOM_FOR_CANCEL = 180;

    private Notices() {}

    /** The content, with the bar that notices go to. */
    public static Region around(Region content) {
        NotificationPane pane = new NotificationPane(new Region());
        pane.setMaxSize(Double.MAX_VALUE, HEIGHT);
        pane.mouseTransparentProperty().bind(pane.showingProperty().not());
        StackPane.setAlignment(pane, Pos.BOTTOM_LEFT);
        StackPane.setMargin(pane, new Insets(0, ROOM_FOR_CANCEL, 0, 0));
        pane.setId(ID);
        pane.setShowFromTop(false);
        PauseTransition time = new PauseTransition(SHOWN_FOR);
        time.setOnFinished(event -> pane.hide());
        pane.setUserData(time);
        return new StackPane(content, pane);
    }

    public static void show(String text) {
        show(text, List.of());
    }

    /** With warnings, the bar stays until it is closed, and has a button that lists them. */
    public static void show(String text, List<String> warnings) {
        find().ifPresent(pane -> {
            PauseTransition time = (PauseTransition) pane.getUserData();
            time.stop();
            pane.setText(text);
            pane.getActions().clear();
            if (warnings.isEmpty()) {
                time.playFromStart();
            } else {
                String count = Numbers.count(warnings.size(), "warning");
                pane.getActions()
                        .add(new Action(
                                "Show " + count, event -> Dialogs.inform(count, String.join("\n\n", warnings))));
            }
            pane.show();
        });
    }

    /** Offers one thing to do, for as long as the bar shows. */
    public static void offer(String text, String button, Runnable action) {
        show(text);
        find().ifPresent(pane -> pane.getActions().add(new Action(button, event -> {
            pane.hide();
            action.run();
        })));
    }

    /** Takes back what was said, as when it was about another project. */
    public static void hide() {
        find().ifPresent(NotificationPane::hide);
    }

    private static Optional<NotificationPane> find() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage stage && stage.getOwner() == null && stage.getScene() != null)
                .flatMap(window ->
                        Stream.ofNullable((NotificationPane) window.getScene().lookup("#" + ID)))
                .reduce((older, newer) -> newer);
    }
}
