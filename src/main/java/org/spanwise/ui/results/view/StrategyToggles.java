package org.spanwise.ui.results.view;

import javafx.beans.InvalidationListener;
import javafx.collections.ObservableSet;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.spanwise.chart.Pen;
import org.spanwise.model.Project;
import org.spanwise.model.Strategy;
import org.spanwise.study.findings.Terms;
import org.spanwise.ui.common.Controls;

/** Which strategies every chart and table shows. One always stays on. */
public final class StrategyToggles extends HBox {
    public StrategyToggles(Desk desk) {
        getStyleClass().add("strategy-toggles");
        ObservableSet<Strategy> shown = desk.workspace().shownStrategies();
        for (Strategy strategy : Strategy.values()) {
            ToggleButton toggle = new ToggleButton();
            Label name = new Label(strategy.label());
            Label meaning = new Label(Terms.meaning(strategy));
            meaning.getStyleClass().add("spelled-out");
            toggle.setGraphic(new VBox(name, meaning));
            toggle.setAccessibleText(Terms.spelledOut(strategy));
            toggle.setId("show-" + strategy.key());
            Controls.explain(toggle, strategy.help());
            toggle.setMinWidth(USE_PREF_SIZE);
            Controls.follow(
                    desk.workspace().darkProperty(),
                    dark -> name.setGraphic(PenSample.of(Pen.of(strategy), desk.theme(), 17)));
            Runnable follow = () -> toggle.setSelected(shown.contains(strategy));
            shown.addListener((InvalidationListener) set -> follow.run());
            follow.run();
            toggle.setOnAction(event -> {
                if (toggle.isSelected()) {
                    shown.add(strategy);
                } else if (shown.size() > 1) {
                    shown.remove(strategy);
                }
                follow.run();
            });
            if (strategy == Strategy.AS_BUILT) {
                Controls.showWhile(
                        toggle,
                        desk.workspace()
                                .projectProperty()
                                .map(Project::hasAsBuilt)
                                .flatMap(has -> toggle.selectedProperty().map(on -> on || has)));
            }
            getChildren().add(toggle);
        }
    }
}
