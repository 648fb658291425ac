package org.spanwise.power;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spanwise.model.Objective;
import org.spanwise.model.Strategy;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanState;
import org.spanwise.work.Job;

/**
 * A smooth launch profile by a trust-region method: fit a {@link LocalModel}, climb it, keep the move if the real span
 * agrees, and repeat. It starts from the better of FLP and FRP and never ends below it, so it needs no warm start and
 * depends on nothing that was computed before.
 */
record ShapedPower(Caps caps, Objective objective, BoosterShare booster) implements PowerStrategy {
    private static final int MAX_ROUNDS = 12;
    private static final double FIRST_RADIUS_DB = 3;
    private static final double LEAST_RADIUS_DB = 0.05;
    /** A gain in nepers that no longer matters: 0.001 dB. */
    private static final double SETTLED = 2.3e-4;

    private static final double FIRST_SOFTNESS = 0.08;
    private static final double LAST_SOFTNESS = 0.005;
    private static final double ON_CAP_DB = 0.01;

    @Override
    public SpanResult choose(SpanModel span, Job job) {
        Comparator<SpanState> byScore = Comparator.comparingDouble(
                state -> new Score(objective, 0).of(booster.noise(state).total()));
        SpanResult flat = Stream.of(Strategy.FLP, Strategy.FRP)
                .map(strategy -> new FlatPower(strategy, caps, booster).choose(span, job))
                .max(Comparator.comparing(SpanResult::state, byScore))
                .orElseThrow();
        SpanState shaped = refine(span, flat.state(), job);
        boolean better = byScore.compare(shaped, flat.state()) > 0 && caps.excessDb(shaped) <= ON_CAP_DB;
        SpanState best = better ? shaped : flat.state();
        return new SpanResult(
                Strategy.SHAPED,
                Arrays.stream(best.launchDbm()).average().orElseThrow(),
                better ? caps.reached(shaped, ON_CAP_DB) : flat.cap(),
                best);
    }

    private SpanState refine(SpanModel span, SpanState start, Job job) {
        Knots knots = new Knots(start, caps);
        Function<double[], SpanState> evaluate = knotsDbm -> {
            job.checkCancelled();
            return span.launch(knots.launchW(knotsDbm));
        };
        double[] at = knots.sample(start.launchDbm());
        SpanState state = evaluate.apply(at);
        double radiusDb = FIRST_RADIUS_DB;
        double softness = objective == Objective.CAPACITY ? LAST_SOFTNESS : FIRST_SOFTNESS;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Score score = new Score(objective, softness);
            LocalModel.Noise here = booster.noise(state);
            LocalModel model = new LocalModel(
                    at,
                    here,
                    LocalModel.around(at).map(evaluate).map(booster::noise).toList());
            double gain = 0;
            for (double tryDb = radiusDb; gain <= 0 && tryDb >= LEAST_RADIUS_DB; tryDb /= 3) {
                double[] next = climb(model, score, knots, at, tryDb);
                SpanState tried = evaluate.apply(next);
                gain = score.of(booster.noise(tried).total()) - score.of(here.total());
                if (gain > 0) {
                    at = next;
                    state = tried;
                    radiusDb = Math.min(FIRST_RADIUS_DB, 1.5 * tryDb);
                }
            }
            if (gain < SETTLED && softness <= LAST_SOFTNESS) {
                break;
            }
            softness = Math.max(LAST_SOFTNESS, softness / 2);
        }
        return state;
    }

    private static double[] climb(LocalModel model, Score score, Knots knots, double[] center, double radiusDb) {
        return ProjectedGradient.climb(
                (point, gradient) -> model.score(score, point, gradient),
                (wanted, current) -> knots.project(wanted, current, center, radiusDb),
                center);
    }
}
