package org.spanwise.ui.results.whatif;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.spanwise.chart.Figure;
import org.spanwise.chart.WhatIfFigures;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.Comparison;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.results.view.NetworkKey;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.work.Job;

/** Makes, switches and compares the project's scenarios. */
public final class ScenariosPanel extends Panel {
    private final ComboBox<String> active = Fields.list("scenario", name -> name);
    private final Button delete = button(
            "Delete",
            "Deletes this scenario. Undo brings it back.",
            () -> workspace.edit("Delete scenario", ScenarioEdits::delete));
    private final Feed<Comparison> feed;
    private boolean following;

    public ScenariosPanel(Desk desk) {
        super(desk, "Scenarios");
        feed = addFeed("scenarios", Feed.Pace.ON_REQUEST, this::plan)
                .unless(() -> workspace.project().scenarios().size() < 2
                        ? Optional.of(
                                "A scenario is a named variant of the project. Duplicate this one and change it in the inspector or on the map, or add the band sets. Then compare them.")
                        : Optional.empty())
                .inviting(
                        "Edits go to the scenario chosen above. Compare loads every scenario with the same random requests.");
        active.setPrefWidth(150);
        active.valueProperty().addListener((property, before, name) -> {
            if (!following && name != null) {
                // The edit replaces the list's items, which must not happen while it is choosing among them.
                Platform.runLater(() -> switchTo(name));
            }
        });
        addTools(
                runButton("Compare", feed),
                new HBox(
                        5,
                        Fields.labeled("Editing", active),
                        button(
                                "Duplicate",
                                "Adds a copy of this scenario, and switches to it.",
                                () -> workspace.edit("Duplicate scenario", ScenarioEdits::duplicate)),
                        button("Rename", "Gives this scenario another name.", this::rename),
                        delete,
                        button(
                                "Add band sets",
                                "Adds this scenario with the C band alone, then with each further band lit: C, L+C and L+C+S.",
                                () -> workspace.edit("Add band sets", ScenarioEdits::addBandSets))));
        Controls.follow(workspace.projectProperty(), this::follow);
    }

    /** See {@link Feed#fresh}. */
    public Function<Job, Optional<Comparison>> result() {
        return feed.fresh();
    }

    private static Button button(String text, String help, Runnable action) {
        Button button = Controls.button(text, action);
        button.setId("scenario-" + text.toLowerCase(Locale.ROOT).replace(' ', '-'));
        Controls.explain(button, help);
        return button;
    }

    private void follow(Project project) {
        following = true;
        Fields.offer(active, ScenarioEdits.names(project.scenarios()));
        active.setValue(project.active().name());
        following = false;
        delete.setDisable(project.scenarios().size() == 1);
        refresh();
    }

    private void switchTo(String name) {
        int index = ScenarioEdits.names(workspace.project().scenarios()).indexOf(name);
        if (index >= 0) {
            workspace.edit("Switch to " + name, project -> project.withScenarios(project.scenarios(), index));
        }
    }

    private void rename() {
        Dialogs.askText(
                "Rename scenario",
                "Name",
                workspace.scenario().name(),
                name -> workspace.editScenario("Rename scenario", scenario -> scenario.withName(name)));
    }

    private Plan<Comparison> plan() {
        List<Scenario> scenarios = workspace.project().scenarios();
        List<Strategy> strategies = desk.strategies();
        return Plan.<Comparison>of(
                        List.of(scenarios.stream().map(NetworkKey::of).toList(), ScenarioEdits.names(scenarios)),
                        (job, soFar) -> desk.studies().compare(scenarios, Variants.of(strategies), job),
                        comparison -> page(comparison, new ShownOutcomes(strategies)))
                .looking(strategies);
    }

    private static Page page(Comparison all, ShownOutcomes shown) {
        return shown.page(all.outcomes().get(0), () -> {
            Comparison comparison = new Comparison(
                    all.scenarios(), all.outcomes().stream().map(shown::of).toList(), all.differences());
            List<Figure> figures = WhatIfFigures.of(comparison);
            return Page.of(WhatIfFindings.of(comparison))
                    .charts(figures.subList(0, 2))
                    .table("scenarios-results", WhatIfTables.outcomes(comparison))
                    .table("scenarios-inputs", WhatIfTables.differences(comparison))
                    .charts(figures.subList(2, figures.size()));
        });
    }
}
