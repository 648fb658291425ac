package org.spanwise.ui.results.whatif;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.spanwise.chart.WhatIfFigures;
import org.spanwise.model.Quantity;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.Sweep;
import org.spanwise.study.SweptSetting;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.NumberField;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.results.view.NetworkKey;
import org.spanwise.ui.results.view.Obstacles;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.work.Job;

/** One setting over a range. */
public final class SweepPanel extends Panel {

    private final ComboBox<String> setting = Fields.list("sweep-setting", label -> label);
    private final HBox range = new HBox(8);
    private final Feed<Sweep> feed;
    private double from;
    private double to;
    private int points = 5;

    public SweepPanel(Desk desk) {
        super(desk, "Sweep");
        setting.setAccessibleText("Setting to sweep");
        setting.valueProperty().addListener((property, before, now) -> offerRange());
        workspace.openedProperty().addListener(opened -> offerRange());
        Controls.follow(
                workspace.inputsProperty(),
                scenario -> Fields.offer(
                        setting,
                        SweptSetting.all(scenario.settings()).stream()
                                .map(SweptSetting::label)
                                .toList()));
        feed = addFeed("sweep", Feed.Pace.ON_REQUEST, this::plan)
                .unless(() -> Obstacles.toTraffic(workspace.topology()))
                .inviting(
                        "How much does one setting matter? Choose it and its range. Sweep simulates the network at each value, and leaves the project as it is.");
        addTools(runButton("Sweep", feed), setting, range);
    }

    /** See {@link Feed#fresh}. */
    public Function<Job, Optional<Sweep>> result() {
        return feed.fresh();
    }

    private SweptSetting swept() {
        List<SweptSetting> all = SweptSetting.all(workspace.settings());
        return all.stream()
                .filter(each -> each.label().equals(setting.getValue()))
                .findFirst()
                .orElse(all.get(0));
    }

    /** Starts with a range around the present value. */
    private void offerRange() {
        Quantity quantity = swept().quantity();
        double now = swept().valueIn(workspace.settings());
        double reach = quantity.unit().equals("km") ? Math.ceil(now / 40) * 10 : 2;
        from = Math.max(quantity.min(), now - reach);
        to = Math.min(quantity.max(), now + reach);
        range.getChildren()
                .setAll(
                        field(quantity, "From", from, value -> from = value),
                        field(quantity, "To", to, value -> to = value),
                        field(SweptSetting.POINTS, "Points", points, value -> points = (int) value));
        refresh();
    }

    private NumberField field(Quantity quantity, String label, double start, DoubleConsumer set) {
        return new NumberField(quantity, start, set.andThen(value -> refresh()))
                .labeled(label)
                .withId("sweep-" + label.toLowerCase(Locale.ROOT));
    }

    private Plan<Sweep> plan() {
        Scenario scenario = workspace.scenario();
        SweptSetting swept = swept();
        List<Double> values = swept.values(from, to, points);
        List<Strategy> strategies = desk.strategies();
        return Plan.<Sweep>of(
                        List.of(NetworkKey.of(scenario), swept.key(), values),
                        (job, soFar) -> desk.studies().sweep(scenario, swept, values, Variants.of(strategies), job),
                        sweep -> page(sweep, strategies))
                .looking(strategies);
    }

    private static Page page(Sweep all, List<Strategy> strategies) {
        // The fixed power acts on the Fixed strategy alone, which its sweep therefore always shows.
        boolean fixed = all.setting().quantity().equals(Setting.FIXED_POWER_DBM.quantity());
        ShownOutcomes shown = new ShownOutcomes(
                fixed
                        ? Stream.concat(strategies.stream(), Stream.of(Strategy.FIXED))
                                .distinct()
                                .toList()
                        : strategies);
        return shown.page(all.points().get(0).outcomes(), () -> {
            Sweep sweep = new Sweep(
                    all.setting(),
                    all.points().stream()
                            .map(point -> new Sweep.Point(point.value(), shown.of(point.outcomes())))
                            .toList());

            return Page.of(WhatIfFindings.of(sweep))
                    .charts(WhatIfFigures.of(sweep))
                    .table("sweep-results", WhatIfTables.sweep(sweep));
        });
    }
}
