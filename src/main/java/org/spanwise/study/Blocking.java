package org.spanwise.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.model.Scenario;
import org.spanwise.network.Pair;
import org.spanwise.traffic.Loading;
import org.spanwise.traffic.PathTable;
import org.spanwise.traffic.Simulation;
import org.spanwise.traffic.Throughput;
import org.spanwise.traffic.TrafficWeights;
import org.spanwise.work.Job;

/** Runs the simulations of a scenario. */
final class Blocking {
    private Blocking() {}

    /** The traffic is that of {@code asking}, which has the same core nodes. */
    static BlockingStudy study(
            Lightpaths lightpaths,
            Scenario scenario,
            Scenario asking,
            Variants variants,
            Job job,
            Consumer<BlockingStudy> growing) {
        List<Pair> pairs = Lightpaths.corePairs(scenario);
        double[] weights = TrafficWeights.of(asking, pairs);
        LightpathStudy paths = lightpaths.study(scenario, pairs, variants.strategies(), job);
        List<Warning> warnings = Stream.concat(paths.warnings().stream(), Warnings.ofMatrix(scenario).stream())
                .toList();
        List<BlockingResult> results = new ArrayList<>();
        for (Variant variant : variants.all()) {
            PathTable table = new PathTable(
                    scenario, paths.result(variant.strategy()).orElseThrow().connections(), variant.modulationRule());
            Simulation simulation = new Simulation(table, variant.pathRule(), weights, scenario.settings());
            List<Pair> unservable = IntStream.range(0, pairs.size())
                    .filter(n -> weights[n] > 0 && !table.serves(n))
                    .mapToObj(pairs::get)
                    .toList();
            String stage = "Simulating " + variant.label();
            Loading loading = simulation.run(
                    stage,
                    job,
                    partial -> growing.accept(new BlockingStudy(
                            paths,
                            Stream.concat(
                                            results.stream(),
                                            Stream.of(new BlockingResult(
                                                    variant, partial, unservable, simulation.unservableShare(), null)))
                                    .toList(),
                            warnings)));
            Throughput amongServable = simulation.blockedFromStart()
                    ? simulation
                            .amongServable()
                            .map(rest -> rest.run(stage, job, partial -> {}).throughput())
                            .orElse(null)
                    : null;
            results.add(new BlockingResult(variant, loading, unservable, simulation.unservableShare(), amongServable));
            growing.accept(new BlockingStudy(paths, List.copyOf(results), warnings));
        }
        return new BlockingStudy(paths, List.copyOf(results), warnings);
    }
}
