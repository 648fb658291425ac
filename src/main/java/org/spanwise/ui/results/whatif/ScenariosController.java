package org.spanwise.ui.results.whatif;

import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.spanwise.model.Project;
import org.spanwise.report.questions.ScenariosQuestion;
import org.spanwise.study.Comparison;
import org.spanwise.ui.results.view.ChoiceModel;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.QuestionController;

/** Makes and switches the project's scenarios. */
final class ScenariosController extends QuestionController<Comparison> {
    /** Their names, with the active one chosen. */
    final ChoiceModel<String> names = new ChoiceModel<>(this::switchScenario);

    private final ReadOnlyBooleanWrapper alone = new ReadOnlyBooleanWrapper();

    ScenariosController(Desk desk) {
        super(desk, new ScenariosQuestion());
        followWorkspace();
    }

    /** Whether the active scenario is the only one, and so cannot be deleted. */
    ReadOnlyBooleanProperty aloneProperty() {
        return alone.getReadOnlyProperty();
    }

    void duplicate() {
        workspace.edit("Duplicate scenario", ScenarioEdits::duplicate);
    }

    void delete() {
        workspace.edit("Delete scenario", ScenarioEdits::delete);
    }

    void addBandSets() {
        workspace.edit("Add band sets", ScenarioEdits::addBandSets);
    }

    /** Throws an {@link InputException} for a name that is blank or taken. */
    void rename(String name) {
        workspace.editScenario("Rename scenario", scenario -> scenario.withName(name));
    }

    private void switchScenario() {
        String name = names.chosen().orElseThrow();
        workspace.edit(
                "Switch to " + name,
                project -> project.withScenarios(
                        project.scenarios(), names.options().indexOf(name)));
    }

    @Override
    protected void followWorkspace() {
        Project project = workspace.project();
        names.offer(
                ScenarioEdits.names(project.scenarios()),
                Optional.of(project.active().name()));
        alone.set(project.scenarios().size() == 1);
    }

    @Override
    protected Plan<Comparison> plan() {
        return planHidingVariants();
    }
}
