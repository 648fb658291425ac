package org.spanwise.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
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
import org.spanwise.design.Design;
import org.spanwise.design.Designs;
import org.spanwise.design.internal.failures.Availability;
import org.spanwise.design.internal.failures.FailurePlan;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.io.Preset;
import org.spanwise.layout.NetworkGenerator;
import org.spanwise.model.Demand;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.failures.Schemes;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.internal.design.Changes;
import org.spanwise.work.Job;

/** Whole designs under the field assumptions, with no span or route remembered. The large one is under FLP and FRP, as the command is by default. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@State(Scope.Thread)
public class DesignBenchmark {
    private final Scenario us = us200Demands();
    private final Scenario large = Designs.withRandomDemands(
            Designs.underField(Scenario.of(NetworkGenerator.generate(600, 900, 60, 1), Settings.PUBLISHED)),
            2_000,
            new SplittableRandom(1));

    private static Scenario us200Demands() {
        return Designs.withRandomDemands(Designs.underField(Preset.US.load().active()), 200, new SplittableRandom(1));
    }

    @Benchmark
    @Warmup(iterations = 3)
    @Measurement(iterations = 5)
    public DesignStudy us200() {
        return new Studies().design(us, List.of(Strategy.FLP), Job.unwatched());
    }

    /** The design of 200 demands, accepted, with the caches that made it. */
    @State(Scope.Thread)
    public static class Accepted {
        private final Studies studies = new Studies();
        private final SplittableRandom random = new SplittableRandom(2);
        private final Scenario scenario;

        public Accepted() {
            Scenario us = us200Demands();
            Design design =
                    studies.design(us, List.of(Strategy.FLP), Job.unwatched()).best();
            scenario = us.withBrief(us.brief().withAccepted(Changes.accepting(design)));
        }
    }

    /** Another demand each time, so that no design is remembered. */
    @Benchmark
    @Warmup(iterations = 10)
    @Measurement(iterations = 10)
    public DesignStudy oneMoreDemand(Accepted accepted) {
        List<Demand> demands = new ArrayList<>(us.demands());
        demands.addAll(Designs.withRandomDemands(us, 1, accepted.random).demands());
        return accepted.studies.design(accepted.scenario.withDemands(demands), List.of(Strategy.FLP), Job.unwatched());
    }

    @Benchmark
    @Warmup(iterations = 3)
    @Measurement(iterations = 5)
    public DesignStudy us200At95Percent() {
        return new Studies()
                .design(
                        us.withSettings(us.settings().with(Setting.CONFIDENCE_PERCENT, 95)),
                        List.of(Strategy.FLP),
                        Job.unwatched());
    }

    @Benchmark
    @Warmup(iterations = 2)
    @Measurement(iterations = 5)
    public DesignStudy us200Restored() {
        return new Studies().design(Schemes.forAll(us, Protection.RESTORED), List.of(Strategy.FLP), Job.unwatched());
    }

    /** The design of 200 demands under 1+R. */
    @State(Scope.Thread)
    public static class Restored {
        private final DesignStudy study = new Studies()
                .design(Schemes.forAll(us200Demands(), Protection.RESTORED), List.of(Strategy.FLP), Job.unwatched());
    }

    /** Every service's availability with all double failures, and the worst double cuts. */
    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 5)
    public List<Object> us200Availability(Restored restored) {
        Scenario scenario = restored.study.scenario();
        Design design = restored.study.best();
        return List.of(
                Availability.of(scenario, design, Job.unwatched()),
                Outage.worstDoubles(new FailurePlan(scenario, design), 20, Job.unwatched()));
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public DesignStudy nodes600() {
        return new Studies().design(large, List.of(Strategy.FLP, Strategy.FRP), Job.unwatched());
    }
}
