package org.spanwise.sites;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.Course;
import org.spanwise.model.Demand;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Position;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;

/** Changes what kind of site a place is. Each edit returns a new scenario, or is refused with the reason. */
public final class SiteEdits {
    private SiteEdits() {}

    /** The nodes that can all become amplifier sites or splices together: those with two links and no traffic of their own. */
    public static List<Node> withTwoLinks(Scenario scenario) {
        Topology topology = scenario.topology();
        int[] degrees = topology.degrees();
        Set<Integer> busy = trafficEnds(scenario);
        Set<Integer> joints = topology.nodes().stream()
                .map(Node::id)
                .filter(id -> degrees[topology.nodeIndex(id)] == 2 && !busy.contains(id))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return Chain.through(topology, joints).stream()
                .flatMap(chain -> chain.joints().stream())
                .sorted()
                .map(topology::node)
                .toList();
    }

    /** The spans stay as they are, and each node's name and position go to the amplifier that takes its place. */
    public static Scenario toAmplifierSites(Scenario scenario, Collection<Integer> nodeIds) {
        return join(scenario, checked(scenario, nodeIds), Set.of(), 0);
    }

    /** The fiber runs through. Automatic spans are cut anew, and listed ones that meet at a node become one. */
    public static Scenario toSplices(Scenario scenario, Collection<Integer> nodeIds) {
        return join(scenario, Set.of(), checked(scenario, nodeIds), 0);
    }

    /**
     * Both edits at once, of nodes that have two links. One that closes a ring stays a node.
     *
     * @param longestKm the longest stretch that becomes one span, past the maximum span
     */
    public static Scenario join(Scenario scenario, Set<Integer> amplified, Set<Integer> spliced, double longestKm) {
        Topology old = scenario.topology();
        Set<Integer> joints = new TreeSet<>(amplified);
        joints.addAll(spliced);
        Map<Integer, Link> links = new LinkedHashMap<>();
        old.links().forEach(link -> links.put(link.id(), link));
        Set<Integer> gone = new HashSet<>();
        List<Link> joined = new ArrayList<>();
        for (Chain chain : Chain.through(old, joints)) {
            chain.links().forEach(link -> links.remove(link.id()));
            gone.addAll(chain.joints());
            try {
                joined.add(ChainLink.of(scenario, chain, amplified, longestKm));
            } catch (InputException e) {
                throw e.at("Link " + old.label(chain.start(), chain.end()));
            }
        }
        return scenario.withBrief(scenario.brief().rerouted(route -> Itineraries.without(route, gone)))
                .withTopology(new Topology(
                        old.coordinates(),
                        old.nodes().stream()
                                .filter(node -> !gone.contains(node.id()))
                                .toList(),
                        Cables.beside(links.values(), joined)));
    }

    private static Set<Integer> checked(Scenario scenario, Collection<Integer> nodeIds) {
        Topology topology = scenario.topology();
        int[] degrees = topology.degrees();
        Set<Integer> busy = trafficEnds(scenario);
        for (int id : nodeIds) {
            String name = topology.node(id).name();
            int degree = degrees[topology.nodeIndex(id)];
            if (degree != 2) {
                throw new InputException(
                        name + " has " + Numbers.count(degree, "link") + ". An amplifier site or a splice has two.");
            }
            if (busy.contains(id)) {
                throw new InputException(
                        name
                                + " has demands or traffic of its own, which only a ROADM can add and drop. Remove those first.");
            }
        }
        Set<Integer> joints = new TreeSet<>(nodeIds);
        if (!joints.isEmpty() && Chain.through(topology, joints).isEmpty()) {
            throw new InputException(
                    "Both links of " + topology.node(joints.iterator().next()).name()
                            + " lead to the same node, and a link needs two different ends.");
        }
        return joints;
    }

    private static Set<Integer> trafficEnds(Scenario scenario) {
        return Stream.concat(
                        Stream.concat(scenario.demands().stream(), scenario.trafficMatrix().stream())
                                .flatMap(demand -> Stream.concat(
                                        Stream.of(demand.from(), demand.to()),
                                        demand.terms().route().nodes())),
                        scenario.brief().namedNodes())
                .collect(Collectors.toSet());
    }

    /** Cuts the link in two at the amplifier after a span, counted from 0. The new node is the topology's last, and not core. */
    public static Scenario toRoadm(Scenario scenario, int linkId, int afterSpan) {
        Topology old = scenario.topology();
        Link link = old.link(linkId);
        List<Span> spans = scenario.spans(link);
        if (afterSpan < 0 || afterSpan >= spans.size() - 1) {
            throw new InputException(old.label(link) + " has " + Numbers.count(spans.size(), "span")
                    + ", and no amplifier site after span " + (afterSpan + 1) + ".");
        }
        Position at = Course.sitePositions(old, link, spans).get(afterSpan);
        String wanted = link.plant()
                .siteAfter(afterSpan)
                .map(AmplifierSite::name)
                .orElse(old.node(link.from()).name() + " " + (afterSpan + 1));
        Set<String> names = old.nodes().stream().map(Node::name).collect(Collectors.toSet());
        String name = wanted;
        for (int n = 2; names.contains(name); n++) {
            name = wanted + " (" + n + ")";
        }
        Node node = new Node(old.nodes().get(old.nodes().size() - 1).id() + 1, name, at, false, 0);
        Course course = Course.of(old, link);
        double share = course.shareNearest(at);
        List<Link> links = new ArrayList<>(old.links());
        links.remove(link);
        links.add(part(link, spans, 0, afterSpan + 1, course.cornersBetween(0, share))
                .withEnds(linkId, link.from(), node.id()));
        links.add(part(link, spans, afterSpan + 1, spans.size(), course.cornersBetween(share, 1))
                .withEnds(old.links().get(old.links().size() - 1).id() + 1, node.id(), link.to()));
        return scenario.withTopology(new Topology(
                        old.coordinates(),
                        Stream.concat(old.nodes().stream(), Stream.of(node)).toList(),
                        links))
                .withBrief(scenario.brief()
                        .rerouted(route -> Itineraries.split(route, link, links.get(links.size() - 1))));
    }

    private static Link part(Link link, List<Span> spans, int first, int end, List<Position> corners) {
        Link listed = link.withPlant(OutsidePlant.UNKNOWN).withSpans(spans.subList(first, end));
        double share = Math.min(1, listed.lengthKm() / link.lengthKm());
        return (link.spans().isEmpty()
                        ? listed.withLength(Math.floor(listed.lengthKm() * 1e6) / 1e6, link.estimated())
                        : listed)
                .withPlant(new OutsidePlant(
                        link.plant().route().isEmpty() ? List.of() : corners,
                        link.plant().sites().stream()
                                .filter(site -> site.afterSpan() >= first && site.afterSpan() < end - 1)
                                .map(site -> site.after(site.afterSpan() - first))
                                .toList(),
                        link.plant().measuredDbPerKm(),
                        link.plant().ducts(),
                        link.plant().pair().part(share),
                        link.plant().cuts().part(share)));
    }

    /** One node takes the other's links and traffic. Links and traffic between the two go, and no length changes. */
    public static Scenario merge(Scenario scenario, int keptId, int goneId) {
        if (keptId == goneId) {
            throw new InputException("Merging needs two different nodes.");
        }
        Topology old = scenario.topology();
        Node gone = old.node(goneId);
        IntUnaryOperator end = id -> id == goneId ? keptId : id;
        List<Node> nodes = old.nodes().stream()
                .filter(node -> node.id() != goneId)
                .map(node -> node.id() == keptId
                        ? node.withCore(node.core() || gone.core())
                                .withRegenerators(node.regenerators() && gone.regenerators())
                                .withPopulation(Math.max(node.population(), gone.population()))
                        : node)
                .toList();
        List<Link> staying = old.links().stream()
                .filter(link -> link.from() != goneId && link.to() != goneId)
                .toList();
        List<Link> moved = old.links().stream()
                .filter(link -> (link.from() == goneId || link.to() == goneId) && link.otherEnd(goneId) != keptId)
                .map(link -> link.withEnds(link.id(), end.applyAsInt(link.from()), end.applyAsInt(link.to())))
                .toList();
        Map<Set<Integer>, Demand> matrix = new LinkedHashMap<>();
        moved(scenario.trafficMatrix(), end)
                .forEach(entry -> matrix.merge(
                        Set.of(entry.from(), entry.to()),
                        entry,
                        (a, b) -> new Demand(a.from(), a.to(), a.gbps() + b.gbps())));
        return scenario.withTrafficMatrix(List.copyOf(matrix.values()))
                .withDemands(moved(scenario.demands(), end))
                .withBrief(scenario.brief().renumbered(end))
                .withTopology(new Topology(old.coordinates(), nodes, Cables.beside(staying, moved)));
    }

    private static List<Demand> moved(List<Demand> demands, IntUnaryOperator end) {
        return demands.stream()
                .filter(demand -> end.applyAsInt(demand.from()) != end.applyAsInt(demand.to()))
                .map(demand -> demand.renumbered(end))
                .toList();
    }
}
