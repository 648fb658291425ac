package org.spanwise.ui.state;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Band;
import org.spanwise.model.Demand;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Equipment;
import org.spanwise.model.FiberType;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.Operation;
import org.spanwise.model.Options;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.SettingValues;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;

/** Carries an edit of one scenario over to another: what the edit changed is changed there too, and all else stays. */
final class SharedEdit {
    private final Scenario before;
    private final Scenario after;
    private final Scenario other;

    private SharedEdit(Scenario before, Scenario after, Scenario other) {
        this.before = before;
        this.after = after;
        this.other = other;
    }

    /** Throws an {@link InputException} if the edit does not fit the other scenario. */
    static Scenario carry(Scenario before, Scenario after, Scenario other) {
        SharedEdit edit = new SharedEdit(before, after, other);
        Topology topology = edit.topology();
        Scenario network = new Scenario(other.name(), topology, edit.settings(), List.of(), List.of());
        return network.withTrafficMatrix(edit.traffic(Scenario::trafficMatrix, topology))
                .withDemands(edit.traffic(Scenario::demands, topology))
                .withBrief(edit.brief().within(topology));
    }

    private DesignBrief brief() {
        // What only went with a deleted node is no edit.
        Versions<DesignBrief> all =
                new Versions<>(before.brief().within(after.topology()), after.brief(), other.brief());
        return new DesignBrief(
                all.pick(DesignBrief::existing),
                all.pick(DesignBrief::locked),
                all.pick(DesignBrief::rules),
                all.pick(DesignBrief::amplifiersExist),
                all.pick(DesignBrief::years),
                all.pick(DesignBrief::growthPercent));
    }

    /** Three versions of one thing. */
    private record Versions<T>(T before, T after, T other) {
        /** The one from which to take this part. */
        T deciding(Function<T, @Nullable Object> part) {
            return Objects.equals(part.apply(before), part.apply(after)) ? other : after;
        }

        <P> P pick(Function<T, P> part) {
            return part.apply(deciding(part::apply));
        }

        <P> Versions<P> of(Function<T, P> part) {
            return new Versions<>(part.apply(before), part.apply(after), part.apply(other));
        }
    }

    private <P> Versions<P> versions(Function<Scenario, P> part) {
        return new Versions<>(before, after, other).of(part);
    }

    private Settings settings() {
        Versions<Settings> all = versions(Scenario::settings);
        SettingValues values = other.settings().values();
        for (Setting setting : Setting.values()) {
            values = values.with(setting, all.pick(each -> each.get(setting)));
        }
        Versions<Options> options = all.of(Settings::options);
        return new Settings(
                values,
                new Options(
                        options.pick(Options::nli),
                        options.pick(Options::objective),
                        options.pick(Options::fillOrder),
                        options.pick(Options::randomLosses),
                        operation(options.of(Options::operation)),
                        options.pick(Options::nliFormula),
                        options.pick(Options::pumps)),
                merged(all.of(Settings::bands), Band::name, SharedEdit::band),
                merged(all.of(Settings::fiberTypes), FiberType::name, type -> type.pick(Function.identity())),
                all.pick(Settings::defaultFiber),
                all.pick(Settings::modulation),
                equipment(all.of(Settings::equipment)));
    }

    private static Equipment equipment(Versions<Equipment> all) {
        return new Equipment(
                all.pick(Equipment::catalog),
                all.pick(Equipment::amplifier),
                all.pick(Equipment::amplifierByBand),
                all.pick(Equipment::optimizeForLink));
    }

    private static Operation operation(Versions<Operation> all) {
        return new Operation(
                all.pick(Operation::routes),
                all.pick(Operation::regenerate),
                all.pick(Operation::traffic),
                all.pick(Operation::loadsErlang),
                all.pick(Operation::mostRequests));
    }

    private static Band band(Versions<Band> band) {
        return new Band(
                band.after.name(),
                band.pick(Band::lowerEdgeThz),
                band.pick(Band::widthThz),
                band.pick(Band::noiseFigureDb),
                band.pick(Band::maxGainDb),
                band.pick(Band::on));
    }

    private Topology topology() {
        Versions<Topology> all = versions(Scenario::topology);
        if (all.before.equals(all.after) || all.before.equals(all.other)) {
            return all.pick(Function.identity());
        }
        if (all.other.coordinates() != all.before.coordinates()
                || all.after.coordinates() != all.before.coordinates()) {
            throw misfit("is laid out differently");
        }
        // Ids are given out by each scenario on its own, so an id that is new here may mean something else there.
        if (all.after.nodes().stream()
                .anyMatch(node -> all.before.nodeIndex(node.id()) < 0 && all.other.nodeIndex(node.id()) >= 0)) {
            throw misfit("has nodes of its own");
        }
        List<Node> nodes = merged(all.of(Topology::nodes), Node::id, SharedEdit::node);
        Set<Integer> ids = nodes.stream().map(Node::id).collect(Collectors.toSet());
        List<Link> links = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        List<Link> wanted =
                merged(all.of(Topology::links), link -> List.of(link.id(), link.from(), link.to()), SharedEdit::link);
        int spare = wanted.stream().mapToInt(Link::id).max().orElse(0);
        for (Link link : wanted) {
            if (!ids.contains(link.from()) || !ids.contains(link.to())) {
                throw misfit("has other nodes or links there");
            }
            links.add(taken.add(link.id()) ? link : link.withEnds(++spare, link.from(), link.to()));
        }
        return new Topology(all.after.coordinates(), nodes, links);
    }

    private static Node node(Versions<Node> node) {
        return new Node(
                node.after.id(),
                node.pick(Node::name),
                node.pick(Node::position),
                node.pick(Node::core),
                node.pick(Node::population),
                node.pick(Node::regenerators));
    }

    private static Link link(Versions<Link> link) {
        // Length, spans and the sites between them only make sense together.
        Link line = link.deciding(each -> List.of(
                each.lengthKm(), each.estimated(), each.spans(), each.plant().sites()));
        return line.withCable(link.pick(Link::cable))
                .withFiber(link.deciding(Link::fiber).fiber())
                .withNoiseFiguresDb(link.pick(Link::noiseFiguresDb))
                .withInService(link.pick(Link::inService))
                .withEquipment(link.pick(Link::equipment))
                .withPlant(line.plant()
                        .withRoute(link.pick(each -> each.plant().route()))
                        .withDucts(link.<List<String>>pick(each -> each.plant().ducts()))
                        .withMeasuredDbPerKm(link.deciding(each -> each.plant().measuredDbPerKm())
                                .plant()
                                .measuredDbPerKm()));
    }

    private List<Demand> traffic(Function<Scenario, List<Demand>> list, Topology topology) {
        // Traffic that only went with a deleted node is no edit of the list.
        Predicate<Demand> stays = demand -> after.topology().nodeIndex(demand.from()) >= 0
                && after.topology().nodeIndex(demand.to()) >= 0;
        return (list.apply(before).stream().filter(stays).toList().equals(list.apply(after))
                        ? list.apply(other)
                        : list.apply(after))
                .stream()
                        .filter(demand ->
                                topology.nodeIndex(demand.from()) >= 0 && topology.nodeIndex(demand.to()) >= 0)
                        .toList();
    }

    /** The other's list, less what was removed, with what was changed and added. */
    private static <T> List<T> merged(
            Versions<List<T>> lists, Function<T, Object> key, Function<Versions<T>, T> merge) {
        Map<Object, T> old = lists.before.stream().collect(Collectors.toMap(key, Function.identity()));
        Map<Object, T> result = new LinkedHashMap<>();
        lists.other.forEach(each -> result.put(key.apply(each), each));
        for (T now : lists.after) {
            T was = old.remove(key.apply(now));
            if (was == null) {
                result.put(key.apply(now), now);
            } else if (!was.equals(now)) {
                result.computeIfPresent(
                        key.apply(now), (same, theirs) -> merge.apply(new Versions<>(was, now, theirs)));
            }
        }
        result.keySet().removeAll(old.keySet());
        return List.copyOf(result.values());
    }

    private static InputException misfit(String why) {
        return new InputException("It " + why + ", so this edit cannot go to all scenarios.");
    }
}
