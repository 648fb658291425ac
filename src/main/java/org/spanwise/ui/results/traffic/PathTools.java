package org.spanwise.ui.results.traffic;

import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.spanwise.model.ModulationRule;
import org.spanwise.study.findings.Terms;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.results.view.Fields;

/** The controls of a {@link PathsController}. */
final class PathTools {
    private PathTools() {}

    static Node rank(String id, PathsController<?> controller) {
        ComboBox<Integer> rank = Fields.list(id + "-rank", number -> "Path " + number, controller.ranks);
        Controls.explain(rank, "Which of a pair's paths is shown: 1 is the shortest.");
        rank.setAccessibleText("Path");
        return rank;
    }

    static Node rule(String id, PathsController<?> controller) {
        ComboBox<ModulationRule> rule = Fields.list(id + "-rule", Terms::spelledOut, controller.rules);
        Controls.explain(rule, Fields.help(controller.rules.options()));
        return Fields.labeled("Modulation", rule);
    }
}
