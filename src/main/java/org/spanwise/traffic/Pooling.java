package org.spanwise.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a {@link Tally} into curves and a throughput.
 *
 * @param target the blocking at which throughput is read
 * @param unservableShare the blocking that there is from the first request on
 * @param lastBbp the curve ends at the first point past the target with more blocking than this
 */
record Pooling(double target, double unservableShare, double lastBbp) {

    /** Offered and blocked load of the mean run; index 0 is the empty network. */
    private record Load(double[] offeredTbps, double[] blockedTbps) {
        static Load of(Tally tally, int[] batches) {
            long[] offeredMbps = new long[tally.points];
            long[] blockedMbps = new long[tally.points];
            int runs = 0;
            for (int batch : batches) {
                Tally.add(offeredMbps, tally.offeredMbps[batch]);
                Tally.add(blockedMbps, tally.blockedMbps[batch]);
                runs += tally.runs[batch];
            }
            return new Load(cumulative(offeredMbps, runs), cumulative(blockedMbps, runs));
        }

        private static double[] cumulative(long[] mbps, int runs) {
            double[] tbps = new double[mbps.length + 1];
            long sum = 0;
            for (int point = 0; point < mbps.length; point++) {
                sum += mbps[point];
                tbps[point + 1] = sum / PathTable.MBPS_PER_TBPS / runs;
            }
            return tbps;
        }

        double bbp(int at) {
            return at == 0 ? 0 : blockedTbps[at] / offeredTbps[at];
        }

        double carriedTbps(int at) {
            return offeredTbps[at] - blockedTbps[at];
        }
    }

    Loading pool(Tally tally, PathTable table) {
        int runs = tally.totalRuns();
        List<Load> batches = batches(tally);
        Load all = Load.of(tally, Tally.allBatches());
        int under = lastUnderTarget(all);
        // With no throughput there is no load at the target, and the end of the curve is shown instead.
        int points = unservableShare >= target ? tally.points : Math.min(under + 1, tally.points);
        Throughput throughput = throughput(all, batches);
        List<Loading.Point> curve = curve(tally, all, batches, under);
        Loading.Point atTarget = Loading.nearest(curve, throughput.tbps());
        return new Loading(
                runs,
                curve,
                throughput,
                sum(tally.fill, points, (double) runs * table.slots),
                atTarget,
                table.regenerators(sum(tally.siteCards, atTarget.requests() / tally.requestsPerPoint, runs)));
    }

    /** With no unservable traffic, it reads each batch only as far as the target, and all of them as far as their sum's. */
    Throughput throughput(Tally tally) {
        return throughput(Load.of(tally, Tally.allBatches()), batches(tally));
    }

    private Throughput throughput(Load all, List<Load> batches) {
        return new Throughput(
                throughputTbps(all), batches.stream().map(this::throughputTbps).toList());
    }

    /** Whether the blocking of these batches together reaches the target within the first points. */
    boolean reachesTarget(Tally tally, int[] batches, int points) {
        return lastUnderTarget(Load.of(tally, batches)) < points;
    }

    private static List<Load> batches(Tally tally) {
        return IntStream.range(0, Tally.BATCHES)
                .filter(batch -> tally.runs[batch] > 0)
                .mapToObj(batch -> Load.of(tally, new int[] {batch}))
                .toList();
    }

    private static double[] sum(int[][] byPoint, int points, double divisor) {
        double[] sum = new double[byPoint[0].length];
        for (int point = 0; point < points; point++) {
            for (int n = 0; n < sum.length; n++) {
                sum[n] += byPoint[point][n] / divisor;
            }
        }
        return sum;
    }

    private List<Loading.Point> curve(Tally tally, Load all, List<Load> batches, int under) {
        List<Loading.Point> curve = new ArrayList<>();
        double runs = tally.totalRuns();
        long[] levels = new long[tally.levels[0].length];
        long gsnr = 0;
        long siteCards = 0;
        for (int point = 0; point < tally.points; point++) {
            int at = point + 1;
            Tally.add(levels, tally.levels[point]);
            gsnr += tally.gsnr[point];
            siteCards += Arrays.stream(tally.siteCards[point]).asLongStream().sum();
            long lit = Arrays.stream(levels).sum();
            curve.add(new Loading.Point(
                    at * tally.requestsPerPoint,
                    all.offeredTbps[at],
                    all.bbp(at),
                    Throughput.halfWidth95(
                            batches.stream().mapToDouble(batch -> batch.bbp(at)).toArray()),
                    2 * lit / runs,
                    gsnr / PathTable.UNITS_PER_DB / lit,
                    Arrays.stream(levels)
                            .skip(1)
                            .mapToObj(count -> count / runs)
                            .toList(),
                    (double) siteCards / runs,
                    0));
            if (at > under && all.bbp(at) > lastBbp && (unservableShare == 0 || staysPastEnd(all, at))) {
                break;
            }
        }
        return List.copyOf(curve);
    }

    private boolean staysPastEnd(Load load, int from) {
        return IntStream.range(from, load.offeredTbps.length).allMatch(at -> load.bbp(at) > lastBbp);
    }

    /** Interpolated between the two points on either side of the target. */
    private double throughputTbps(Load load) {
        if (unservableShare >= target) {
            return 0;
        }
        int under = lastUnderTarget(load);
        if (under == load.offeredTbps.length - 1) {
            return load.carriedTbps(under);
        }
        double share = (target - load.bbp(under)) / (load.bbp(under + 1) - load.bbp(under));
        return load.carriedTbps(under) + share * (load.carriedTbps(under + 1) - load.carriedTbps(under));
    }

    /**
     * The point before blocking first reaches the target. Unservable pairs make the blocking of the first few requests
     * jump about, so with any of them it is the point after which blocking stays at the target or above.
     */
    private int lastUnderTarget(Load load) {
        int under = 0;
        for (int at = 1; at < load.offeredTbps.length; at++) {
            if (load.bbp(at) < target) {
                under = at;
            } else if (unservableShare == 0) {
                break;
            }
        }
        return under;
    }
}
