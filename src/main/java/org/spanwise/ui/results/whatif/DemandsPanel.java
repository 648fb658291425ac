package org.spanwise.ui.results.whatif;

import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.spanwise.report.questions.DemandsQuestion;
import org.spanwise.study.DemandStudy;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.results.design.ListMenus;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.QuestionController;

/** The Demands tab. */
public final class DemandsPanel extends OneStrategyPanel<DemandStudy> {
    public DemandsPanel(Desk desk) {
        super(new QuestionController<>(desk, new DemandsQuestion()));
        addTools(new HBox(
                5,
                ListMenus.demands(desk, "demands-").stream()
                        .map(DemandsPanel::button)
                        .toArray(Button[]::new)));
    }

    private static Button button(MenuItem item) {
        Button button = Controls.button(item.getText(), item::fire);
        button.setId(item.getId());
        return button;
    }
}
