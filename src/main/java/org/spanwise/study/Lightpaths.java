package org.spanwise.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.RouteRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;
import org.spanwise.network.LinkPower;
import org.spanwise.network.Pair;
import org.spanwise.network.PathQuality;
import org.spanwise.network.Route;
import org.spanwise.network.Router;
import org.spanwise.work.Job;
import org.spanwise.work.Memo;

/** Finds routes, remembering them while the links' lengths stand, and computes their quality. */
final class Lightpaths {
    /** Weighed by hops: about 40 MB. */
    private static final long CAPACITY = 1_500_000;

    private static final int NAMED_PAIRS = 5;

    private record Shape(List<Route> links, List<Pair> pairs, int pathsPerPair, RouteRule rule) {}

    private final SpanOptimizer optimizer;
    private final Memo<Shape, List<List<Route>>> known;

    Lightpaths(SpanOptimizer optimizer) {
        this(
                optimizer,
                new Memo<>(
                        CAPACITY,
                        routes -> 10_000L
                                + routes.stream()
                                        .flatMap(List::stream)
                                        .mapToLong(route -> 4L + route.links().size())
                                        .sum()));
    }

    private Lightpaths(SpanOptimizer optimizer, Memo<Shape, List<List<Route>>> known) {
        this.optimizer = optimizer;
        this.known = known;
    }

    /** With network power set for the variant's rules. */
    Lightpaths under(Variant variant) {
        return new Lightpaths(optimizer.with(optimizer.network().under(variant)), known);
    }

    /** With network power as it is set for this scenario and variant, whatever is then changed. */
    Lightpaths holding(Scenario scenario, Variant variant) {
        return new Lightpaths(optimizer.with(optimizer.network().holding(scenario, variant)), known);
    }

    SpanOptimizer optimizer() {
        return optimizer;
    }

    /** Throws an {@link InputException} if there are none. */
    static List<Pair> corePairs(Scenario scenario) {
        int core = scenario.topology().coreNodes().size();
        if (core < 2) {
            throw new InputException("Traffic runs between core nodes, and this network has "
                    + (core == 0 ? "none" : "only one") + ". Mark at least two nodes as core.");
        }
        return Pair.ofCoreNodes(scenario.topology());
    }

    LightpathStudy study(Scenario scenario, List<Pair> pairs, List<Strategy> strategies, Job job) {
        List<List<Route>> routes = routes(scenario, pairs, job);
        List<NetworkQuality> results = new ArrayList<>();
        List<LinkPower> powers = new ArrayList<>();
        for (Strategy strategy : strategies) {
            List<LinkPower> used = powers(scenario, routes, strategy, job);
            powers.addAll(used);
            results.add(quality(scenario, pairs, routes, strategy, used, job));
        }
        List<Warning> warnings = new ArrayList<>(Warnings.ofLinks(scenario, powers));
        warnings.addAll(optimizer.network().warnings(scenario, strategies, job));
        int k = pathsPerPair(scenario);
        few(scenario, pairs, n -> routes.get(n).isEmpty(), "No route joins ").ifPresent(warnings::add);
        few(
                        scenario,
                        pairs,
                        n -> !routes.get(n).isEmpty() && routes.get(n).size() < k,
                        "There are fewer than " + k + " paths for ")
                .ifPresent(warnings::add);
        return new LightpathStudy(scenario, pairs, List.copyOf(results), List.copyOf(warnings));
    }

    NetworkQuality quality(Scenario scenario, List<Pair> pairs, List<List<Route>> routes, Strategy strategy, Job job) {
        return quality(scenario, pairs, routes, strategy, powers(scenario, routes, strategy, job), job);
    }

    private NetworkQuality quality(
            Scenario scenario,
            List<Pair> pairs,
            List<List<Route>> routes,
            Strategy strategy,
            List<LinkPower> powers,
            Job job) {
        PathQuality quality = new PathQuality(scenario.settings(), powers);
        List<Connection> connections = job.map(
                "Lightpaths under " + strategy.label(),
                IntStream.range(0, pairs.size()).boxed().toList(),
                n -> new Connection(
                        pairs.get(n),
                        IntStream.range(0, routes.get(n).size())
                                .mapToObj(rank -> new Lightpath(
                                        rank + 1,
                                        routes.get(n).get(rank),
                                        quality.gsnrDb(routes.get(n).get(rank))))
                                .toList()));
        return new NetworkQuality(strategy, connections, quality);
    }

    /** For the links of these routes alone. */
    PathQuality over(Scenario scenario, List<Route> routes, Strategy strategy, Job job) {
        return new PathQuality(scenario.settings(), powers(scenario, List.of(routes), strategy, job));
    }

    private List<LinkPower> powers(Scenario scenario, List<List<Route>> routes, Strategy strategy, Job job) {
        List<Link> used = routes.stream()
                .flatMap(List::stream)
                .flatMap(route -> route.links().stream())
                .distinct()
                .sorted()
                .map(scenario.topology()::link)
                .toList();
        return optimizer.links(scenario, used, strategy, job);
    }

    /** For each pair. */
    List<List<Route>> routes(Scenario scenario, List<Pair> pairs, Job job) {
        int k = pathsPerPair(scenario);
        Shape shape = new Shape(
                scenario.topology().links().stream()
                        .filter(Link::inService)
                        .map(Route::of)
                        .toList(),
                pairs,
                k,
                scenario.operation().routes());
        return known.get(shape, job::checkCancelled, () -> {
            Router router = new Router(scenario.topology());
            return job.map(
                    "Finding routes",
                    pairs,
                    pair -> shape.rule == RouteRule.DIVERSE ? router.diverseRoutes(pair, k) : router.routes(pair, k));
        });
    }

    static int pathsPerPair(Scenario scenario) {
        return (int) scenario.settings().get(Setting.PATHS_PER_PAIR);
    }

    private static Optional<Warning> few(Scenario scenario, List<Pair> pairs, IntPredicate affected, String opening) {
        List<Pair> found = IntStream.range(0, pairs.size())
                .filter(affected)
                .mapToObj(pairs::get)
                .toList();
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(opening + Pair.list(found, scenario.topology(), NAMED_PAIRS) + ".", null));
    }
}
