package org.spanwise.traffic;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * A carried load, or the difference of two, from the pooled runs.
 *
 * @param batchTbps the same figure from each batch of runs alone
 */
public record Throughput(double tbps, List<Double> batchTbps) {
    /** Student's t at 97.5% for 2, 3, ... batches. */
    private static final double[] T = IntStream.range(1, Tally.BATCHES)
            .mapToDouble(freedom -> new TDistribution(freedom).inverseCumulativeProbability(0.975))
            .toArray();

    /** Half the width of the 95% confidence interval; NaN from a single run. */
    public double ci95Tbps() {
        return halfWidth95(batchTbps.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The difference, paired batch by batch where both have as many: the same seed gives them the same requests. */
    public Throughput minus(Throughput other) {
        return new Throughput(
                tbps - other.tbps,
                IntStream.range(0, Math.min(batchTbps.size(), other.batchTbps.size()))
                        .mapToObj(batch -> batchTbps.get(batch) - other.batchTbps.get(batch))
                        .toList());
    }

    /** For a difference: whether it exceeds its confidence interval. */
    public boolean beyondNoise() {
        return Math.abs(tbps) > ci95Tbps();
    }

    static double halfWidth95(double[] batches) {
        return batches.length < 2
                ? Double.NaN
                : T[batches.length - 2] * Math.sqrt(StatUtils.variance(batches) / batches.length);
    }
}
