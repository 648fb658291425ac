package org.spanwise.ui.results.traffic;

import javafx.scene.control.Button;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Panel;

/** The Overview page. */
public final class SummaryPanel extends Panel {
    private static final int CHARTS = 4;

    private final Button tryPumps = new Button("Try Raman pumps");

    public SummaryPanel(Desk desk) {
        this(new SummaryController(desk));
    }

    private SummaryPanel(SummaryController controller) {
        super(controller);
        tryPumps.setId("try-pumps");
        Controls.explain(
                tryPumps,
                "Adds a copy of this scenario with automatic Raman pumps, and compares the two on the Compare page.");
        Controls.showWhile(tryPumps, controller.unpumped);
        tryPumps.getStyleClass().add("fold");
        addBesideReasons(tryPumps);
        addToPicture("overview-span", CHARTS, controller::planSpan);
        addToPicture("overview-boxes", CHARTS, controller::planBoxes)
                .withLaggingPreviews()
                .unless(controller::obstacle);
    }

    /** The comparison is another page's. */
    public void onTryPumps(Runnable action) {
        tryPumps.setOnAction(event -> action.run());
    }
}
