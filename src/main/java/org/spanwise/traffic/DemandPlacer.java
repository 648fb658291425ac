package org.spanwise.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.model.Demand;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.PathRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;
import org.spanwise.network.Pair;

/** Places demands one after another on an empty network, by the same rules as random requests. */
public final class DemandPlacer {
    private final Settings settings;
    private final List<Connection> connections;
    private final Map<Pair, Integer> pairIndex = new HashMap<>();
    private final PathTable table;
    private final Spectrum spectrum;
    /** By part. Spare capacity is used before any new card, so all of it sits on the channel lit last. */
    private final int[] lastLitSlot;

    private DemandPlacer(
            Scenario scenario, List<Connection> connections, ModulationRule modulationRule, PathRule pathRule) {
        settings = scenario.settings();
        this.connections = connections;
        connections.forEach(connection -> pairIndex.put(connection.pair(), pairIndex.size()));
        table = new PathTable(scenario, connections, modulationRule);
        double[] gbps = new double[connections.size()];
        scenario.demands().forEach(demand -> gbps[indexOf(demand)] += demand.gbps());
        spectrum = Spectrum.of(table, pathRule, gbps).get();
        lastLitSlot = new int[table.parts()];
    }

    /** Places the scenario's demands, largest first, and returns them in the planner's order. */
    public static List<Placement> place(
            Scenario scenario, List<Connection> connections, ModulationRule modulationRule, PathRule pathRule) {
        DemandPlacer placer = new DemandPlacer(scenario, connections, modulationRule, pathRule);
        List<Demand> demands = scenario.demands();
        Placement[] placements = new Placement[demands.size()];
        IntStream.range(0, demands.size())
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -demands.get(n).gbps()))
                .forEachOrdered(n -> placements[n] = placer.place(demands.get(n)));
        return List.of(placements);
    }

    private int indexOf(Demand demand) {
        return Objects.requireNonNull(pairIndex.get(Pair.of(demand)));
    }

    private Placement place(Demand demand) {
        int pair = indexOf(demand);
        List<Lightpath> paths = connections.get(pair).paths();
        if (!table.serves(pair)) {
            return blocked(demand, paths.isEmpty() ? Placement.Status.NO_ROUTE : Placement.Status.NO_USABLE_CHANNEL);
        }
        int first = table.firstPath[pair];
        Set<Integer> withSpare = IntStream.range(first, first + paths.size())
                .flatMap(path -> Arrays.stream(table.partsOf(path)))
                .filter(part -> spectrum.spareMbps(part) > 0)
                .boxed()
                .collect(Collectors.toSet());
        int path = spectrum.place(pair, PathTable.toMbps(demand.gbps()));
        if (path == Spectrum.BLOCKED) {
            return blocked(demand, Placement.Status.NO_FREE_SPECTRUM);
        }
        Lightpath found = paths.get(path - first);
        List<Placement.Channel> channels = new ArrayList<>();
        int[] parts = table.partsOf(path);
        boolean forward = found.route().nodes().get(0) == demand.from();
        for (int place = 0; place < parts.length; place++) {
            int at = forward ? place : parts.length - 1 - place;
            int part = parts[at];
            Lightpath stretch = found.transparent().get(at);
            if (withSpare.contains(part)) {
                channels.add(channel(stretch, part, true, place));
            }
            for (int n = 0; n < spectrum.litCount(); n++) {
                if (spectrum.litPart(n) == part) {
                    lastLitSlot[part] = spectrum.litSlot(n);
                    channels.add(channel(stretch, part, false, place));
                }
            }
        }
        return new Placement(demand, Placement.Status.PLACED, found.startingAt(demand.from()), List.copyOf(channels));
    }

    /** The one that the part lit last. */
    private Placement.Channel channel(Lightpath lightpath, int part, boolean shared, int place) {
        int slot = lastLitSlot[part];
        int index = table.channelOfSlot[slot];
        int level = table.level[part][slot];
        return new Placement.Channel(
                index,
                level,
                lightpath.gsnrDb()[index] - settings.modulation().get(level - 1).requiredGsnrDb(),
                shared,
                place);
    }

    private static Placement blocked(Demand demand, Placement.Status why) {
        return new Placement(demand, why, null, List.of());
    }
}
