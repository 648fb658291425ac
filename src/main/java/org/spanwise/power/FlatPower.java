package org.spanwise.power;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.model.Units;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanSetup;
import org.spanwise.physics.SpanState;
import org.spanwise.work.Job;

/** FLP or FRP: the multiple of 0.1 dBm, flat at the fiber's start or end, that gives the most capacity. */
record FlatPower(Strategy strategy, Caps caps) implements PowerStrategy {
    private static final double STEPS_PER_DB = 10;
    private static final double LEAST_LAUNCH_DBM = -30;

    @Override
    public SpanResult choose(SpanModel span, Job job) {
        SpanSetup setup = span.setup();
        double lossDb = Arrays.stream(setup.channels().frequenciesThz())
                .map(thz -> setup.dbPerKm(Units.toNm(thz)) * setup.lengthKm())
                .max()
                .orElseThrow();
        double toFlatEndDb = strategy == Strategy.FRP ? lossDb : 0;
        Map<Integer, SpanState> states = new HashMap<>();
        StepSearch search = new StepSearch(step -> {
            job.checkCancelled();
            SpanState state = at(span, step / STEPS_PER_DB);
            if (state == null) {
                return StepSearch.Trial.RUNAWAY;
            }
            states.put(step, state);
            return new StepSearch.Trial(state.capacityTbps(), (caps.excessDb(state) - Caps.ROUNDING_DB) * STEPS_PER_DB);
        });
        int step = search.best(steps(guessDbm(setup) - toFlatEndDb), steps(LEAST_LAUNCH_DBM - toFlatEndDb))
                .orElseThrow(() -> unmet(setup));
        SpanState best = Objects.requireNonNull(states.get(step));
        SpanState above = states.get(step + 1);
        Cap cap = above == null
                ? Cap.CHANNEL
                : above.capacityTbps() > best.capacityTbps() ? caps.reached(above, 0) : Cap.NONE;
        return new SpanResult(strategy, step / STEPS_PER_DB, cap, best);
    }

    @Nullable
    SpanState at(SpanModel span, double powerDbm) {
        return strategy == Strategy.FRP ? span.receiveFlat(powerDbm) : span.launchFlat(powerDbm);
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
                : Math.min(unlimited, caps.channelDbm());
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
