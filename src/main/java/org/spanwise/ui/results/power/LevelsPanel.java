package org.spanwise.ui.results.power;

import javafx.scene.control.ComboBox;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.results.view.Panel;

/** The Levels tab. */
public final class LevelsPanel extends Panel {
    public LevelsPanel(Desk desk) {
        this(new LevelsController(desk));
    }

    private LevelsPanel(LevelsController controller) {
        super(controller);
        ComboBox<LevelsController.Direction> directions =
                Fields.list("levels-direction", LevelsController.Direction::label, controller.directions);
        directions.setPrefWidth(210);
        addTools(Fields.labeled("Direction", directions));
    }
}
