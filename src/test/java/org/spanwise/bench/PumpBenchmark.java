package org.spanwise.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.spanwise.io.Preset;
import org.spanwise.model.FiberType;
import org.spanwise.model.NliModel;
import org.spanwise.model.Options;
import org.spanwise.model.Pumps;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.network.SpanSite;
import org.spanwise.physics.PlainPumpedSpan;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanState;
import org.spanwise.power.SpanResult;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

/** 268 channels and three pumps over 100 km on one core, against the plain formulas; and the US preset on two cores. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@State(Scope.Thread)
public class PumpBenchmark {
    private static final Job JOB = new Job(1, progress -> {});
    private static final Settings UNPUMPED = Settings.PUBLISHED
            .withFibers(FiberType.SHIPPED, "G.652.D")
            .withOptions(Options.DEFAULTS.withNli(NliModel.PATH));
    private static final SpanSite CLOSED_FORM = SpanSite.free(UNPUMPED, 100);
    private static final SpanSite PUMPED = CLOSED_FORM.withPumps(Pumps.parse("208:135,212.6:450,214.6:415"));

    private int calls;

    private static SpanResult flp(SpanSite site) {
        return site.strategy(Strategy.FLP).choose(new SpanModel(site.setup()), JOB);
    }

    /** A limit that differs by a hair each time, so that no neighbor has been solved already. */
    private Settings freshAuto(Settings settings) {
        return settings.withPumps(Pumps.AUTO).with(Setting.AUTO_PUMP_MAX_THZ, 222 + 1e-9 * calls++);
    }

    @Benchmark
    public SpanState closedFormEvaluation() {
        return new SpanModel(CLOSED_FORM.setup()).launchFlat(0);
    }

    @Benchmark
    public SpanState integralEvaluation() {
        return new SpanModel(CLOSED_FORM.withPumpsOff().setup()).launchFlat(0);
    }

    @Benchmark
    public SpanState pumpedEvaluation() {
        return new SpanModel(PUMPED.setup()).launchFlat(0);
    }

    @Benchmark
    public SpanResult pumpedFlp() {
        return flp(PUMPED);
    }

    @Benchmark
    public SpanResult automaticPumps() {
        return flp(SpanSite.free(freshAuto(UNPUMPED), 100));
    }

    @Benchmark
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 2, time = 1)
    public PowerStudy usWithAutomaticPumps() {
        Scenario us = Preset.US.load().active();
        return new Studies()
                .power(us.withSettings(freshAuto(us.settings())), List.of(Strategy.FLP), new Job(2, progress -> {}));
    }

    @Benchmark
    public double plainEvaluation() {
        return new PlainPumpedSpan(PUMPED.setup(), 1).capacityTbps(0);
    }

    @Benchmark
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 2, time = 1)
    public double plainFlp() {
        return new PlainPumpedSpan(PUMPED.setup(), 1).scan();
    }
}
