package org.spanwise.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Link;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Span;
import org.spanwise.study.BandSets;
import org.spanwise.ui.edit.NetworkEdits;

class ScenarioScopeTest {
    private final Scenario base = Networks.scenario("AB 80", "BC 200");
    private final Workspace workspace = new Workspace(new Project("Test", "", BandSets.scenarios(base), 2));

    private <T> List<T> each(Function<Scenario, T> value) {
        return workspace.project().scenarios().stream().map(value).toList();
    }

    private void editLink(int id, UnaryOperator<Link> change) {
        workspace.editTopology("Edit link", old -> old.withLink(change.apply(old.link(id))));
    }

    @Test
    void assumptionsGoToAllScenariosInOneStepUnlessThatIsSwitchedOff() {
        workspace.useAssumptions(Assumptions.FIELD);
        assertThat(each(scenario -> Assumptions.describe(scenario.settings()))).containsOnly("field assumptions");
        assertThat(each(scenario -> scenario.settings().channels().label())).containsExactly("C", "L+C", "L+C+S");

        workspace.undo();
        workspace.assumptionsToAllProperty().set(false);
        workspace.useAssumptions(Assumptions.FIELD);
        assertThat(each(scenario -> Assumptions.nearest(scenario.settings())))
                .containsExactly(Assumptions.PUBLISHED, Assumptions.PUBLISHED, Assumptions.FIELD);
    }

    @Test
    void aFiberThatIsBeingComparedOutlivesNewAssumptions() {
        workspace.editSettings("Fiber", old -> old.withFibers(old.fiberTypes(), "G.654.E"));
        workspace.useAssumptions(Assumptions.FIELD);
        assertThat(each(scenario -> scenario.settings().defaultFiber()))
                .containsExactly("G.652.D", "G.652.D", "G.654.E");
    }

    @Test
    void anEditOfAllChangesOnlyWhatItTouches() {
        workspace.activate(0);
        editLink(1, link -> link.withSpans(List.of(Span.of(120), Span.of(80))));
        workspace.activate(2);
        workspace.editsToAllProperty().set(true);

        workspace.editSettings(
                "Noise", old -> old.withBand(old.band("S").withNoiseFigureDb(8)).with(Setting.MAX_SPAN_KM, 60));
        editLink(1, link -> link.withInService(false));
        workspace.editScenario("Rename", old -> old.withName("All"));

        assertThat(each(scenario -> scenario.settings().band("S").noiseFigureDb()))
                .containsOnly(8.0);
        assertThat(each(scenario -> scenario.settings().band("S").on())).containsExactly(false, false, true);
        assertThat(each(scenario -> scenario.topology().link(1).inService())).containsOnly(false);
        assertThat(each(scenario -> scenario.spans(scenario.topology().link(1)).size()))
                .containsExactly(2, 4, 4);
        assertThat(each(Scenario::name)).containsExactly("C", "L+C", "All");
    }

    @Test
    void aNewLinkJoinsAScenarioThatHasUsedItsIdForAnother() {
        workspace.activate(0);
        workspace.editScenario("Add", old -> NetworkEdits.addLink(old, 0, 2));
        workspace.activate(1);
        workspace.editsToAllProperty().set(true);
        workspace.editScenario("Add", old -> NetworkEdits.addParallel(old, 0));
        assertThat(each(scenario -> scenario.topology().links().size())).containsExactly(4, 3, 3);
    }

    @Test
    void anEditThatDoesNotFitAnotherScenarioChangesNone() {
        workspace.activate(0);
        workspace.editScenario("Add", old -> NetworkEdits.addLink(old, 0, 2));
        workspace.activate(1);
        workspace.editsToAllProperty().set(true);
        Project before = workspace.project();
        assertThatThrownBy(
                        () -> workspace.editScenario("Delete", old -> NetworkEdits.delete(old, List.of(2), List.of())))
                .hasMessage("Scenario C: It has other nodes or links there, so this edit cannot go to all scenarios.");
        assertThat(workspace.project()).isEqualTo(before);
    }
}
