package org.spanwise.bench;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.spanwise.model.AmplifierChoice;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.network.SpanSite;
import org.spanwise.physics.SpanModel;
import org.spanwise.work.Job;

/** One L+C+S span optimized on one core under the field assumptions, with constant and with automatic amplifiers. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@State(Scope.Thread)
public class EquipmentBenchmark {
    private static final Job JOB = new Job(1, progress -> {});
    private static final double[] LENGTHS_KM = {40, 55, 70, 85, 100, 115};

    @Param({"constant", "auto"})
    public String amplifier;

    @Param({"FLP", "FRP", "SHAPED"})
    public Strategy strategy;

    /** The time is that of one span, as the mean over the lengths. */
    @Benchmark
    @OperationsPerInvocation(6)
    public double span() {
        Settings field = Assumptions.FIELD.applyTo(Settings.PUBLISHED);
        Settings settings = field.withEquipment(field.equipment().withAmplifier(new AmplifierChoice(amplifier)));
        return Arrays.stream(LENGTHS_KM)
                .mapToObj(km -> SpanSite.free(settings, km))
                .mapToDouble(site -> site.strategy(strategy)
                        .choose(new SpanModel(site.setup()), JOB)
                        .powerDbm())
                .sum();
    }
}
