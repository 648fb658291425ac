package org.spanwise.traffic;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.spanwise.model.Settings;
import org.spanwise.network.Seeds;
import org.spanwise.work.Job;

/**
 * The throughput of traffic that never leaves, without its curve. The runs are those of the whole {@link Simulation}, but
 * end just past the blocking target and count only what is offered and blocked. A batch that falls short of the target
 * is run again for longer, so where the runs end does not change the result. Every pair with traffic must be servable.
 */
record FillToTarget(
        PathTable table, Supplier<Spectrum> spectra, Requests requests, Settings settings, Pooling pooling) {
    /** A pilot's load at the target is within some 4% of a batch's. */
    private static final double MARGIN = 1.07;

    /**
     * Empty if the runs together are still under the target after {@code mostRequests}.
     *
     * @param runs at least one for each batch
     * @param mostRequests the length of the whole simulation's runs, which sets the points that it is read between
     * @param likelyRequests about how many reach the target
     */
    Optional<Throughput> throughput(int runs, int mostRequests, int likelyRequests, Job job) {
        Tally tally = new Tally(table, mostRequests);
        int[] all = Tally.allBatches();
        int points = Math.min(tally.points, (int) (MARGIN * likelyRequests / tally.requestsPerPoint) + 1);
        load(tally, all, runs, points, job);
        while (!pooling.reachesTarget(tally, all, points)) {
            if (points == tally.points) {
                return Optional.empty();
            }
            points = further(points, tally);
            load(tally, all, runs, points, job);
        }
        for (int[] late = late(tally, all, points); late.length > 0 && points < tally.points; ) {
            points = further(points, tally);
            load(tally, late, runs, points, job);
            late = late(tally, late, points);
        }
        return Optional.of(pooling.throughput(tally));
    }

    private static int further(int points, Tally tally) {
        return Math.min(tally.points, points + points / 8 + 1);
    }

    private int[] late(Tally tally, int[] batches, int points) {
        return Arrays.stream(batches)
                .filter(batch -> !pooling.reachesTarget(tally, new int[] {batch}, points))
                .toArray();
    }

    /** Replaces what the tally has of these batches. */
    private void load(Tally tally, int[] batches, int runs, int points, Job job) {
        AtomicInteger next = new AtomicInteger();
        job.inParallel(batches.length, () -> {
            Spectrum spectrum = spectra.get();
            for (int n = next.getAndIncrement(); n < batches.length; n = next.getAndIncrement()) {
                int batch = batches[n];
                tally.runs[batch] = 0;
                Arrays.fill(tally.offeredMbps[batch], 0);
                Arrays.fill(tally.blockedMbps[batch], 0);
                for (int run = batch; run < runs; run += Tally.BATCHES) {
                    tally.runs[batch]++;
                    load(run, points, spectrum, tally, job);
                }
            }
        });
    }

    private void load(int run, int points, Spectrum spectrum, Tally tally, Job job) {
        SplittableRandom random = Seeds.stream(settings, Seeds.Use.REQUESTS, run);
        long[] offeredMbps = tally.offeredMbps[run % Tally.BATCHES];
        long[] blockedMbps = tally.blockedMbps[run % Tally.BATCHES];
        spectrum.clear();
        int point = 0;
        int toNextPoint = tally.requestsPerPoint;
        while (point < points) {
            long draw = random.nextLong();
            long mbps = requests.mbps(draw);
            offeredMbps[point] += mbps;
            if (spectrum.place(requests.pair(draw), mbps) == Spectrum.BLOCKED) {
                blockedMbps[point] += mbps;
            }
            if (--toNextPoint == 0) {
                job.checkCancelled();
                toNextPoint = tally.requestsPerPoint;
                point++;
            }
        }
    }
}
