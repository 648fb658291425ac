package org.spanwise.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.network.Connection;
import org.spanwise.network.Pair;
import org.spanwise.study.internal.tuning.Rules;
import org.spanwise.traffic.Loading;
import org.spanwise.traffic.PathTable;
import org.spanwise.traffic.Simulation;
import org.spanwise.traffic.Throughput;
import org.spanwise.traffic.TrafficWeights;
import org.spanwise.work.Job;

/** One variant's simulation, and the study that runs them all. */
final class Blocking {
    private final Variant variant;
    private final Simulation simulation;
    private final List<Pair> unservable;

    Blocking(Scenario scenario, Variant variant, List<Connection> connections, double[] weights) {
        this.variant = variant;
        PathTable table = new PathTable(scenario, connections, variant.modulationRule());
        simulation = new Simulation(table, variant.pathRule(), weights, scenario.settings());
        unservable = IntStream.range(0, weights.length)
                .filter(n -> weights[n] > 0 && !table.serves(n))
                .mapToObj(n -> connections.get(n).pair())
                .toList();
    }

    /** The traffic is that of {@code asking}, which has the same core nodes. */
    static BlockingStudy study(
            Lightpaths lightpaths,
            Scenario scenario,
            Scenario asking,
            Variants variants,
            Job job,
            Consumer<BlockingStudy> growing) {
        List<Strategy> first = NetworkTuning.before(variants.strategies());
        List<BlockingResult> known = first.isEmpty()
                ? List.of()
                : study(lightpaths, scenario, asking, variants.withStrategies(first), job, growing)
                        .results();
        Variant leading = variants.all().get(0);
        List<Pair> pairs = Lightpaths.corePairs(scenario);
        double[] weights = TrafficWeights.of(asking, pairs);
        List<LightpathStudy> paths = variants.all().stream()
                .map(variant -> variant.applyTo(scenario))
                .distinct()
                .map(routed -> lightpaths.under(leading).study(routed, pairs, variants.strategies(), job))
                .toList();
        List<Warning> warnings = Stream.concat(
                        paths.stream().flatMap(each -> each.warnings().stream()), Warnings.ofMatrix(scenario).stream())
                .distinct()
                .toList();
        BlockingStudy study =
                new BlockingStudy(paths.get(0), List.of(), warnings, paths.subList(1, paths.size()), List.of());
        for (Variant variant : variants.all()) {
            Optional<BlockingResult> done = known.stream()
                    .filter(result -> result.variant().equals(variant))
                    .findFirst();
            if (done.isPresent()) {
                study = study.and(done.get());
                continue;
            }
            BlockingStudy before = study;
            // Network power is set anew for each mix of rules.
            NetworkQuality quality =
                    variant.strategy() == Strategy.NETWORK && !Rules.of(variant).equals(Rules.of(leading))
                            ? lightpaths
                                    .under(variant)
                                    .study(variant.applyTo(scenario), pairs, List.of(Strategy.NETWORK), job)
                                    .results()
                                    .get(0)
                            : study.quality(variant).orElseThrow();
            List<Connection> connections = quality.asRun(scenario, variant.modulationRule(), job);
            study = before.and(new Blocking(scenario, variant, connections, weights)
                    .run(job, partial -> growing.accept(before.and(partial))));
            growing.accept(study);
        }
        return study;
    }

    private BlockingResult run(Job job, Consumer<BlockingResult> growing) {
        return finish(
                simulation.run("Simulating " + variant.label(), job, partial -> growing.accept(result(partial, null))),
                job);
    }

    /** For its throughput, and not its curve. */
    BlockingResult runBriefly(Job job) {
        return finish(simulation.runBriefly(job), job);
    }

    private BlockingResult finish(Loading loading, Job job) {
        return result(
                loading,
                simulation.blockedFromStart()
                        ? simulation
                                .amongServable()
                                .map(rest -> rest.throughput(job))
                                .orElse(null)
                        : null);
    }

    private BlockingResult result(Loading loading, @Nullable Throughput amongServable) {
        return new BlockingResult(variant, loading, unservable, simulation.unservableShare(), amongServable);
    }
}
