package org.spanwise.ui.frame;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.spanwise.model.Scenario;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.state.Workspace;

/** Names the active scenario, switches it, and says whether edits go to the others too. */
final class ScenarioBar extends HBox {
    ScenarioBar(Workspace workspace) {
        MenuButton active = new MenuButton(null, new FontIcon(Feather.LAYERS));
        active.setId("active-scenario");
        active.setMnemonicParsing(false);
        active.setMinWidth(90);
        active.setMaxWidth(210);
        active.textProperty().bind(workspace.scenarioProperty().map(scenario -> "Scenario: " + scenario.name()));
        Controls.explain(
                active,
                "The scenario that the map, the inspector and the results show. What-if adds and compares scenarios.");
        Controls.follow(
                workspace
                        .projectProperty()
                        .map(project ->
                                project.scenarios().stream().map(Scenario::name).toList()),
                names -> active.getItems().setAll(items(workspace, names)));
        active.setOnShowing(event ->
                ((RadioMenuItem) active.getItems().get(workspace.project().activeIndex())).setSelected(true));

        CheckBox all = new CheckBox();
        all.setId("edit-all-scenarios");
        all.setMinWidth(USE_PREF_SIZE);
        all.textProperty()
                .bind(workspace
                        .projectProperty()
                        .map(project -> "Edit all " + project.scenarios().size()));
        all.selectedProperty().bindBidirectional(workspace.editsToAllProperty());
        Controls.explain(all, "Every edit goes to all scenarios. Without this, only the assumptions do.");
        Controls.showWhile(
                all,
                workspace.projectProperty().map(project -> project.scenarios().size() > 1));
        getStyleClass().add("scenario-bar");
        getChildren().addAll(active, all);
    }

    private static List<RadioMenuItem> items(Workspace workspace, List<String> names) {
        ToggleGroup group = new ToggleGroup();
        return IntStream.range(0, names.size())
                .mapToObj(index -> {
                    RadioMenuItem item = new RadioMenuItem(names.get(index));
                    item.setMnemonicParsing(false);
                    item.setToggleGroup(group);
                    item.setOnAction(event -> workspace.activate(index));
                    return item;
                })
                .toList();
    }
}
