package org.spanwise.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Demand;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;

/** How scenarios differ. Nodes, links and traffic are matched by name, whatever their ids, order or direction. */
final class Differences {
    private static final String ABSENT = "–";
    private static final int MOST_NAMED = 4;

    private enum Kind {
        SETTING("", ""),
        FIBER("Fiber ", "fiber type"),
        NODE("Node ", "node"),
        LINK("Link ", "link"),
        TRAFFIC("Traffic ", "traffic value"),
        DEMAND("Demand ", "demand");

        private final String prefix;
        private final String noun;

        Kind(String prefix, String noun) {
            this.prefix = prefix;
            this.noun = noun;
        }
    }

    private record Input(Kind kind, String name) {}

    private record Differing(Input input, List<String> values) {}

    /** For two nodes, the one by which they were first met: it stays first in every scenario. */
    private final Map<Set<String>, String> firstEnds = new HashMap<>();

    private Differences() {}

    static List<Comparison.Difference> among(List<Scenario> scenarios) {
        return differing(scenarios).stream()
                .map(each -> new Comparison.Difference(each.input.kind.prefix + each.input.name, each.values))
                .toList();
    }

    /** Each setting is a change of its own, and each other kind of input is one change. */
    static List<Comparison.Change> between(Scenario first, Scenario other) {
        Map<Kind, List<Differing>> byKind = differing(List.of(first, other)).stream()
                .collect(Collectors.groupingBy(each -> each.input.kind, TreeMap::new, Collectors.toList()));
        List<Comparison.Change> changes = new ArrayList<>();
        byKind.forEach((kind, found) -> {
            if (kind == Kind.SETTING) {
                changes.addAll(ofSettings(found, first.settings(), other.settings()));
            } else {
                changes.add(new Comparison.Change(
                        Numbers.count(found.size(), kind.noun), named(found), kind != Kind.DEMAND));
            }
        });
        return changes;
    }

    private static String named(List<Differing> found) {
        String names = found.stream()
                .limit(MOST_NAMED)
                .map(each -> each.input.name
                        + (each.values.get(0).equals(ABSENT)
                                ? " added"
                                : each.values.get(1).equals(ABSENT) ? " removed" : ""))
                .collect(Collectors.joining(", "));
        return found.size() > MOST_NAMED ? names + " and " + (found.size() - MOST_NAMED) + " more" : names;
    }

    private static List<Comparison.Change> ofSettings(List<Differing> found, Settings first, Settings other) {
        List<Comparison.Change> changes = new ArrayList<>();
        if (!first.channels().label().equals(other.channels().label())) {
            changes.add(new Comparison.Change(
                    "bands",
                    other.channels().label() + " against " + first.channels().label()));
        }
        Assumptions firstSet = Assumptions.nearest(first);
        Assumptions otherSet = Assumptions.nearest(other);
        Set<String> covered = new HashSet<>(Set.of(Inputs.BANDS, Inputs.ASSUMPTIONS));
        if (firstSet != otherSet) {
            changes.add(new Comparison.Change("assumptions", otherSet.key() + " against " + firstSet.key()));
            covered.addAll(
                    unedited(first).filter(unedited(other).toList()::contains).toList());
        }
        found.stream()
                .filter(each -> !covered.contains(each.input.name))
                .forEach(each -> changes.add(new Comparison.Change(
                        "“" + each.input.name + "”", each.values.get(1) + " against " + each.values.get(0))));
        return changes;
    }

    /** The inputs that belong to a set of assumptions, and still have the value that it gave them. */
    private static Stream<String> unedited(Settings settings) {
        Map<String, String> own = Inputs.of(settings);
        Map<String, String> given = Inputs.of(Assumptions.nearest(settings).applyTo(settings));
        return Stream.concat(
                        Stream.concat(
                                Stream.of(Inputs.FIBER, Inputs.NLI, Inputs.OPTIMIZED),
                                settings.bands().stream().map(Inputs::amplifierOf)),
                        Assumptions.SETTINGS.stream()
                                .map(setting -> setting.quantity().label()))
                .filter(name -> Objects.equals(own.get(name), given.get(name)));
    }

    private static List<Differing> differing(List<Scenario> scenarios) {
        List<Map<Input, String>> all =
                scenarios.stream().map(new Differences()::inputs).toList();
        return all.stream()
                .flatMap(inputs -> inputs.keySet().stream())
                .distinct()
                .map(input -> new Differing(
                        input,
                        all.stream()
                                .map(inputs -> inputs.getOrDefault(input, ABSENT))
                                .toList()))
                .filter(each -> each.values.stream().distinct().count() > 1)
                .toList();
    }

    private Map<Input, String> inputs(Scenario scenario) {
        Topology topology = scenario.topology();
        Map<Input, String> inputs = new LinkedHashMap<>();
        Inputs.of(scenario.settings()).forEach((name, value) -> inputs.put(new Input(Kind.SETTING, name), value));
        scenario.settings()
                .fiberTypes()
                .forEach(fiber -> inputs.put(new Input(Kind.FIBER, fiber.name()), Inputs.describe(fiber)));
        topology.nodes().forEach(node -> inputs.put(new Input(Kind.NODE, node.name()), Inputs.describe(node)));
        grouped(
                        topology.links().stream()
                                .map(link -> link.startingAt(firstEnd(topology, link.from(), link.to()))),
                        topology::label)
                .forEach((name, links) -> inputs.put(
                        new Input(Kind.LINK, name),
                        links.stream()
                                .map(link -> Inputs.describe(link, topology.coordinates()))
                                .sorted()
                                .collect(Collectors.joining(" | "))));
        grouped(
                        scenario.trafficMatrix().stream().filter(demand -> demand.gbps() > 0),
                        demand -> label(topology, demand))
                .forEach((name, values) -> inputs.put(
                        new Input(Kind.TRAFFIC, name),
                        Demand.RATE.format(
                                values.stream().mapToDouble(Demand::gbps).sum())));
        grouped(scenario.demands().stream(), demand -> label(topology, demand))
                .forEach((name, demands) -> inputs.put(
                        new Input(Kind.DEMAND, name),
                        demands.stream()
                                .map(Demand::gbps)
                                .sorted()
                                .map(Demand.RATE::format)
                                .collect(Collectors.joining(" + "))));
        return inputs;
    }

    private static <T> Map<String, List<T>> grouped(Stream<T> items, Function<T, String> name) {
        return items.collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
    }

    private String label(Topology topology, Demand demand) {
        int first = firstEnd(topology, demand.from(), demand.to());
        return topology.label(first, first == demand.from() ? demand.to() : demand.from());
    }

    private int firstEnd(Topology topology, int from, int to) {
        String name = topology.node(from).name();
        return firstEnds
                        .computeIfAbsent(Set.of(name, topology.node(to).name()), ends -> name)
                        .equals(name)
                ? from
                : to;
    }
}
