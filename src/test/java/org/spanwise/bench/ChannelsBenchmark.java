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
import org.spanwise.model.Band;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.network.SpanSite;
import org.spanwise.physics.SpanModel;
import org.spanwise.power.SpanResult;
import org.spanwise.work.Job;

/** How the time to optimize a span grows with the channel count, on a 25 GHz grid. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class ChannelsBenchmark {
    @Param({"250", "500", "1000"})
    public int channels;

    @Benchmark
    public SpanResult flp() {
        Settings settings = Settings.PUBLISHED
                .withBands(List.of(new Band("W", 183, channels * 0.025, 5, 35, true)))
                .with(Setting.SYMBOL_RATE_GBD, 23);
        SpanSite site = SpanSite.free(settings, 70);
        return site.strategy(Strategy.FLP).choose(new SpanModel(site.setup()), new Job(1, progress -> {}));
    }
}
