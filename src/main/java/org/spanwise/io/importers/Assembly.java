package org.spanwise.io.importers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.importers.Draft.Arc;
import org.spanwise.io.importers.Draft.Site;
import org.spanwise.layout.AutoLayout;
import org.spanwise.model.Assumptions;
import org.spanwise.model.FiberType;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Numbers;
import org.spanwise.model.Position;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;

/** Turns a draft into a project by the rules that all formats share. */
final class Assembly {
    private static final int DEFAULT_CORE_NODES = 30;
    private static final String REMEDY = "Set a default length (--default-length-km).";

    private final Draft draft;
    private final Remarks remarks;
    private final ImportOptions options;
    private final Map<String, Integer> ids = new HashMap<>();
    private final Map<String, String> names;

    Assembly(Draft draft, ImportOptions options) {
        this.draft = draft;
        this.remarks = draft.remarks;
        this.options = options;
        Limits.check(draft.sites.size(), Limits.NODES, "nodes");
        draft.sites.keySet().forEach(id -> ids.put(id, ids.size() + 1));
        names = names(draft);
    }

    /** Each node's name by its id. A repeated label gets a suffix. */
    static Map<String, String> names(Draft draft) {
        Set<String> labels = draft.sites.values().stream().map(Site::name).collect(Collectors.toSet());
        Map<String, Integer> uses = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        for (Site site : draft.sites.values()) {
            String name = site.name();
            if (uses.merge(name, 1, Integer::sum) > 1) {
                name = site.name() + " (" + uses.get(site.name()) + ")";
                while (!labels.add(name)) {
                    name = site.name() + " (" + uses.merge(site.name(), 1, Integer::sum) + ")";
                }
                draft.remarks.warn("Repeated node names got a suffix", name);
            }
            names.put(site.id(), name);
        }
        return names;
    }

    Project project(String name) {
        remarks.check();
        for (Arc arc : draft.arcs) {
            Stream.of(arc.from(), arc.to())
                    .filter(end -> !ids.containsKey(end))
                    .forEach(end -> remarks.error(arc.place(), "There is no node \"" + end + "\"."));
        }
        remarks.check();
        if (ids.isEmpty()) {
            throw new InputException("The file holds no nodes.");
        }
        List<Arc> arcs = Pairing.links(draft.arcs, this::name, remarks);
        Limits.check(arcs.size(), Limits.LINKS, "links");
        if (arcs.isEmpty()) {
            remarks.warn("The file has no links.");
        }
        Geometry geometry = new Geometry(draft, arcs);
        List<Link> links = links(arcs, geometry);
        Topology topology = new Topology(geometry.coordinates(), nodes(arcs, links, geometry), links);
        if (geometry.isEmpty()) {
            remarks.warn("The file gives no positions, so the nodes were laid out from the lengths.");
            topology = AutoLayout.apply(topology);
        }
        topology = withCoreNodes(topology);
        Settings field =
                Assumptions.FIELD.applyTo(Settings.PUBLISHED).with(Setting.ROUTE_FACTOR, options.routeFactor());
        List<FiberType> types = Stream.concat(field.fiberTypes().stream(), draft.fiberTypes.values().stream())
                .toList();
        Scenario scenario = Scenario.of(topology, field.withFibers(types, field.defaultFiber()))
                .withTrafficMatrix(Traffic.matrix(draft, ids, topology));
        return new Project(name, "", List.of(scenario), 0);
    }

    private String name(String id) {
        return Objects.requireNonNull(names.get(id));
    }

    private int id(String id) {
        return Objects.requireNonNull(ids.get(id));
    }

    private List<Link> links(List<Arc> arcs, Geometry geometry) {
        if (!arcs.isEmpty()
                && options.defaultLengthKm() == null
                && draft.lastResortKm == null
                && !geometry.toScale()
                && arcs.stream().allMatch(arc -> arc.cable().km() == null)) {
            throw new InputException(
                    "The file gives no link lengths, and no positions on the map to estimate them from. " + REMEDY);
        }
        List<Link> links = new ArrayList<>();
        for (Arc arc : arcs) {
            Cable cable = arc.cable();
            remarks.attempt(arc.place(), () -> {
                double km = cable.km() == null ? estimate(arc, geometry) : cable.km();
                if (km < Link.LENGTH.min()) {
                    remarks.warn("Links shorter than 0.1 km became 0.1 km", Pairing.label(arc, this::name));
                }
                links.add(new Link(
                        links.size() + 1,
                        id(arc.from()),
                        id(arc.to()),
                        cable.name(),
                        Math.max(km, Link.LENGTH.min()),
                        cable.km() == null || cable.estimated(),
                        cable.spans(),
                        cable.fiber(),
                        Map.of(),
                        cable.inService()));
            });
        }
        remarks.check();
        return links;
    }

    private double estimate(Arc arc, Geometry geometry) {
        String label = Pairing.label(arc, this::name);
        Double fallback = options.defaultLengthKm();
        if (fallback != null && (!geometry.toScale() || geometry.isAdrift(arc.from()))) {
            remarks.warn("Links with no length got the default of " + Link.LENGTH.format(fallback), label);
            return fallback;
        }
        if (!geometry.toScale() && draft.lastResortKm != null) {
            remarks.warn(
                    "The file has no lengths and no positions on the map. Every link was given "
                            + Link.LENGTH.format(draft.lastResortKm)
                            + ", so no result means anything yet. Type the lengths, or set a default length (--default-length-km).");
            return draft.lastResortKm;
        }
        if (!geometry.toScale()) {
            throw new InputException(
                    label + " has no length, and no positions on the map to estimate it from. " + REMEDY);
        }
        remarks.warn(
                "Links with no length were estimated as " + Numbers.plain(options.routeFactor())
                        + " times the distance between their nodes",
                label);
        double km = Math.rint(geometry.distance(arc) * options.routeFactor() * 1000) / 1000;
        if (km > Link.LENGTH.max()) {
            remarks.warn(
                    "Estimates past the limit of " + Link.LENGTH.format(Link.LENGTH.max()) + " were cut to it", label);
        }
        return Math.min(km, Link.LENGTH.max());
    }

    /** A drawing is scaled to km, so that a link drawn on it later gets a sensible length. */
    private List<Node> nodes(List<Arc> arcs, List<Link> links, Geometry geometry) {
        double drawn = arcs.stream().mapToDouble(geometry::distance).sum() * options.routeFactor();
        double scale = geometry.toScale() || drawn < 1e-6
                ? 1
                : links.stream().mapToDouble(Link::lengthKm).sum() / drawn;
        return draft.sites.values().stream()
                .map(site -> {
                    Position at = geometry.of(site.id());
                    return new Node(
                            id(site.id()),
                            name(site.id()),
                            new Position(at.x() * scale, at.y() * scale),
                            site.core(),
                            site.population());
                })
                .toList();
    }

    private Topology withCoreNodes(Topology topology) {
        if (!topology.coreNodes().isEmpty()) {
            return topology;
        }
        int[] degrees = topology.degrees();
        Set<Integer> core = IntStream.range(0, degrees.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -degrees[i]))
                .limit(DEFAULT_CORE_NODES)
                .map(i -> topology.nodes().get(i).id())
                .collect(Collectors.toSet());
        remarks.warn("The file names no core nodes, so "
                + (core.size() == degrees.length ? "all nodes" : "the " + core.size() + " with the most links")
                + " add and drop traffic.");
        return topology.withNodes(topology.nodes().stream()
                .map(node -> node.withCore(core.contains(node.id())))
                .toList());
    }
}
