package org.spanwise.traffic;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The pooled runs of a simulation: sums over the runs first, ratios after.
 *
 * @param fillAtTarget the share of each link's channels that is lit at the blocking target, in the topology's order
 * @param atTarget the network at the throughput, or at the curve's end where that is 0
 * @param regeneratorsAtTarget by the id of each node that has any: its regenerators, each two line cards back to back
 */
public record Loading(
        int runs,
        List<Point> curve,
        Throughput throughput,
        double[] fillAtTarget,
        Point atTarget,
        Map<Integer, Double> regeneratorsAtTarget) {
    /** With no regenerators. */
    public Loading(int runs, List<Point> curve, Throughput throughput, double[] fillAtTarget) {
        this(runs, curve, throughput, fillAtTarget, nearest(curve, throughput.tbps()), Map.of());
    }

    /**
     * The mean run after a number of requests, or under dynamic traffic the mean over time at one load.
     *
     * @param bbp bandwidth blocking probability: all blocked Gb/s so far over all offered
     * @param bbpCi95 half the width of its confidence interval, NaN from a single run; at a steady load at which nothing
     *     was blocked, an upper bound
     * @param meanGsnrDb of the lit channels; NaN while none is lit
     * @param channelsByLevel how many channels are lit at each modulation level, from level 1 at index 0
     * @param regeneratorCards those of the line cards that are in regenerators
     * @param erlang the load; 0 for traffic that never leaves
     */
    public record Point(
            int requests,
            double offeredTbps,
            double bbp,
            double bbpCi95,
            double lineCards,
            double meanGsnrDb,
            List<Double> channelsByLevel,
            double regeneratorCards,
            double erlang) {
        private static final double PRECISION = 0.1;

        /** With no regenerators, for traffic that never leaves. */
        public Point(
                int requests,
                double offeredTbps,
                double bbp,
                double bbpCi95,
                double lineCards,
                double meanGsnrDb,
                List<Double> channelsByLevel) {
            this(requests, offeredTbps, bbp, bbpCi95, lineCards, meanGsnrDb, channelsByLevel, 0, 0);
        }

        public double carriedTbps() {
            return offeredTbps * (1 - bbp);
        }

        /** Whether the interval is within 10% of the blocking. A steady load that is not was stopped by the cap on requests. */
        public boolean precise() {
            return isPrecise(bbp, bbpCi95);
        }

        static boolean isPrecise(double bbp, double ci95) {
            return bbp > 0 && ci95 <= PRECISION * bbp;
        }
    }

    static Point nearest(List<Point> curve, double tbps) {
        return tbps == 0
                ? curve.get(curve.size() - 1)
                : curve.stream()
                        .min(Comparator.comparingDouble(point -> Math.abs(point.carriedTbps() - tbps)))
                        .orElseThrow();
    }

    double lastBbp() {
        return curve.get(curve.size() - 1).bbp();
    }
}
