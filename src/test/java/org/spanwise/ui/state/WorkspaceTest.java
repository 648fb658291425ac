package org.spanwise.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.io.Preset;
import org.spanwise.io.ProjectFile;
import org.spanwise.model.Assumptions;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Position;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Topology;
import org.spanwise.ui.edit.NetworkEdits;
import org.spanwise.ui.edit.SpanText;
import org.spanwise.ui.edit.TrafficGrid;

class WorkspaceTest {
    private static final Project SPAIN = Preset.SPAIN.load();

    private final Workspace workspace = new Workspace(SPAIN);

    private static Scenario randomEdit(Scenario scenario, Random random) {
        Topology topology = scenario.topology();
        int node = topology.nodes().get(random.nextInt(topology.nodes().size())).id();
        int other =
                topology.nodes().get(random.nextInt(topology.nodes().size())).id();
        List<Integer> link = topology.links().stream()
                .skip(random.nextInt(20))
                .limit(1)
                .map(Link::id)
                .toList();
        Position at = new Position(random.nextInt(900), random.nextInt(900));
        return switch (random.nextInt(10)) {
            case 0 -> NetworkEdits.addNode(scenario, at);
            case 1 -> NetworkEdits.addLink(scenario, node, other);
            case 2 -> NetworkEdits.delete(scenario, List.of(node), link);
            case 3 -> NetworkEdits.changeNodes(scenario, List.of(node), each -> each.withPosition(at));
            case 4 -> NetworkEdits.changeNodes(scenario, List.of(node), each -> each.withName("N" + other));
            case 5 ->
                NetworkEdits.changeLinks(
                        scenario, link, each -> SpanText.withLengths(each, "40; " + random.nextInt(400)));
            case 6 -> NetworkEdits.changeLinks(scenario, link, each -> each.withInService(!each.inService()));
            case 7 ->
                NetworkEdits.withSetting(
                        scenario, Setting.values()[random.nextInt(Setting.values().length)], random.nextInt(9));
            case 8 -> scenario.withTrafficMatrix(TrafficGrid.uniform(topology));
            default -> scenario.withSettings(Assumptions.FIELD.applyTo(scenario.settings()));
        };
    }

    @Property(tries = 60, seed = "4")
    void anyRunOfEditsUndoneGivesTheStartBack(@ForAll @Size(max = 25) List<@IntRange(max = 1_000_000) Integer> seeds) {
        Workspace edited = new Workspace(SPAIN);
        for (int seed : seeds) {
            Project before = edited.project();
            try {
                edited.editScenario(
                        "Edit", scenario -> randomEdit(scenario, new Random(new SplittableRandom(seed).nextLong())));
            } catch (InputException refused) {
                assertThat(edited.project()).isSameAs(before);
            }
            if (seed % 7 == 0) {
                edited.undo();
            }
        }
        Project end = edited.project();
        assertThat(ProjectFile.parse(ProjectFile.toBytes(end))).isEqualTo(end);
        int steps = 0;
        for (; !edited.undoNameProperty().getValue().isEmpty(); steps++) {
            edited.undo();
        }
        assertThat(edited.project()).isEqualTo(SPAIN);
        assertThat(edited.modifiedProperty().getValue()).isFalse();
        IntStream.range(0, steps).forEach(step -> edited.redo());
        assertThat(edited.project()).isEqualTo(end);
    }

    private void setRuns(int runs) {
        workspace.editSettings("Change runs", settings -> settings.with(Setting.RUNS, runs));
    }

    @Test
    void aGestureIsOneStep() {
        for (int last : new int[] {5, 9}) {
            workspace.beginGesture();
            IntStream.rangeClosed(1, last).forEach(this::setRuns);
            workspace.endGesture();
        }
        workspace.undo();
        assertThat(workspace.settings().get(Setting.RUNS)).isEqualTo(5);
        workspace.undo();
        assertThat(workspace.project()).isEqualTo(SPAIN);
        assertThat(workspace.redoNameProperty().getValue()).isEqualTo("Change runs");
    }

    @Test
    void undoIsBounded() {
        IntStream.rangeClosed(1, 500).forEach(this::setRuns);
        IntStream.range(0, 500).forEach(step -> workspace.undo());
        assertThat(workspace.settings().get(Setting.RUNS)).isEqualTo(500 - History.MOST_STEPS);
    }

    @Test
    void studiesHearOfEditsButNotOfMovedNodes() {
        List<Scenario> heard = new ArrayList<>();
        workspace.inputsProperty().addListener((property, before, now) -> heard.add(now));
        workspace.results().publish(MetricKind.FILL, new LinkMetric("Fill", "%", 0, Map.of()));
        int node = workspace.topology().nodes().get(0).id();
        workspace.editScenario(
                "Move",
                scenario -> NetworkEdits.changeNodes(
                        scenario, List.of(node), each -> each.withPosition(new Position(1, 2))));
        assertThat(heard).isEmpty();
        assertThat(workspace.results().isOutOfDate(MetricKind.FILL)).isFalse();
        setRuns(7);
        assertThat(heard).containsExactly(workspace.scenario());
        assertThat(workspace.results().isOutOfDate(MetricKind.FILL)).isTrue();
    }

    @Test
    void noListenerSeesASelectionThatIsGone() {
        List<Selection> seen = new ArrayList<>();
        workspace.scenarioProperty().addListener((property, before, now) -> seen.add(workspace.selection()));
        workspace.editScenario(
                "Delete",
                scenario -> NetworkEdits.delete(
                        scenario, List.of(), workspace.selection().links()));
        assertThat(seen).containsExactly(Selection.NONE);
    }

    @Test
    void theMapAndTablesHearOfTheMaximumSpanButOfNoOtherSetting() {
        List<Double> heard = new ArrayList<>();
        workspace.drawnProperty().addListener((property, before, now) -> heard.add(now.maxSpanKm()));
        setRuns(7);
        workspace.editSettings("Change span", settings -> settings.with(Setting.MAX_SPAN_KM, 95));
        workspace.undo();
        assertThat(heard).containsExactly(95.0, 60.0);
    }

    @Test
    void anImportLeavesTheOldFileAndResultsBehindUntilItIsUndone() {
        Path file = Path.of("spain.spanwise");
        workspace.markSaved(SPAIN, file);
        workspace.results().publishProblems("physics", List.of(Problem.warning("Old", Selection.NONE)));
        workspace.replace("Import", Preset.JAPAN.load());
        assertThat(workspace.fileProperty().getValue()).isEmpty();
        assertThat(workspace.modifiedProperty().getValue()).isTrue();
        assertThat(workspace.results().problems()).isEmpty();
        workspace.undo();
        assertThat(workspace.project()).isEqualTo(SPAIN);
        assertThat(workspace.fileProperty().getValue()).contains(file);
        assertThat(workspace.modifiedProperty().getValue()).isFalse();
        workspace.redo();
        assertThat(workspace.fileProperty().getValue()).isEmpty();
    }
}
