package org.spanwise.design;

import java.util.Arrays;
import org.hipparchus.util.ArithmeticUtils;

/** The least weight of carriers whose rates add up to at least a given one: an unbounded knapsack, by dynamic programming. */
final class Cover {
    /** Past this many of the fastest carriers, the rest is made of those that weigh least for their rate. */
    private static final int EXACT_CARRIERS = 16;

    private final long unitGbps;
    private final double[] least;
    private int thriftyUnits = 1;
    private double thriftyWeight = Double.POSITIVE_INFINITY;

    /** @param weights of one carrier of each rate; infinite where there is none */
    Cover(Ground ground, double[] weights, double mostGbps) {
        long unit = 0;
        for (int rate = 0; rate < weights.length; rate++) {
            unit = ArithmeticUtils.gcd(unit, (long) ground.gbps(rate));
        }
        unitGbps = unit;
        least = new double[1 + (int) Math.min(units(mostGbps), EXACT_CARRIERS * ground.gbps(0) / unit)];
        Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
        for (int rate = 0; rate < weights.length; rate++) {
            int size = (int) (ground.gbps(rate) / unit);
            for (int units = 1; units < least.length; units++) {
                least[units] = Math.min(least[units], weights[rate] + least[Math.max(0, units - size)]);
            }
            if (weights[rate] / size < thriftyWeight / thriftyUnits) {
                thriftyUnits = size;
                thriftyWeight = weights[rate];
            }
        }
    }

    private double units(double gbps) {
        return Math.max(0, Math.ceil(gbps / unitGbps - 1e-9));
    }

    /** For no more than the rate that it was made for. */
    double of(double gbps) {
        double units = units(gbps);
        if (units < least.length) {
            return least[(int) units];
        }
        double more = Math.ceil((units - least.length + 1) / thriftyUnits);
        return more * thriftyWeight + least[(int) Math.max(0, units - more * thriftyUnits)];
    }
}
