package org.spanwise.traffic;

import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.spanwise.bench.TrafficBenchmark;
import org.spanwise.io.Preset;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Operation;
import org.spanwise.model.PathRule;
import org.spanwise.model.RouteRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.TrafficModel;
import org.spanwise.study.LightpathStudy;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

/** Requests a second on one core, on diverse routes under FLP. Read the {@code requests} lines. */
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@State(Scope.Thread)
public class RulesBenchmark {
    private static final int ARRIVALS = 100_000;

    @Param({"SPAIN", "JAPAN", "US"})
    public Preset preset;

    private Simulation leastCost;
    private DynamicRun dynamic;

    @Setup
    public void findPaths() {
        Scenario scenario = preset.load().active().withOperation(Operation.DEFAULTS.withRoutes(RouteRule.DIVERSE));
        LightpathStudy paths = new Studies().lightpaths(scenario, List.of(Strategy.FLP), Job.unwatched());
        PathTable table = new PathTable(scenario, paths.results().get(0).connections(), ModulationRule.CBG);
        double[] weights = TrafficWeights.of(scenario, paths.pairs());
        leastCost = new Simulation(table, PathRule.LEAST_COST, weights, scenario.settings());
        Settings leaving = scenario.withOperation(
                        Operation.DEFAULTS.withTraffic(TrafficModel.DYNAMIC).withMostRequests(ARRIVALS))
                .settings();
        double erlangAtTarget = new Simulation(table, PathRule.MIN_MAX_F, weights, leaving)
                .runBriefly(Job.unwatched())
                .atTarget()
                .erlang();
        dynamic = new DynamicRun(
                Spectrum.of(table, PathRule.MIN_MAX_F, weights).get(),
                new Requests(weights, leaving),
                erlangAtTarget,
                new SplittableRandom(1));
    }

    /** A whole simulation, statistics included. */
    @Benchmark
    public void leastCost(TrafficBenchmark.Counted counted) {
        Loading loading = leastCost.run("", new Job(1, progress -> {}), partial -> {});
        counted.requests += (long) loading.runs()
                * loading.curve().get(loading.curve().size() - 1).requests();
    }

    /** Arrivals with their departures, at the load of the blocking target. */
    @Benchmark
    public void dynamic(TrafficBenchmark.Counted counted) {
        dynamic.advance(ARRIVALS);
        counted.requests += ARRIVALS;
    }
}
