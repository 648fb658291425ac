package org.spanwise.ui.results.traffic;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Setting;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.state.Workspace;

/** The choice of a modulation rule and of one of each pair's paths. */
final class PathTools extends HBox {
    private final ComboBox<ModulationRule> rule;
    final ComboBox<Integer> rank;

    PathTools(String id, Workspace workspace, Runnable onChange) {
        super(8);
        rule = Fields.choices(id + "-rule", List.of(ModulationRule.values()), onChange);
        rank = Fields.list(id + "-rank", number -> "Path " + number);
        Controls.explain(rank, "Which of a pair's paths is shown: 1 is the shortest.");
        rank.setAccessibleText("Path");
        Controls.follow(
                workspace.inputsProperty(),
                scenario -> Fields.offer(
                        rank,
                        IntStream.rangeClosed(1, (int) scenario.settings().get(Setting.PATHS_PER_PAIR))
                                .boxed()
                                .toList()));
        rank.valueProperty().addListener((property, before, now) -> onChange.run());
        getChildren().addAll(rank, Fields.labeled("Modulation", rule));
    }

    ModulationRule rule() {
        return rule.getValue();
    }

    int rank() {
        return Objects.requireNonNullElse(rank.getValue(), 1);
    }
}
