package org.spanwise.traffic;

import java.util.List;

/**
 * The pooled runs of a simulation: sums over the runs first, ratios after.
 *
 * @param fillAtTarget the share of each link's channels that is lit at the blocking target, in the topology's order
 */
public record Loading(int runs, List<Point> curve, Throughput throughput, double[] fillAtTarget) {
    /**
     * The mean run after a number of requests.
     *
     * @param bbp bandwidth blocking probability: all blocked Gb/s so far over all offered
     * @param bbpCi95 half the width of its confidence interval; NaN from a single run
     * @param meanGsnrDb of the lit channels; NaN while none is lit
     * @param channelsByLevel how many channels are lit at each modulation level, from level 1 at index 0
     */
    public record Point(
            int requests,
            double offeredTbps,
            double bbp,
            double bbpCi95,
            double lineCards,
            double meanGsnrDb,
            List<Double> channelsByLevel) {
        public double carriedTbps() {
            return offeredTbps * (1 - bbp);
        }
    }

    double lastBbp() {
        return curve.get(curve.size() - 1).bbp();
    }
}
