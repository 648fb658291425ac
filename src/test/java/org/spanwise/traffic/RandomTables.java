package org.spanwise.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.spanwise.Networks;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.PathRule;
import org.spanwise.model.Scenario;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;
import org.spanwise.network.Pair;
import org.spanwise.network.Route;
import org.spanwise.network.Router;

/** The paths of a random network, with random GSNR and in half of them regenerators, on one to three words of channels. */
final class RandomTables {
    private RandomTables() {}

    static PathTable of(SplittableRandom random) {
        int channels = random.nextInt(1, 140);
        Scenario scenario = Networks.withChannels(Networks.random(random), channels);
        Router router = new Router(scenario.topology());
        // With no regenerator anywhere, first fit takes a shortcut.
        boolean regenerated = channels % 2 == 0;
        List<Connection> connections = Pair.ofCoreNodes(scenario.topology()).stream()
                .map(pair -> new Connection(
                        pair,
                        router.routes(pair, 3).stream()
                                .map(route -> lightpath(route, channels, regenerated, random))
                                .toList()))
                .toList();
        return new PathTable(scenario, connections, ModulationRule.CBG);
    }

    /** Empty, for pairs with equal traffic. */
    static Spectrum spectrum(PathTable table, PathRule rule) {
        return Spectrum.of(table, rule, equalWeights(table)).get();
    }

    static double[] equalWeights(PathTable table) {
        return DoubleStream.generate(() -> 1).limit(table.firstPath.length - 1L).toArray();
    }

    private static Lightpath lightpath(Route route, int channels, boolean regenerated, SplittableRandom random) {
        Supplier<double[]> gsnrDb =
                () -> random.ints(channels, 0, 25).asDoubleStream().toArray();
        List<Lightpath> parts = new ArrayList<>();
        int hops = route.links().size();
        for (int from = 0, to = 1; to <= hops; to++) {
            if (to == hops || (regenerated && random.nextInt(3) == 0)) {
                parts.add(new Lightpath(
                        1,
                        new Route(
                                route.nodes().subList(from, to + 1),
                                route.links().subList(from, to),
                                0),
                        gsnrDb.get()));
                from = to;
            }
        }
        return new Lightpath(1, route, gsnrDb.get(), parts.size() > 1 ? parts : List.of());
    }
}
