package org.spanwise.bench;

import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.spanwise.io.Preset;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.PathRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.study.LightpathStudy;
import org.spanwise.study.Studies;
import org.spanwise.traffic.Loading;
import org.spanwise.traffic.PathTable;
import org.spanwise.traffic.Simulation;
import org.spanwise.traffic.TrafficWeights;
import org.spanwise.work.Job;

/** Requests a second in a whole simulation of 1,000 runs, statistics included. Read the {@code requests} lines. */
@Fork(3)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class TrafficBenchmark {
    @Param({"SPAIN", "JAPAN", "US"})
    public Preset preset;

    @Param({"1", "2"})
    public int threads;

    private Simulation simulation;

    /** Only the requests on the curve count: not those of the pilot runs or past its end. */
    @AuxCounters
    @State(Scope.Thread)
    public static class Counted {
        public long requests;

        @Setup(Level.Iteration)
        public void reset() {
            requests = 0;
        }
    }

    @Setup
    public void findPaths() {
        Scenario scenario = preset.load().active();
        LightpathStudy paths = new Studies().lightpaths(scenario, List.of(Strategy.FRP), Job.unwatched());
        simulation = new Simulation(
                new PathTable(scenario, paths.results().get(0).connections(), ModulationRule.CBG),
                PathRule.MIN_MAX_F,
                TrafficWeights.of(scenario, paths.pairs()),
                scenario.settings());
    }

    @Benchmark
    public void simulate(Counted counted) {
        Loading loading = simulation.run("", new Job(threads, progress -> {}), partial -> {});
        counted.requests += (long) loading.runs()
                * loading.curve().get(loading.curve().size() - 1).requests();
    }
}
