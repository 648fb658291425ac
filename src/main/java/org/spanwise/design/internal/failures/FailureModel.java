package org.spanwise.design.internal.failures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.design.Segment;
import org.spanwise.model.AmplifierChoice;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.model.internal.failures.CutTerms;
import org.spanwise.network.Route;

/**
 * A network's elements, and how much of the time each is down. A duct is as long as the shortest of its links says, and that
 * much of each of its links fails with it. Where a link's ducts add up to more than the link, they are scaled down. A duct is
 * cut as often by the km as the worst of its links, and takes as long to mend as the slowest. Safe across threads.
 */
public final class FailureModel {
    private final Scenario scenario;
    private final Topology topology;
    private final Settings settings;
    private final List<CableCut> cuts;

    /** The cuts, in their order, and then the nodes and the amplifiers if they fail. */
    private final List<Element> elements = new ArrayList<>();

    private final Map<Integer, BitSet> cutsOfLinks = new HashMap<>();
    private final Map<Integer, Integer> ofNodes = new HashMap<>();
    private final Map<Design.LitBand, Integer> ofAmplifiers = new HashMap<>();

    /** @param lit the bands whose amplifiers can fail */
    public FailureModel(Scenario scenario, List<Design.LitBand> lit) {
        this.scenario = scenario;
        topology = scenario.topology();
        settings = scenario.settings();
        cuts = CableCut.all(topology);
        addCuts();
        addNodes();
        lit.forEach(this::addAmplifiers);
    }

    /** By a duct's name, how far its links fail together. */
    public static Map<String, Double> ductLengthsKm(Topology topology) {
        Map<String, List<Link>> ducts = CableCut.ducts(topology);
        Map<String, Double> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        ducts.forEach((duct, links) -> given.put(
                duct,
                links.stream()
                        .mapToDouble(link -> CutTerms.ductKm(link, duct))
                        .min()
                        .orElseThrow()));
        Map<String, Double> scaled = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        ducts.forEach((duct, links) -> scaled.put(
                duct,
                given.getOrDefault(duct, 0.0)
                        * links.stream()
                                .mapToDouble(link -> Math.min(1, link.lengthKm() / inDuctsKm(link, given)))
                                .min()
                                .orElseThrow()));
        return scaled;
    }

    private static double inDuctsKm(Link link, Map<String, Double> ductKm) {
        return link.plant().ducts().stream()
                .mapToDouble(duct -> ductKm.getOrDefault(duct, 0.0))
                .sum();
    }

    private void addCuts() {
        Map<String, Double> ductKm = ductLengthsKm(topology);
        Map<List<Integer>, Double> up = new HashMap<>();
        CableCut.cables(topology)
                .forEach((link, ids) ->
                        up.put(ids, 1 - down(List.of(link), Math.max(0, link.lengthKm() - inDuctsKm(link, ductKm)))));
        CableCut.ducts(topology)
                .forEach((duct, links) -> up.merge(
                        CableCut.ids(links),
                        1 - down(links, ductKm.getOrDefault(duct, 0.0)),
                        (one, other) -> one * other));
        for (CableCut cut : cuts) {
            cut.links()
                    .forEach(link -> cutsOfLinks
                            .computeIfAbsent(link, id -> new BitSet())
                            .set(elements.size()));
            elements.add(new Element(
                    Element.Kind.CUT, cut.name(), cut.links(), -1, "", 1 - up.getOrDefault(cut.links(), 1.0)));
        }
    }

    private double down(List<Link> links, double km) {
        return Availabilities.downShare(
                km
                        * links.stream()
                                .mapToDouble(link -> CutTerms.cutsPerYear(link, settings) / link.lengthKm())
                                .max()
                                .orElseThrow(),
                links.stream()
                        .mapToDouble(link -> CutTerms.repairHours(link, settings))
                        .max()
                        .orElseThrow());
    }

    private void addNodes() {
        for (Node node : nodeDown() > 0 ? topology.nodes() : List.<Node>of()) {
            ofNodes.put(node.id(), elements.size());
            elements.add(new Element(Element.Kind.NODE, "node " + node.name(), List.of(), node.id(), "", nodeDown()));
        }
    }

    /** One after each span and any booster, in both directions. */
    private void addAmplifiers(Design.LitBand lit) {
        double each = down(Setting.AMPLIFIER_FAILURES, Setting.AMPLIFIER_REPAIR_HOURS);
        if (each > 0) {
            Link link = topology.link(lit.linkId());
            int count = 2 * (scenario.spans(link).size() + (hasBooster(link) ? 1 : 0));
            ofAmplifiers.put(new Design.LitBand(lit.linkId(), lit.band(), 0), elements.size());
            elements.add(new Element(
                    Element.Kind.AMPLIFIERS,
                    lit.band() + " amplifier on " + topology.label(link),
                    List.of(link.id()),
                    -1,
                    lit.band(),
                    1 - Math.pow(1 - each, count)));
        }
    }

    private boolean hasBooster(Link link) {
        return !AmplifierChoice.NONE.equals(link.equipment().booster())
                && (settings.get(Setting.BOOSTER_GAIN_DB) > 0
                        || settings.get(Setting.ROADM_OUTPUT_DBM) != Setting.NONE);
    }

    private double down(Setting failures, Setting repair) {
        return Availabilities.downShare(settings.get(failures), settings.get(repair));
    }

    double nodeDown() {
        return down(Setting.NODE_FAILURES, Setting.NODE_REPAIR_HOURS);
    }

    /** That so many transceivers are all up. */
    double transceiversUp(int count) {
        return Math.pow(1 - down(Setting.TRANSCEIVER_FAILURES, Setting.TRANSCEIVER_REPAIR_HOURS), count);
    }

    /** A cut has the same place here and among the {@link #elements}. */
    public List<CableCut> cuts() {
        return cuts;
    }

    public List<Element> elements() {
        return Collections.unmodifiableList(elements);
    }

    /** The cuts that hit any of these links, by their places. */
    public BitSet cutsOf(List<Integer> linkIds) {
        BitSet hit = new BitSet();
        linkIds.stream().map(cutsOfLinks::get).filter(Objects::nonNull).forEach(hit::or);
        return hit;
    }

    /** The cuts and nodes that take the route down. */
    private BitSet elementsOf(Route route) {
        BitSet hit = cutsOf(route.links());
        route.nodes().stream().map(ofNodes::get).filter(Objects::nonNull).forEach(hit::set);
        return hit;
    }

    /** Those that take the carrier down, by their places. */
    BitSet elementsOf(Carrier carrier) {
        BitSet hit = new BitSet();
        for (Segment segment : carrier.segments()) {
            hit.or(elementsOf(segment.route()));
            if (!ofAmplifiers.isEmpty()) {
                segment.route().links().stream()
                        .map(link -> ofAmplifiers.get(new Design.LitBand(link, segment.band(), 0)))
                        .filter(Objects::nonNull)
                        .forEach(hit::set);
            }
        }
        return hit;
    }

    /** Of its fiber and nodes. */
    public double availability(Route route) {
        return elementsOf(route).stream()
                .mapToDouble(element -> 1 - elements.get(element).down())
                .reduce(1, (one, other) -> one * other);
    }
}
