package org.spanwise.ui.results.traffic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.spanwise.model.Choice;
import org.spanwise.ui.common.Controls;

/** A row of rules of one kind, any mix of which can be on; one always is. */
final class RuleToggles<T extends Choice> extends HBox {
    private final Map<T, ToggleButton> toggles = new LinkedHashMap<>();

    RuleToggles(List<T> rules, Runnable onChange) {
        getStyleClass().add("strategy-toggles");
        for (T rule : rules) {
            ToggleButton toggle = new ToggleButton(rule.label());
            toggle.setId("rule-" + rule.key());
            Controls.explain(toggle, rule.help());
            toggle.setSelected(toggles.isEmpty());
            toggle.setOnAction(event -> {
                if (chosen().isEmpty()) {
                    toggle.setSelected(true);
                }
                onChange.run();
            });
            toggles.put(rule, toggle);
        }
        getChildren().addAll(toggles.values());
    }

    List<T> chosen() {
        return toggles.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }
}
