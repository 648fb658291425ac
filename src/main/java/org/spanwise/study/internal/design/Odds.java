package org.spanwise.study.internal.design;

import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Design;
import org.spanwise.design.Segment;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.internal.live.Readings;
import org.spanwise.network.internal.calibration.Carriers;
import org.spanwise.network.internal.calibration.PathNoise;
import org.spanwise.study.findings.Finding;

/**
 * How likely a design's segments are to close together. They share the model's errors, so this is counted over seeded draws
 * of those errors, and is no product of their own chances.
 *
 * @param allClose from 0 to 1
 * @param expectedFailing how many do not close, on average
 */
public record Odds(int segments, int draws, double allClose, double expectedFailing) {
    /** Segments times draws, so that a large design is still answered at once. */
    private static final int EFFORT = 60_000;

    private static final int FEWEST_DRAWS = 200;
    private static final int MOST_DRAWS = 4_000;
    /** A segment that is surer than this is not drawn. */
    private static final double CERTAIN = 1 - 1e-6;

    private static final double DOUBTFUL = 0.9;

    private record Known(WeakReference<Design> design, Odds odds) {}

    /** A page asks again for every service that is chosen on it. */
    private static final AtomicReference<@Nullable Known> LAST = new AtomicReference<>();

    /** For a design of this scenario. */
    @SuppressWarnings("ReferenceEquality")
    public static Odds of(Scenario scenario, Design design) {
        Known known = LAST.get();
        if (known == null || known.design.get() != design) {
            known = new Known(new WeakReference<>(design), draw(scenario, design));
            LAST.set(known);
        }
        return known.odds;
    }

    private static Odds draw(Scenario scenario, Design design) {
        Carriers carriers = new Carriers(scenario.settings(), design.quality());
        List<Segment> unsure =
                design.segments().filter(segment -> segment.chance() < CERTAIN).toList();
        List<PathNoise> noises = unsure.stream()
                .map(segment -> worseWay(carriers, scenario, segment))
                .toList();
        int draws = Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, EFFORT / Math.max(1, unsure.size())));
        SplittableRandom seeds = new SplittableRandom((long) scenario.settings().get(Setting.SEED));
        LongFunction<double[]> networks = design.quality().modelError().draws(noises);
        int whole = 0;
        long failing = 0;
        for (int draw = 0; draw < draws; draw++) {
            double[] gainsDb = networks.apply(seeds.nextLong());
            int failed = 0;
            for (int n = 0; n < gainsDb.length; n++) {
                failed += unsure.get(n).marginDb() + gainsDb[n] < 0 ? 1 : 0;
            }
            whole += failed == 0 ? 1 : 0;
            failing += failed;
        }
        return new Odds((int) design.segments().count(), draws, whole / (double) draws, failing / (double) draws);
    }

    private static PathNoise worseWay(Carriers carriers, Scenario scenario, Segment segment) {
        return Stream.of(segment.route(), segment.route().startingAt(segment.to()))
                .map(way -> carriers.noise(
                        way,
                        scenario.settings().band(segment.band()),
                        segment.centerThz(),
                        segment.mode().slotGhz(),
                        segment.mode(),
                        true))
                .max(Comparator.comparingDouble(PathNoise::totalRatio))
                .orElseThrow();
    }

    /** Of the segment that is least sure to close; 1 if there is none. */
    public static double leastChance(Design design) {
        return design.segments().mapToDouble(Segment::chance).min().orElse(1);
    }

    /** Whether a segment may well not close, though the planner has accepted no such risk by stating a confidence. */
    public static boolean isDoubtful(Scenario scenario, Design design) {
        return isDoubtful(scenario, leastChance(design));
    }

    public static boolean isDoubtful(Scenario scenario, double leastChance) {
        return scenario.settings().get(Setting.CONFIDENCE_PERCENT) == Setting.NONE && leastChance < DOUBTFUL;
    }

    /** Rounded down, and never 100. */
    public static int percent(double chance) {
        return (int) Math.min(99, Math.floor(100 * chance + 1e-6));
    }

    public Finding finding(Scenario scenario) {
        double confidence = scenario.settings().get(Setting.CONFIDENCE_PERCENT);
        return new Finding(
                "The chance that " + (segments == 1 ? "its segment closes" : "all " + segments + " segments close")
                        + " is " + (allClose < 0.01 ? "under 1" : percent(allClose)) + "%, and "
                        + Numbers.fixed(expectedFailing, 1) + " are expected not to.",
                List.of(
                        confidence == Setting.NONE
                                ? "No confidence is asked for, so a segment at 0 dB has an even chance."
                                : "The confidence of " + Numbers.plain(confidence)
                                        + "% is for each segment, not for all together.",
                        "That is after aging, from " + draws + " draws of the model's errors "
                                + (Readings.calibrates(scenario) ? "after" : "before") + " calibration."));
    }
}
