package org.spanwise.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    /** By path. Spare capacity is used before any new card, so all of it sits on the channel lit last. */
    private final int[] lastLitSlot;

    private DemandPlacer(
            Scenario scenario, List<Connection> connections, ModulationRule modulationRule, PathRule pathRule) {
        settings = scenario.settings();
        this.connections = connections;
        connections.forEach(connection -> pairIndex.put(connection.pair(), pairIndex.size()));
        table = new PathTable(scenario, connections, modulationRule);
        spectrum = new Spectrum(table, pathRule);
        lastLitSlot = new int[table.linksOf.length];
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

    private Placement place(Demand demand) {
        int pair = Objects.requireNonNull(pairIndex.get(Pair.of(demand)));
        List<Lightpath> paths = connections.get(pair).paths();
        if (!table.serves(pair)) {
            return blocked(demand, paths.isEmpty() ? Placement.Status.NO_ROUTE : Placement.Status.NO_USABLE_CHANNEL);
        }
        int first = table.firstPath[pair];
        long[] spareBefore = IntStream.range(0, paths.size())
                .mapToLong(rank -> spectrum.spareMbps(first + rank))
                .toArray();
        int path = spectrum.place(pair, PathTable.toMbps(demand.gbps()));
        if (path == Spectrum.BLOCKED) {
            return blocked(demand, Placement.Status.NO_FREE_SPECTRUM);
        }
        Lightpath found = paths.get(path - first);
        Lightpath lightpath = new Lightpath(found.rank(), found.route().startingAt(demand.from()), found.gsnrDb());
        List<Placement.Channel> channels = new ArrayList<>();
        if (spareBefore[path - first] > 0) {
            channels.add(channel(lightpath, path, lastLitSlot[path], true));
        }
        for (int n = 0; n < spectrum.litCount(); n++) {
            lastLitSlot[path] = spectrum.litSlot(n);
            channels.add(channel(lightpath, path, lastLitSlot[path], false));
        }
        return new Placement(demand, Placement.Status.PLACED, lightpath, List.copyOf(channels));
    }

    private Placement.Channel channel(Lightpath lightpath, int path, int slot, boolean shared) {
        int index = table.channelOfSlot[slot];
        int level = table.level[path][slot];
        return new Placement.Channel(
                index,
                level,
                lightpath.gsnrDb()[index] - settings.modulation().get(level - 1).requiredGsnrDb(),
                shared);
    }

    private static Placement blocked(Demand demand, Placement.Status why) {
        return new Placement(demand, why, null, List.of());
    }
}
