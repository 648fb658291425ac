package org.spanwise.ui.results.internal.failures;

import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Panel;

/** The Failures view of the Design page. */
public final class FailuresPanel extends Panel {
    public FailuresPanel(Desk desk) {
        super(new FailuresController(desk));
        MenuButton protect = new MenuButton(
                "Protect all",
                null,
                SchemeMenu.items(workspace, "failures-protect-").toArray(MenuItem[]::new));
        protect.setId("failures-protect");
        Controls.explain(
                protect,
                "Gives all demands one scheme, or an availability to reach. Edit the demands to give each its own.");
        Controls.showWhile(
                protect,
                workspace.scenarioProperty().map(scenario -> !scenario.demands().isEmpty()));
        addTools(protect);
        addBesideReasons(FailureDialog.button(workspace));
    }
}
