package org.spanwise.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.spanwise.model.Assumptions;
import org.spanwise.model.FiberType;
import org.spanwise.model.FillOrder;
import org.spanwise.model.NliFormula;
import org.spanwise.model.NliModel;
import org.spanwise.model.Numbers;
import org.spanwise.model.Objective;
import org.spanwise.model.Options;
import org.spanwise.model.Setting;
import org.spanwise.model.internal.failures.FailureSettings;
import org.spanwise.model.internal.live.Readings;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.SliderRow;
import org.spanwise.ui.edit.FiberChoices;
import org.spanwise.ui.editors.FiberDialog;
import org.spanwise.ui.editors.TableDialogs;
import org.spanwise.ui.editors.TrafficDialog;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Workspace;

/** The parts of the inspector that hold the scenario's settings. */
final class SettingForms {
    private static final String BY_DEGREE = "Degree, population";
    private static final String BY_MATRIX = "Traffic matrix";

    private SettingForms() {}

    /** What a planner varies most. New settings belong in the sections below it. */
    static Form essentials(Workspace workspace) {
        Form form = new Form(workspace);
        form.getStyleClass().add("essentials");
        form.addHeading("Assumptions");
        addAssumptions(form, workspace);
        form.addHeading("Bands").getStyleClass().add("next");
        BandsForm.addTo(form, workspace);
        form.addHeading("Span length").getStyleClass().add("next");
        // Each network has its own maximum span, so that resets to the one it was opened with.
        form.add(new SliderRow(
                        form.setting(
                                Setting.MAX_SPAN_KM,
                                () -> workspace.asOpened().settings().get(Setting.MAX_SPAN_KM)),
                        40,
                        150,
                        1)
                .undoneAsOne(workspace));
        return form;
    }

    static Form fiber(Workspace workspace) {
        Form form = new Form(workspace);
        ComboBox<String> fiber = form.addPicker(
                "Fiber",
                "The fiber type of every link and span that has none of its own.",
                () -> FiberChoices.offered(workspace.settings()).fiberTypes().stream()
                        .map(FiberType::name)
                        .toList(),
                () -> workspace.settings().defaultFiber(),
                name -> workspace.editScenario("Change default fiber", old -> FiberChoices.withDefault(old, name)));
        fiber.setId("default-fiber");
        form.addReset(fiber, () -> form.usual().defaultFiber());
        form.addSettings(List.of(Setting.ROUTE_FACTOR));
        form.addButtons(Controls.button("Fiber types…", () -> FiberDialog.show(workspace)));
        return form;
    }

    static Form power(Workspace workspace, Background background) {
        Form form = new Form(workspace);
        EquipmentForms.addOfBands(form, workspace);
        EqualizerForm.addTo(form, workspace);
        form.addSettings(List.of(Setting.MAX_POWER_DBM, Setting.FIXED_POWER_DBM));
        form.addOption("Shaped for", List.of(Objective.values()), Options::objective, Options::withObjective);
        EquipmentForms.addSettings(form, workspace, background);
        return form;
    }

    static Form channels(Workspace workspace) {
        Form form = new Form(workspace);
        BandsForm.addEditor(form, workspace);
        form.addSettings(List.of(Setting.SYMBOL_RATE_GBD, Setting.ROLL_OFF, Setting.CHANNEL_SPACING_GHZ));
        form.addNote(() ->
                "Slots of " + Numbers.plain(workspace.settings().channels().slotGhz()) + " GHz");
        form.addButtons(Controls.button("Modulation table…", () -> TableDialogs.modulation(workspace)));
        return form;
    }

    private static void addAssumptions(Form form, Workspace workspace) {
        HBox sets = form.add(new HBox());
        for (Assumptions set : Assumptions.values()) {
            ToggleButton button = new ToggleButton(set.label());
            button.setId("assumptions-" + set.key());
            button.getStyleClass()
                    .add(
                            set.ordinal() == 0
                                    ? Styles.LEFT_PILL
                                    : set.ordinal() == Assumptions.values().length - 1
                                            ? Styles.RIGHT_PILL
                                            : Styles.CENTER_PILL);
            Controls.explain(button, set.help());
            button.setMaxWidth(Double.MAX_VALUE);
            button.getStyleClass().add("assumption-set");
            HBox.setHgrow(button, Priority.ALWAYS);
            button.setOnAction(event -> {
                workspace.useAssumptions(set);
                form.refresh();
            });
            form.onRefresh(() ->
                    button.setSelected(Assumptions.of(workspace.settings()).equals(Optional.of(set))));
            sets.getChildren().add(button);
        }
        form.addNote(() -> Assumptions.of(workspace.settings())
                .map(SettingForms::inShort)
                .orElseGet(() -> "Edited from the "
                        + Assumptions.nearest(workspace.settings()).key() + " set."));
    }

    /** One line each, so that a change of set does not move the sliders. */
    private static String inShort(Assumptions set) {
        return switch (set) {
            case PUBLISHED -> "The paper's ideal spans: optimistic.";
            case FIELD -> "A deployed network's losses.";
            case EQUIPMENT -> "Field, with the catalog's amplifiers.";
        };
    }

    /** The values that a set of assumptions fills in. */
    static Form assumedValues(Workspace workspace) {
        Form form = new Form(workspace);
        form.addOption(
                "NLI model", List.of(NliModel.values()), Options::nli, Options::withNli, workspace::editAssumptions);
        form.addOption(
                "NLI formula",
                List.of(NliFormula.values()),
                Options::nliFormula,
                Options::withNliFormula,
                workspace::editAssumptions);
        form.addSettings(Assumptions.SETTINGS);
        form.markIf(() -> workspace.settings().options().randomLosses());
        form.addCheck(
                "Random connectors and splices",
                "Draws each link's connector loss (0.2 to 0.5 dB) and splice loss (0.01 to 0.06 dB) from the seed, in place of the values above.",
                () -> Stream.of(workspace.settings().options().randomLosses()),
                () -> {
                    boolean random = !workspace.settings().options().randomLosses();
                    workspace.editAssumptions(
                            "Switch random losses",
                            old -> old.withOptions(old.options().withRandomLosses(random)));
                });
        return form;
    }

    static Form design(Workspace workspace) {
        Form form = new Form(workspace);
        form.addSettings(List.of(
                Setting.CONFIDENCE_PERCENT,
                Setting.MARGIN_GOAL_DB,
                Setting.MOST_REGENERATORS,
                Setting.LONGEST_DETOUR,
                Setting.RESERVE_PERCENT));
        return form;
    }

    static Form failures(Workspace workspace) {
        Form form = new Form(workspace);
        form.addSettings(FailureSettings.ALL);
        return form;
    }

    static Form calibration(Workspace workspace) {
        Form form = new Form(workspace);
        form.addSettings(Readings.SIGMAS);
        return form;
    }

    static Form traffic(Workspace workspace, Background background) {
        Form form = new Form(workspace);
        form.addPicker(
                        "Pairs by",
                        "How often a pair of core nodes is asked for: by each node's links times its population, or by your own matrix.",
                        () -> List.of(BY_DEGREE, BY_MATRIX),
                        () -> workspace.scenario().trafficMatrix().isEmpty() ? BY_DEGREE : BY_MATRIX,
                        picked -> Platform.runLater(() -> {
                            if (picked.equals(BY_MATRIX)) {
                                TrafficDialog.show(workspace, background);
                            } else {
                                workspace.editScenario(
                                        "Remove traffic matrix", scenario -> scenario.withTrafficMatrix(List.of()));
                            }
                            form.refresh();
                        }))
                .setId("traffic-source");
        form.markIf(() -> !workspace.scenario().trafficMatrix().isEmpty());
        OperationForm.addTo(form, workspace);
        form.addOption("Fill order", List.of(FillOrder.values()), Options::fillOrder, Options::withFillOrder);
        form.addSettings(List.of(
                Setting.PATHS_PER_PAIR,
                Setting.MIN_REQUEST_GBPS,
                Setting.REQUEST_SIZES,
                Setting.TARGET_BLOCKING_PERCENT,
                Setting.RUNS,
                Setting.SEED));
        form.addButtons(Controls.button("Traffic matrix…", () -> TrafficDialog.show(workspace, background)));
        return form;
    }
}
