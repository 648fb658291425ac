package org.spanwise.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.network.Connection;
import org.spanwise.network.Pair;
import org.spanwise.network.Route;
import org.spanwise.traffic.PathTable;
import org.spanwise.traffic.Simulation;
import org.spanwise.traffic.Throughput;
import org.spanwise.traffic.TrafficWeights;
import org.spanwise.work.Job;

/** The network that a what-if study varies: its routes, their quality and its traffic, which every variant keeps. */
record Baseline(
        Scenario scenario,
        Variant variant,
        List<Pair> pairs,
        double[] weights,
        List<List<Route>> routes,
        NetworkQuality quality,
        List<Connection> asRun,
        PathTable table) {
    /** Throws an {@link InputException} if the network can carry no traffic at all. */
    static Baseline of(Lightpaths lightpaths, Scenario given, Variant variant, Job job) {
        Scenario scenario = variant.applyTo(given);
        List<Pair> pairs = Lightpaths.corePairs(scenario);
        double[] weights = TrafficWeights.of(scenario, pairs);
        List<List<Route>> routes = lightpaths.routes(scenario, pairs, job);
        NetworkQuality quality = lightpaths.quality(scenario, pairs, routes, variant.strategy(), job);
        List<Connection> asRun = quality.asRun(scenario, variant.modulationRule(), job);
        PathTable table = new PathTable(scenario, asRun, variant.modulationRule());
        if (Arrays.stream(table.servable(weights)).sum() == 0) {
            throw new InputException("Under " + variant.label()
                    + " no pair with traffic has a usable channel, so there is no throughput to compare with.");
        }
        return new Baseline(scenario, variant, pairs, weights, routes, quality, asRun, table);
    }

    Simulation simulation(PathTable of, double[] traffic) {
        return new Simulation(of, variant.pathRule(), traffic, scenario.settings());
    }

    Throughput throughput(PathTable of, double[] traffic, Job job) {
        return simulation(of, traffic).throughput(job);
    }

    /** The pairs, by their place, with a candidate path over the link. */
    List<Integer> pairsOver(Link link) {
        return IntStream.range(0, pairs.size())
                .filter(n ->
                        routes.get(n).stream().anyMatch(route -> route.links().contains(link.id())))
                .boxed()
                .toList();
    }

    /** The table with the connections at these places replaced. */
    PathTable tableWith(List<Integer> places, NetworkQuality others, Job job) {
        return tableWith(places, others.asRun(scenario, variant.modulationRule(), job.quiet()));
    }

    /** The same, for connections that have their regenerators. */
    PathTable tableWith(List<Integer> places, List<Connection> changed) {
        List<Connection> connections = new ArrayList<>(asRun);
        for (int n = 0; n < places.size(); n++) {
            connections.set(places.get(n), changed.get(n));
        }
        return new PathTable(scenario, connections, variant.modulationRule());
    }
}
