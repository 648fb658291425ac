package org.spanwise.report.questions.internal;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.design.DemandMaker;
import org.spanwise.io.Preset;
import org.spanwise.model.Numbers;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Topology;
import org.spanwise.report.questions.Answer;

/** The edits that give a study the input that it lacks. */
public final class Supplies {
    public static final int USUAL_CONFIDENCE_PERCENT = 95;

    private static final int MOST_CORE_NODES = 30;
    private static final double EXAMPLE_TBPS = 10;

    private Supplies() {}

    /** A network, or else core nodes; empty if the project has both. */
    public static Optional<Answer.Remedy> forNetwork(Project project) {
        Topology topology = project.active().topology();
        if (topology.nodes().isEmpty()) {
            return Optional.of(new Answer.Remedy(
                    "Load the Japan example",
                    old -> old.withActive(
                            Preset.JAPAN.load().active().withName(old.active().name()))));
        }
        return topology.links().isEmpty() || topology.coreNodes().size() >= 2
                ? Optional.empty()
                : Optional.of(new Answer.Remedy(
                        "Choose core nodes for me", old -> old.withActive(withCoreNodes(old.active()))));
    }

    /** As {@link #forNetwork}, and then demands that follow the traffic weights. */
    public static Optional<Answer.Remedy> forDemands(Project project) {
        return forNetwork(project)
                .or(() -> project.active().topology().links().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Answer.Remedy(
                                "Make " + Numbers.plain(EXAMPLE_TBPS) + " Tb/s of demands",
                                old -> old.withActive(old.active()
                                        .withDemands(DemandMaker.fromWeights(old.active(), EXAMPLE_TBPS, 0))))));
    }

    public static Answer.Remedy atUsualConfidence() {
        return new Answer.Remedy(
                "Design at " + USUAL_CONFIDENCE_PERCENT + "%",
                project -> project.withActive(atConfidence(project.active(), USUAL_CONFIDENCE_PERCENT)));
    }

    public static Scenario atConfidence(Scenario scenario, int percent) {
        return scenario.withSettings(scenario.settings().with(Setting.CONFIDENCE_PERCENT, percent));
    }

    /** The nodes with the most links. */
    private static Scenario withCoreNodes(Scenario scenario) {
        Topology topology = scenario.topology();
        int[] degrees = topology.degrees();
        return scenario.withTopology(topology.withCoreNodes(IntStream.range(0, degrees.length)
                .boxed()
                .filter(n -> degrees[n] > 0)
                .sorted(Comparator.comparingInt(n -> -degrees[n]))
                .limit(MOST_CORE_NODES)
                .map(n -> topology.nodes().get(n).id())
                .collect(Collectors.toSet())));
    }
}
