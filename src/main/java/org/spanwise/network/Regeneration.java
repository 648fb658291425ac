package org.spanwise.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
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

    /** The best way to reach the node in this place of the path: its worst part, and the cut before; null at the start. */
    private record Reach(
            int place, double worstDb, @Nullable Reach before) {}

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
        // Going as far as possible from one end gives the fewest cuts, each in its last place; from the other, in its
        // first.
        List<Integer> last = farthest(route, 0, hops);
        List<Integer> first = farthest(route, hops, 0);
        if (last.isEmpty() || last.size() != first.size()) {
            return path;
        }
        List<Reach> reached = List.of(new Reach(0, Double.POSITIVE_INFINITY, null));
        for (int cut = 1; cut < last.size(); cut++) {
            List<Reach> before = reached;
            reached = IntStream.rangeClosed(first.get(first.size() - 1 - cut), last.get(cut))
                    .mapToObj(place -> best(route, before, place))
                    .flatMap(Optional::stream)
                    .toList();
        }
        List<Lightpath> parts = new ArrayList<>();
        for (Reach end = reached.isEmpty() ? null : reached.get(0);
                end != null && end.before != null;
                end = end.before) {
            parts.add(0, part(route, end.before.place, end.place));
        }
        return new Lightpath(path.rank(), route, path.gsnrDb(), List.copyOf(parts));
    }

    /** The places of the longest strides from one end to the other, both included; empty if a link is out of reach. */
    private List<Integer> farthest(Route route, int start, int end) {
        List<Integer> places = new ArrayList<>(List.of(start));
        int direction = Integer.signum(end - start);
        for (int at = start; at != end; ) {
            int within = 0;
            int beyond = Math.abs(end - at) + 1;
            while (beyond - within > 1) {
                int stride = (within + beyond) / 2;
                int other = at + direction * stride;
                if (meanDb(route, Math.min(at, other), Math.max(at, other)).isPresent()) {
                    within = stride;
                } else {
                    beyond = stride;
                }
            }
            if (within == 0) {
                return List.of();
            }
            at += direction * within;
            places.add(at);
        }
        return places;
    }

    private Optional<Reach> best(Route route, List<Reach> starts, int place) {
        return starts.stream()
                .filter(start -> start.place < place)
                .flatMap(start -> meanDb(route, start.place, place).stream()
                        .mapToObj(db -> new Reach(place, Math.min(start.worstDb, db), start)))
                .max(Comparator.comparingDouble(Reach::worstDb));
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
