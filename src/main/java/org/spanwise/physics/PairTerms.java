package org.spanwise.physics;

import java.util.Arrays;

/** What the {@link GnIntegral} needs of each pair of channels. Matrices are by source j, then victim i, and 0 where i = j. */
final class PairTerms {
    private static final int FARTHEST_LISTED = 32;

    /** Far from its source, channel i's NLI ratio is Pj² · (Rj(0) · {@code ofEnergy} + Rj′(0) · {@code ofSlope}). */
    final float[][] ofEnergy;

    final float[][] ofSlope;
    /** v, in 1/m; infinite where i = j. */
    final float[][] lowRate;
    /** The least of each source's {@link #lowRate}. */
    final double[] leastRate;
    /** By source, then n: the least {@link #lowRate} of the victims that lie more than n channels away. */
    private final float[][] leastBeyond;
    /** u where i = j. */
    final double[] selfRate;
    /** Channel i's NLI ratio from itself is Pi² · Fi(u) times this. */
    final double[] ofSelf;

    PairTerms(SpanCoefficients medium) {
        int size = medium.size;
        ofEnergy = new float[size][size];
        ofSlope = new float[size][size];
        lowRate = new float[size][size];
        leastRate = new double[size];
        selfRate = new double[size];
        ofSelf = new double[size];
        Arrays.fill(leastRate, Double.POSITIVE_INFINITY);
        double half = medium.symbolRateHz / 2;
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < size; i++) {
                double b = 4 * Math.PI * Math.PI * medium.beta(medium.frequencyHz[i], medium.frequencyHz[j]);
                double offsetHz = Math.abs(medium.frequencyHz[i] - medium.frequencyHz[j]);
                double u = b * half * (offsetHz + half);
                double v = b * half * (offsetHz - half);
                // Twice ψ for another channel; for its own, F(u) − F(−u) is twice F(u).
                double weight = 2 * medium.kerr(i, j) * 4 / b;
                if (i == j) {
                    selfRate[j] = u;
                    ofSelf[j] = weight;
                    lowRate[j][i] = Float.POSITIVE_INFINITY;
                } else {
                    ofEnergy[j][i] = (float) (weight * Math.PI / 2 * Math.log(u / v));
                    ofSlope[j][i] = (float) (weight * (1 / v - 1 / u));
                    lowRate[j][i] = (float) v;
                    leastRate[j] = Math.min(leastRate[j], v);
                }
            }
        }
        leastBeyond = new float[size][];
        Arrays.setAll(leastBeyond, j -> leastBeyond(lowRate[j], j));
    }

    private static float[] leastBeyond(float[] rates, int source) {
        float[] least = new float[Math.min(rates.length, FARTHEST_LISTED)];
        float soFar = Float.POSITIVE_INFINITY;
        for (int away = rates.length - 1; away >= 0; away--) {
            if (away < least.length) {
                least[away] = soFar;
            }
            soFar = source < away ? soFar : Math.min(soFar, rates[source - away]);
            soFar = source + away >= rates.length ? soFar : Math.min(soFar, rates[source + away]);
        }
        return least;
    }

    /** No victim whose {@link #lowRate} is under this one lies more than so many channels from the source. */
    int reach(int source, double rate) {
        float[] least = leastBeyond[source];
        for (int away = 0; away < least.length; away++) {
            if (least[away] >= rate) {
                return away;
            }
        }
        return lowRate.length;
    }
}
