package org.spanwise.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Link;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;

/**
 * Places regenerators. A path on which fewer than half of the channels are usable is cut, at the fewest nodes, into parts
 * on which at least half are; of equal cuts, the one whose worst part has the highest mean GSNR. Safe across threads.
 */
public final class Regeneration {
    private final Topology topology;
    private final Settings settings;
    private final PathQuality quality;
    private final ModulationRule rule;
    /** By a stretch's links, which many paths share: its mean GSNR, or empty if it is out of reach. */
    private final Map<List<Integer>, OptionalDouble> known = new ConcurrentHashMap<>();

    /** The best way to reach a node of the path: its last part starts at the node in place {@code from}. */
    private record Reach(int parts, double worstDb, int from) {
        boolean beats(@Nullable Reach other) {
            return other == null || parts < other.parts || (parts == other.parts && worstDb > other.worstDb);
        }
    }

    public Regeneration(Scenario scenario, PathQuality quality, ModulationRule rule) {
        topology = scenario.topology();
        settings = scenario.settings();
        this.quality = quality;
        this.rule = rule;
    }

    public Connection cut(Connection connection) {
        return new Connection(
                connection.pair(), connection.paths().stream().map(this::cut).toList());
    }

    /** The path itself if it needs no regenerator, or if none can help because one link alone is out of reach. */
    public Lightpath cut(Lightpath path) {
        if (inReach(path)) {
            return path;
        }
        Route route = path.route();
        int hops = route.links().size();
        Map<Integer, Reach> best = new HashMap<>(Map.of(0, new Reach(0, Double.POSITIVE_INFINITY, 0)));
        for (int from = 0; from < hops && best.containsKey(from); from++) {
            Reach before = best.get(from);
            boolean allowed =
                    from == 0 || topology.node(route.nodes().get(from)).regenerators();
            for (int to = from + 1; allowed && to <= hops; to++) {
                OptionalDouble meanDb = meanDb(route, from, to);
                if (meanDb.isEmpty()) {
                    break;
                }
                Reach reach = new Reach(before.parts + 1, Math.min(before.worstDb, meanDb.getAsDouble()), from);
                if (reach.beats(best.get(to))) {
                    best.put(to, reach);
                }
            }
        }
        List<Lightpath> parts = new ArrayList<>();
        for (int to = hops; to > 0 && best.containsKey(to); to = best.get(to).from) {
            parts.add(0, part(route, best.get(to).from, to));
        }
        return new Lightpath(path.rank(), route, path.gsnrDb(), List.copyOf(parts));
    }

    /** Whether at least half of the channels cross this link alone. */
    public boolean reaches(Link link) {
        return meanDb(Route.of(link), 0, 1).isPresent();
    }

    private OptionalDouble meanDb(Route route, int from, int to) {
        return known.computeIfAbsent(route.links().subList(from, to), links -> {
            Lightpath part = part(route, from, to);
            return inReach(part) ? Arrays.stream(part.gsnrDb()).average() : OptionalDouble.empty();
        });
    }

    private Lightpath part(Route whole, int from, int to) {
        List<Integer> links = whole.links().subList(from, to);
        Route route = new Route(
                whole.nodes().subList(from, to + 1),
                links,
                links.stream().mapToDouble(id -> topology.link(id).lengthKm()).sum());
        return new Lightpath(1, route, quality.gsnrDb(route));
    }

    private boolean inReach(Lightpath path) {
        return 2
                        * Arrays.stream(path.levels(settings, rule))
                                .filter(level -> level > 0)
                                .count()
                >= path.gsnrDb().length;
    }
}
