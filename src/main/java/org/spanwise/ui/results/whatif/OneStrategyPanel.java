package org.spanwise.ui.results.whatif;

import java.util.Locale;
import java.util.Objects;
import javafx.scene.control.ComboBox;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.model.Strategy;
import org.spanwise.study.Variant;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.state.MetricKind;

/** A study that runs under one of the strategies on show. */
abstract class OneStrategyPanel extends Panel {
    private final ComboBox<Strategy> strategy;

    OneStrategyPanel(Desk desk, String title) {
        super(desk, title);
        strategy = Fields.choices(title.toLowerCase(Locale.ROOT) + "-strategy", desk.strategies(), this::refresh);
        Controls.explain(strategy, "The strategy under which this study runs, from those that are on.");
        desk.onInputs(() -> Fields.offer(strategy, desk.strategies()));
        addTools(Fields.labeled("Under", strategy));
    }

    final Variant variant() {
        return Variant.of(Objects.requireNonNullElse(
                strategy.getValue(), desk.strategies().get(0)));
    }

    /** Colors the map by a ranking, while this study is the one on show. */
    final void colorMap(LinkMetric metric) {
        if (activeProperty().get()) {
            workspace.results().publish(MetricKind.WHAT_IF, metric);
            workspace.results().colorByProperty().set(MetricKind.WHAT_IF);
        }
    }
}
