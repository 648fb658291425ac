package org.spanwise.ui.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.Pseudograph;
import org.spanwise.model.Demand;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.ui.state.Problem;
import org.spanwise.ui.state.Selection;

/** What would spoil a study of a scenario, as far as it shows without one. */
public final class NetworkProblems {
    private static final int MOST_PARTS_LISTED = 50;

    private final Scenario scenario;
    private final Topology topology;
    private final List<Problem> problems = new ArrayList<>();

    private NetworkProblems(Scenario scenario) {
        this.scenario = scenario;
        topology = scenario.topology();
    }

    public static List<Problem> of(Scenario scenario) {
        NetworkProblems finder = new NetworkProblems(scenario);
        if (finder.topology.links().isEmpty()) {
            return List.of(Problem.error(
                    "The network has no links yet. Draw them on the map, or paste them into the Links table.",
                    Selection.NONE));
        }
        finder.checkCore();
        finder.checkParts();
        finder.checkLosses();
        finder.checkLinks(Link::estimated, "Estimated length: ", ". Type in the real one.");
        finder.checkLinks(link -> !link.inService(), "Out of service: ", ".");
        finder.checkTraffic();
        return finder.problems;
    }

    private void checkCore() {
        List<Node> core = topology.coreNodes();
        if (core.size() < 2) {
            problems.add(Problem.error(
                    "Traffic needs at least two core nodes, and there is "
                            + (core.isEmpty() ? "none" : "only " + core.get(0).name()) + ". Mark more as core.",
                    selection(core.isEmpty() ? topology.nodes() : core)));
        }
    }

    private void checkParts() {
        Graph<Integer, Integer> graph = new Pseudograph<>(null, null, false);
        topology.nodes().forEach(node -> graph.addVertex(node.id()));
        topology.links().stream()
                .filter(Link::inService)
                .forEach(link -> graph.addEdge(link.from(), link.to(), link.id()));
        List<List<Node>> parts = new ConnectivityInspector<>(graph)
                .connectedSets().stream()
                        .map(ids -> ids.stream().sorted().map(topology::node).toList())
                        .sorted(Comparator.comparingInt(part -> -part.size()))
                        .toList();
        parts.stream().skip(1).limit(MOST_PARTS_LISTED).forEach(this::cutOff);
        List<Node> rest = parts.stream()
                .skip(1L + MOST_PARTS_LISTED)
                .flatMap(List::stream)
                .toList();
        if (!rest.isEmpty()) {
            cutOff(rest);
        }
    }

    private void cutOff(List<Node> part) {
        boolean core = part.stream().anyMatch(Node::core);
        String message = "Cut off from the rest of the network: " + names(part) + "."
                + (core ? " Traffic to the rest is blocked." : "");
        problems.add(new Problem(core ? Problem.Severity.ERROR : Problem.Severity.WARNING, message, selection(part)));
    }

    private void checkLinks(Predicate<Link> faulty, String before, String after) {
        List<Link> links = topology.links().stream().filter(faulty).toList();
        if (!links.isEmpty()) {
            problems.add(Problem.warning(
                    before + Names.few(links.stream().map(topology::label).toList()) + after,
                    Selection.of(List.of(), links.stream().map(Link::id).toList())));
        }
    }

    // A loss that was possible when it was typed need not be so under other assumptions.
    private void checkLosses() {
        for (Link link : topology.links()) {
            try {
                link.spans().forEach(span -> SpanEdits.checkLoss(scenario.settings(), link, span));
            } catch (InputException e) {
                problems.add(Problem.error(
                        "Link " + topology.label(link) + ": " + e.getMessage(), Selection.ofLink(link.id())));
            }
        }
    }

    private void checkTraffic() {
        if (scenario.trafficMatrix().isEmpty()) {
            List<Node> unknown = topology.coreNodes().stream()
                    .filter(node -> node.population() == 0)
                    .toList();
            if (!unknown.isEmpty() && unknown.size() < topology.coreNodes().size()) {
                problems.add(Problem.warning(
                        "Populations do not weigh the traffic until every core node has one. Missing: " + names(unknown)
                                + ".",
                        selection(unknown)));
            }
            return;
        }
        List<Demand> used = scenario.trafficMatrix().stream()
                .filter(demand -> demand.gbps() > 0)
                .toList();
        List<Node> transit = used.stream()
                .flatMap(demand -> Stream.of(demand.from(), demand.to()))
                .distinct()
                .map(topology::node)
                .filter(node -> !node.core())
                .toList();
        if (used.isEmpty()) {
            problems.add(Problem.error("The traffic matrix holds only zeros.", Selection.NONE));
        } else if (!transit.isEmpty()) {
            problems.add(Problem.warning(
                    "The traffic matrix has traffic at nodes that are not core: " + names(transit) + ".",
                    selection(transit)));
        }
    }

    private static String names(List<Node> nodes) {
        return Names.few(nodes.stream().map(Node::name).toList());
    }

    private static Selection selection(List<Node> nodes) {
        return Selection.of(nodes.stream().map(Node::id).toList(), List.of());
    }
}
