package org.spanwise.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.model.Scenario;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;
import org.spanwise.network.Pair;
import org.spanwise.network.PathQuality;
import org.spanwise.network.Regeneration;
import org.spanwise.network.Route;
import org.spanwise.work.Job;
import org.spanwise.work.Memo;

/**
 * The lightpaths of a baseline on any routes, with their regenerators. A cut changes no link's light, so the routes that
 * it leaves, and the detours that several cuts share, are computed once. Safe across threads.
 */
final class KnownLightpaths {
    /** Weighed by channels: about 40 MB. */
    private static final long CAPACITY = 5_000_000;

    private final Lightpaths lightpaths;
    private final Baseline base;
    private final Map<Route, Lightpath> uncut;
    private final Memo<Route, Lightpath> detours = new Memo<>(
            CAPACITY, path -> (50L + path.gsnrDb().length) * (1 + path.parts().size()));

    KnownLightpaths(Lightpaths lightpaths, Baseline base) {
        this.lightpaths = lightpaths;
        this.base = base;
        uncut = base.asRun().stream()
                .flatMap(connection -> connection.paths().stream())
                .collect(Collectors.toMap(Lightpath::route, path -> path));
    }

    /** @param routes for each pair */
    List<Connection> along(List<Pair> pairs, List<List<Route>> routes, Job job) {
        Scenario scenario = base.scenario();
        PathQuality quality = lightpaths.over(
                scenario,
                routes.stream()
                        .flatMap(List::stream)
                        .filter(route -> !uncut.containsKey(route))
                        .toList(),
                base.variant().strategy(),
                job);
        Regeneration regeneration =
                new Regeneration(scenario, quality, base.variant().modulationRule());
        BiFunction<Pair, Route, Lightpath> computed = (pair, route) -> {
            Connection alone = new Connection(pair, List.of(new Lightpath(1, route, quality.gsnrDb(route))));
            return (scenario.operation().regenerate() ? regeneration.cut(alone) : alone)
                    .paths()
                    .get(0);
        };
        return job.map("", IntStream.range(0, pairs.size()).boxed().toList(), n -> {
            List<Lightpath> paths = new ArrayList<>();
            for (Route route : routes.get(n)) {
                Lightpath path = Objects.requireNonNullElseGet(
                        uncut.get(route), () -> detours.get(route, () -> computed.apply(pairs.get(n), route)));
                paths.add(new Lightpath(paths.size() + 1, route, path.gsnrDb(), path.parts()));
            }
            return new Connection(pairs.get(n), List.copyOf(paths));
        });
    }
}
