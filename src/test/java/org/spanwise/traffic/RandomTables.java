package org.spanwise.traffic;

import java.util.List;
import java.util.SplittableRandom;
import org.spanwise.Networks;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Scenario;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;
import org.spanwise.network.Pair;
import org.spanwise.network.Router;

/** The paths of a random network, with random GSNR, on one to three words of channels. */
final class RandomTables {
    private RandomTables() {}

    static PathTable of(SplittableRandom random) {
        int channels = random.nextInt(1, 140);
        Scenario scenario = Networks.withChannels(Networks.random(random), channels);
        Router router = new Router(scenario.topology());
        List<Connection> connections = Pair.ofCoreNodes(scenario.topology()).stream()
                .map(pair -> new Connection(
                        pair,
                        router.routes(pair, 3).stream()
                                .map(route -> new Lightpath(
                                        1,
                                        route,
                                        random.ints(channels, 0, 25)
                                                .asDoubleStream()
                                                .toArray()))
                                .toList()))
                .toList();
        return new PathTable(scenario, connections, ModulationRule.CBG);
    }
}
