package org.spanwise.study.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.WeightedMultigraph;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Service;
import org.spanwise.design.internal.failures.Element;
import org.spanwise.design.internal.failures.FailureModel;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.work.Job;

/**
 * Ranks new links by the minutes down that they would save, from route lengths alone. An unprotected service is down in
 * proportion to its shortest route. Any other is down while a link of that route and the way around it are both cut, or for all of
 * that link's cut where there is no way around. A new link shortens those ways, and the service's minutes shrink in proportion.
 */
public final class NewLinks {
    /** Those that are down the most Gb/s-minutes. */
    private static final int MOST_SERVICES = 300;

    /** The nearest pairs of nodes. */
    private static final int MOST_CANDIDATES = 5000;

    private static final String CABLE = "new";

    /** Two nodes by index, and the length of a cable between them. */
    private record Candidate(int one, int other, double km) {}

    private final Scenario scenario;
    private final Topology topology;
    private final FailureModel model;
    private final Graph<Integer, Integer> graph = new WeightedMultigraph<>(null, null);
    private final double downPerKm;
    private final List<Candidate> candidates;

    /** @param withinKm the longest cable to try */
    public NewLinks(Scenario scenario, double withinKm) {
        this.scenario = scenario;
        topology = scenario.topology();
        model = new FailureModel(scenario, List.of());
        topology.nodes().forEach(node -> graph.addVertex(node.id()));
        topology.links().stream().filter(Link::inService).forEach(link -> {
            graph.addEdge(link.from(), link.to(), link.id());
            graph.setEdgeWeight(link.id(), link.lengthKm());
        });
        downPerKm = Availabilities.downShare(
                        scenario.settings().get(Setting.CUTS_PER_1000_KM),
                        scenario.settings().get(Setting.CUT_REPAIR_HOURS))
                / 1000;
        candidates = candidates(withinKm);
    }

    /** A second cable between two nodes is no shorter than the first. */
    private List<Candidate> candidates(double withinKm) {
        List<Node> nodes = topology.nodes();
        double factor = routeFactor();
        List<Candidate> found = new ArrayList<>();
        for (int one = 0; one < nodes.size(); one++) {
            for (int other = one + 1; other < nodes.size(); other++) {
                double km = factor
                        * topology.coordinates()
                                .distanceKm(
                                        nodes.get(one).position(),
                                        nodes.get(other).position());
                if (km <= withinKm) {
                    km = Math.max(
                            km,
                            graph
                                    .getAllEdges(
                                            nodes.get(one).id(),
                                            nodes.get(other).id())
                                    .stream()
                                    .mapToDouble(graph::getEdgeWeight)
                                    .min()
                                    .orElse(0));
                }
                if (km <= withinKm) {
                    found.add(new Candidate(one, other, Math.max(1, Math.rint(km))));
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(Candidate::km))
                .limit(MOST_CANDIDATES)
                .toList();
    }

    /** Cable length over distance: the median of the network's own links, which also gives a drawing its scale. */
    private double routeFactor() {
        double[] factors = topology.links().stream()
                .mapToDouble(link -> link.lengthKm()
                        / topology.coordinates()
                                .distanceKm(
                                        topology.node(link.from()).position(),
                                        topology.node(link.to()).position()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double median =
                factors.length == 0 ? scenario.settings().get(Setting.ROUTE_FACTOR) : factors[factors.length / 2];
        return topology.coordinates() == Coordinates.GEOGRAPHIC ? Math.max(1, median) : median;
    }

    /** Up to so many that promise to save these services any, the best first. Each has an id that the network has not used. */
    public List<Link> best(List<DesignedService> placed, int most, Job job) {
        List<DesignedService> services = placed.stream()
                .sorted(Comparator.comparingDouble(each -> -each.gbps() * each.downMinutesPerYear()))
                .limit(MOST_SERVICES)
                .toList();
        double[] saved = new double[candidates.size()];
        for (double[] own : job.map("Trying new links", services, this::saved)) {
            Arrays.setAll(saved, n -> saved[n] + own[n]);
        }
        return IntStream.range(0, saved.length)
                .filter(n -> saved[n] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -saved[n]))
                .limit(most)
                .map(n -> link(candidates.get(n)))
                .toList();
    }

    private Link link(Candidate candidate) {
        int from = topology.nodes().get(candidate.one).id();
        int to = topology.nodes().get(candidate.other).id();
        Link link = Link.of(topology.links().stream().mapToInt(Link::id).max().orElse(0) + 1, from, to, candidate.km);
        return graph.containsEdge(from, to) ? link.withCable(CABLE) : link;
    }

    /** By candidate, in Gb/s-minutes a year. */
    private double[] saved(DesignedService each) {
        Service service = each.service();
        double[] shares = shortened(service, Set.of());
        double shortestKm = shares[candidates.size()];
        Arrays.setAll(shares, n -> shares[n] / shortestKm);
        if (service.protection() != Protection.NONE) {
            double[] around = aroundCuts(each);
            Arrays.setAll(shares, n -> Math.min(shares[n], around[n] / around[candidates.size()]));
        }
        return Arrays.stream(shares)
                .map(share -> share < 1 ? (1 - share) * each.gbps() * each.downMinutesPerYear() : 0)
                .toArray();
    }

    /** By candidate, and last with none: the share of the time that a cut of the working route and the way around it are both down. */
    private double[] aroundCuts(DesignedService each) {
        List<Element> cuts = model.cutsOf(each.carriers().get(0).links()).stream()
                .mapToObj(model.elements()::get)
                .toList();
        double[] aroundAll = each.service().protection() == Protection.ONE_PLUS_ONE
                ? shortened(
                        each.service(),
                        cuts.stream().flatMap(cut -> cut.links().stream()).collect(Collectors.toSet()))
                : null;
        double[] down = new double[candidates.size() + 1];
        for (Element cut : cuts) {
            double[] km = aroundAll != null ? aroundAll : shortened(each.service(), Set.copyOf(cut.links()));
            Arrays.setAll(down, n -> down[n] + cut.down() * (Double.isInfinite(km[n]) ? 1 : km[n] * downPerKm));
        }
        return down;
    }

    /** By candidate, and last with none: the length of the service's shortest route without these links. */
    private double[] shortened(Service service, Set<Integer> without) {
        DijkstraShortestPath<Integer, Integer> paths =
                new DijkstraShortestPath<>(new MaskSubgraph<>(graph, node -> false, without::contains));
        double[] from = distancesKm(paths.getPaths(service.from()));
        double[] to = distancesKm(paths.getPaths(service.to()));
        double[] km = new double[candidates.size() + 1];
        Arrays.fill(km, from[topology.nodeIndex(service.to())]);
        for (int n = 0; n < candidates.size(); n++) {
            Candidate link = candidates.get(n);
            km[n] = Math.min(
                    km[n], link.km + Math.min(from[link.one] + to[link.other], from[link.other] + to[link.one]));
        }
        return km;
    }

    private double[] distancesKm(ShortestPathAlgorithm.SingleSourcePaths<Integer, Integer> paths) {
        return topology.nodes().stream()
                .mapToDouble(node -> paths.getWeight(node.id()))
                .toArray();
    }
}
