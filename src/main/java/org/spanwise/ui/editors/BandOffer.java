package org.spanwise.ui.editors;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.edit.FiberChoices;
import org.spanwise.ui.state.Workspace;

/** Whenever an edit brings in a fiber that cannot carry a lit band, offers to switch that band off in the same undo step. */
public final class BandOffer {
    private BandOffer() {}

    public static void install(Workspace workspace) {
        workspace.onEdit((before, after) -> {
            Map<Scenario, FiberChoices.Clash> clashes = new HashMap<>();
            for (Scenario now : after.scenarios()) {
                before.scenarios().stream()
                        .filter(old -> old.name().equals(now.name()))
                        .findFirst()
                        .flatMap(old -> FiberChoices.clash(old, now))
                        .ifPresent(clash -> clashes.put(now, clash));
            }
            if (!clashes.isEmpty()) {
                // Later, so that the field or dialog in which the fiber was chosen has finished.
                Platform.runLater(() -> offer(workspace, after, clashes));
            }
        });
    }

    private static void offer(Workspace workspace, Project edited, Map<Scenario, FiberChoices.Clash> clashes) {
        if (!edited.equals(workspace.project())) {
            return;
        }
        String fibers = clashes.values().stream()
                .flatMap(clash -> clash.fibers().stream())
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
        String bands = clashes.values().stream()
                .flatMap(clash -> clash.bands().stream())
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
        String heading = fibers + " cannot carry band " + bands;
        String why = "The fiber's dispersion is near zero there, where the noise model does not hold. ";
        Project fitted = edited.withScenarios(
                edited.scenarios().stream()
                        .map(each -> Optional.ofNullable(clashes.get(each))
                                .flatMap(clash -> FiberChoices.without(each, clash))
                                .orElse(each))
                        .toList(),
                edited.activeIndex());
        ButtonType off = new ButtonType("Switch off " + bands, ButtonBar.ButtonData.OK_DONE);
        if (fitted.equals(edited)) {
            Dialogs.inform(heading, why + "No other band is lit: light one, or choose another fiber.");
        } else if (Dialogs.ask(
                        heading,
                        why + "There are no results while both are in use.",
                        off,
                        new ButtonType("Leave on", ButtonBar.ButtonData.CANCEL_CLOSE))
                .equals(off)) {
            workspace.amend(now -> now.equals(edited) ? fitted : now);
        }
    }
}
