package org.spanwise.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.spanwise.io.Preset;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

/** Power for all of the US preset, with no span remembered. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class NetworkBenchmark {
    private final Scenario us = Preset.US.load().active();

    @Param({"1", "2"})
    public int threads;

    @Benchmark
    public PowerStudy flpAndFrp() {
        return new Studies().power(us, List.of(Strategy.FLP, Strategy.FRP), new Job(threads, progress -> {}));
    }

    @Benchmark
    public PowerStudy shaped() {
        return new Studies().power(us, List.of(Strategy.SHAPED), new Job(threads, progress -> {}));
    }
}
