package org.spanwise.power;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.InputException;
import org.spanwise.model.NliModel;
import org.spanwise.model.Numbers;
import org.spanwise.model.Objective;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.model.Units;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanSetup;
import org.spanwise.physics.SpanState;
import org.spanwise.power.internal.search.Score;
import org.spanwise.work.Job;

/** FLP or FRP: the multiple of 0.1 dBm, flat at the fiber's start or end, that gives the most capacity. */
record FlatPower(Strategy strategy, Caps caps, BoosterShare booster) implements PowerStrategy {
    private static final double STEPS_PER_DB = 10;
    private static final int SKETCHED_STEPS = 25;
    private static final double LEAST_LAUNCH_DBM = -30;

    @Override
    public SpanResult choose(SpanModel span, Job job) {
        SpanSetup setup = span.setup();
        double toFlatEndDb = strategy == Strategy.FRP ? span.mostFiberLossDb() : 0;
        Map<Integer, SpanState> states = new HashMap<>();
        Map<Integer, StepSearch.Trial> trials = new HashMap<>();
        IntFunction<StepSearch.Trial> trial = step -> trials.computeIfAbsent(step, key -> {
            job.checkCancelled();
            SpanState state = at(span, step / STEPS_PER_DB);
            if (state == null) {
                return StepSearch.Trial.RUNAWAY;
            }
            states.put(step, state);
            return new StepSearch.Trial(capacity(state), (caps.excessDb(state) - Caps.ROUNDING_DB) * STEPS_PER_DB);
        });
        int peak = new StepSearch(trial)
                .best(steps(guessDbm(setup) - toFlatEndDb), steps(LEAST_LAUNCH_DBM - toFlatEndDb))
                .orElseThrow(() -> unmet(setup));
        int step = setup.amplifiers().stream().anyMatch(model -> model.types().size() > 1)
                ? higherPeak(span, peak, states, trial)
                : peak;
        SpanState best = Objects.requireNonNull(states.get(step));
        SpanState above = states.get(step + 1);
        Cap cap = above == null ? Cap.CHANNEL : capacity(above) > capacity(best) ? caps.reached(above, 0) : Cap.NONE;
        return new SpanResult(strategy, step / STEPS_PER_DB, cap, best);
    }

    /** Another type of amplifier may make a higher peak nearby. It is sketched, and then climbed on the real span. */
    private int higherPeak(
            SpanModel span, int peak, Map<Integer, SpanState> states, IntFunction<StepSearch.Trial> trial) {
        SpanState lower = states.get(peak - 1);
        if (lower == null) {
            return peak;
        }
        BandSketch sketch = new BandSketch(
                span.amplifier(), Objects.requireNonNull(states.get(peak)), lower, 1 / STEPS_PER_DB, booster);
        double[] sketched = IntStream.rangeClosed(-SKETCHED_STEPS, SKETCHED_STEPS)
                .mapToDouble(sketch::capacity)
                .toArray();
        int top = SKETCHED_STEPS;
        for (int n = 0; n < sketched.length; n++) {
            top = sketched[n] > sketched[top] ? n : top;
        }
        // With no dip on the way, the sketch only disagrees about where the same peak lies.
        int way = Integer.signum(top - SKETCHED_STEPS);
        if (IntStream.range(0, Math.abs(top - SKETCHED_STEPS))
                .allMatch(n -> sketched[SKETCHED_STEPS + (n + 1) * way] > sketched[SKETCHED_STEPS + n * way])) {
            return peak;
        }
        IntToDoubleFunction value =
                step -> trial.apply(step).excess() <= 0 ? trial.apply(step).value() : Double.NEGATIVE_INFINITY;
        int other = peak + top - SKETCHED_STEPS;
        for (int side : new int[] {-1, 1}) {
            while (value.applyAsDouble(other + side) > value.applyAsDouble(other)) {
                other += side;
            }
        }
        return value.applyAsDouble(other) > value.applyAsDouble(peak) ? other : peak;
    }

    @Nullable
    SpanState at(SpanModel span, double powerDbm) {
        return strategy == Strategy.FRP ? span.receiveFlat(powerDbm) : span.launchFlat(powerDbm);
    }

    private double capacity(SpanState state) {
        return new Score(Objective.CAPACITY, 0).of(state, booster);
    }

    private static int steps(double db) {
        return (int) Math.round(db * STEPS_PER_DB);
    }

    /** Only a start: the best launch power grows as the cube root of the amplifier's noise, and so of the loss. */
    private double guessDbm(SpanSetup setup) {
        double unlimited =
                setup.totalLossDb() / 3 - 4.5 + Units.toDb(setup.channels().symbolRateGbd() / 64);
        // Under FRP, Raman scattering puts the strongest channel some dB above what the loss alone asks for.
        return strategy == Strategy.FRP
                ? Math.min(unlimited + 1.5, caps.channelDbm() - 3.5)
                : Math.min(unlimited + flatLaunchShiftDb(setup, unlimited), caps.channelDbm());
    }

    /**
     * A rule of thumb that halves the trials. Raman scattering lowers the optimum, and grows with the total power times the
     * comb's width; the {@code span} setting finds less NLI than the others. Pumps and amplifier types move it their own way.
     */
    private static double flatLaunchShiftDb(SpanSetup setup, double guessDbm) {
        if (setup.pumped()
                || !setup.amplifiers().stream().allMatch(model -> model.types().isEmpty())) {
            return 0;
        }
        ChannelPlan plan = setup.channels();
        double wattsThz = plan.size() * Units.toWatts(guessDbm) * (plan.upperEdgeThz() - plan.frequencyThz(0));
        return (setup.nli() == NliModel.SPAN ? 0.8 : 0) - Math.min(3, 0.1 * Math.pow(wattsThz, 1.28));
    }

    private InputException unmet(SpanSetup setup) {
        Setting limit = caps.bandOutputDbm() == Setting.NONE ? Setting.MAX_POWER_DBM : Setting.OUTPUT_LIMIT_DBM;
        return new InputException("No " + strategy.label() + " power from " + Numbers.plain(LEAST_LAUNCH_DBM)
                + " dBm up meets the caps on a span of "
                + Numbers.fixed(setup.lengthKm(), 1) + " km. Raise the setting \""
                + limit.quantity().label() + "\" ("
                + limit.quantity().range() + ").");
    }
}
