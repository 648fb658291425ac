package org.spanwise.traffic;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.spanwise.model.Settings;
import org.spanwise.network.Seeds;
import org.spanwise.work.Job;

/**
 * Blocking at one load of dynamic traffic, by independent replications. The runs advance in rounds of a fixed length, and
 * whether to stop is decided between rounds, so the thread count changes nothing.
 */
final class SteadyState {
    private static final int WARM_UP_HOLDING_TIMES = 10;
    private static final int ROUND_HOLDING_TIMES = 4;
    private static final int SHORTEST_ROUND = 2000;
    /** A run that stopped at its first narrow interval would be biased low, as would one still fragmenting. */
    private static final int FEWEST_ROUNDS = 8;

    private static final int PILOT_RUNS = 4;
    private static final int CANCEL_CHECK_REQUESTS = 20_000;
    /** With no event in n trials, its probability is below 3/n at 95% confidence. */
    private static final int RULE_OF_THREE = 3;

    private final PathTable table;
    private final Supplier<Spectrum> spectra;
    private final Requests requests;
    private final Settings settings;

    /** A point of the curve, with each run's own blocking and the channels that were lit. */
    record Measured(Loading.Point point, double[] runBbp, Census census) {
        double bbp() {
            return point.bbp();
        }
    }

    SteadyState(PathTable table, Supplier<Spectrum> spectra, Requests requests, Settings settings) {
        this.table = table;
        this.spectra = spectra;
        this.requests = requests;
        this.settings = settings;
    }

    /** Until the blocking is known within 10%, or this many requests are counted. */
    Measured measure(double erlang, int mostRequests, Job job) {
        return measure(erlang, Tally.BATCHES, mostRequests, job);
    }

    /** A rough figure, just good enough to tell on which side of {@code near} the blocking lies. */
    double pilotBbp(double erlang, double near, Job job) {
        return measure(erlang, PILOT_RUNS, (int) Math.max(200 / near, PILOT_RUNS * ROUND_HOLDING_TIMES * erlang), job)
                .bbp();
    }

    private Measured measure(double erlang, int count, int mostRequests, Job job) {
        List<DynamicRun> runs = job.quiet()
                .map("", IntStream.range(0, count).boxed().toList(), number -> {
                    DynamicRun run = new DynamicRun(
                            spectra.get(), requests, erlang, Seeds.stream(settings, Seeds.Use.REQUESTS, number));
                    advance(run, (int) Math.ceil(WARM_UP_HOLDING_TIMES * erlang), job);
                    run.startCounting();
                    return run;
                });
        Census census = new Census(table);
        int most = mostRequests / count;
        int length = (int) Math.max(SHORTEST_ROUND, ROUND_HOLDING_TIMES * erlang);
        int counted = 0;
        double[] runBbp;
        do {
            int round = Math.min(most - counted, length);
            runBbp = job
                    .quiet()
                    .map("", runs, run -> {
                        advance(run, round, job);
                        census.add(run);
                        return run.bbp();
                    })
                    .stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            counted += round;
        } while (counted < most
                && (counted < FEWEST_ROUNDS * length
                        || !Loading.Point.isPrecise(StatUtils.mean(runBbp), Throughput.halfWidth95(runBbp))));
        double bbp = StatUtils.mean(runBbp);
        // Requests are blocked in bursts, so a trial is a holding time and not a request; and each run is at least one.
        double trials = count * Math.max(1, counted / Math.max(1, erlang));
        double ci95 = bbp == 0 ? RULE_OF_THREE / trials : Throughput.halfWidth95(runBbp);
        return new Measured(census.point(erlang, offeredTbps(erlang), count * counted, bbp, ci95), runBbp, census);
    }

    private static void advance(DynamicRun run, int arrivals, Job job) {
        for (int left = arrivals; left > 0; left -= CANCEL_CHECK_REQUESTS) {
            job.checkCancelled();
            run.advance(Math.min(left, CANCEL_CHECK_REQUESTS));
        }
    }

    /** By Little's law. */
    double offeredTbps(double erlang) {
        return erlang * requests.meanMbps() / PathTable.MBPS_PER_TBPS;
    }
}
