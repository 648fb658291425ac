package org.spanwise.bench;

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
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.network.SpanSite;
import org.spanwise.physics.PlainSpan;
import org.spanwise.physics.SpanModel;
import org.spanwise.power.SpanResult;
import org.spanwise.work.Job;

/** One L+C+S span optimized on one core, against the plain formulas with the paper's scan. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class SpanBenchmark {
    private static final Job JOB = new Job(1, progress -> {});

    @Param({"70", "100"})
    public double lengthKm;

    private SpanResult optimize(Strategy strategy) {
        SpanSite site = SpanSite.free(Settings.PUBLISHED, lengthKm);
        return site.strategy(strategy).choose(new SpanModel(site.setup()), JOB);
    }

    @Benchmark
    public SpanResult flp() {
        return optimize(Strategy.FLP);
    }

    @Benchmark
    public SpanResult frp() {
        return optimize(Strategy.FRP);
    }

    @Benchmark
    public SpanResult shaped() {
        return optimize(Strategy.SHAPED);
    }

    @Benchmark
    public double plainFlp() {
        return new PlainSpan(SpanSite.free(Settings.PUBLISHED, lengthKm).setup(), 4).scan(Strategy.FLP, 6);
    }

    @Benchmark
    public double plainFrp() {
        return new PlainSpan(SpanSite.free(Settings.PUBLISHED, lengthKm).setup(), 4).scan(Strategy.FRP, 6);
    }
}
