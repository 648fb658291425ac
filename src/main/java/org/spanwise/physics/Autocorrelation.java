package org.spanwise.physics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.special.Gamma;

/**
 * R(τ) = ∫ p(z) p(z + τ) dz of each sampled power profile, as a sum of ramps: R(τ) = Σk bend_k · max(τk − τ, 0).
 *
 * @param lagsM the τk, from 0 to the fiber's length
 * @param bends by lag, then by profile
 * @param energyM R(0), by profile
 * @param slope R′(0) = −(p(0)² + p(L)²)/2
 */
record Autocorrelation(double[] lagsM, double[][] bends, double[] energyM, double[] slope) {
    /** Past this many samples the lags thin out, by one sample more for each so many. */
    private static final int DENSE_LAGS = 16;

    static Autocorrelation of(Propagation along) {
        double[][] ln = along.lnPower();
        int last = ln.length - 1;
        double[][] p = new double[ln.length][ln[0].length];
        double[][] ends = new double[ln.length][];
        for (int s = 0; s <= last; s++) {
            for (int k = 0; k < p[s].length; k++) {
                p[s][k] = Math.exp(ln[s][k]);
            }
            ends[s] = perSample(ln, s);
        }
        int[] lags = IntStream.concat(
                        IntStream.iterate(0, lag -> lag < last, lag -> lag + 1 + lag / DENSE_LAGS), IntStream.of(last))
                .toArray();
        double[] lagsM =
                Arrays.stream(lags).mapToDouble(lag -> lag * along.stepM()).toArray();
        double[][] values = new double[lags.length][];
        Arrays.setAll(values, n -> at(lags[n], p, ends, along.stepM()));
        // Chords lie above a curve by h² R″ / 12 on average, so their ends are lowered by as much.
        double[][] rough = bends(lagsM, values);
        for (int n = 1; n < lags.length - 1; n++) {
            Vectors.addScaled(values[n], rough[n], -(lagsM[n + 1] - lagsM[n - 1]) / 24);
        }
        double[] slope = new double[p[0].length];
        Arrays.setAll(slope, k -> -(1 + p[last][k] * p[last][k]) / 2);
        return new Autocorrelation(lagsM, bends(lagsM, values), values[0], slope);
    }

    /** The change of ln p in one sample, to second order. */
    private static double[] perSample(double[][] ln, int s) {
        int middle = Math.max(1, Math.min(ln.length - 2, s));
        double[] change = new double[ln[s].length];
        Vectors.addScaled(change, ln[middle + 1], s - middle + 0.5);
        Vectors.addScaled(change, ln[middle], -2.0 * (s - middle));
        Vectors.addScaled(change, ln[middle - 1], s - middle - 0.5);
        return change;
    }

    /** The trapezoid rule with Euler and Maclaurin's correction at both ends. */
    private static double[] at(int lag, double[][] p, double[][] change, double stepM) {
        int last = p.length - 1;
        double[] sum = new double[p[0].length];
        if (lag == last) {
            return sum;
        }
        for (int s = 1; s + lag < last; s++) {
            Vectors.addProduct(sum, p[s], p[s + lag]);
        }
        for (int k = 0; k < sum.length; k++) {
            double first = p[lag][k] * (0.5 + (change[0][k] + change[lag][k]) / 12);
            double end = p[last - lag][k] * p[last][k] * (0.5 - (change[last - lag][k] + change[last][k]) / 12);
            sum[k] = stepM * (sum[k] + Math.max(first, 0) + Math.max(end, 0));
        }
        return sum;
    }

    /** How much the slope grows at each lag but the first. */
    private static double[][] bends(double[] lagsM, double[][] values) {
        double[][] bends = new double[values.length][values[0].length];
        for (int n = 1; n < values.length; n++) {
            double[] fall = values[n - 1].clone();
            Vectors.addScaled(fall, values[n], -1);
            Vectors.addScaled(bends[n], fall, 1 / (lagsM[n] - lagsM[n - 1]));
            Vectors.addScaled(bends[n - 1], fall, -1 / (lagsM[n] - lagsM[n - 1]));
        }
        return bends;
    }

    /** F(a) = ∫ R(τ) Si(aτ)/τ dτ of each profile. Each ramp is integrated exactly, however fast Si swings. */
    double[] sineTransform(double ratePerMeter) {
        double[] sum = new double[energyM.length];
        for (int n = 1; n < lagsM.length; n++) {
            Vectors.addScaled(sum, bends[n], lagsM[n] * ramp(ratePerMeter * lagsM[n]));
        }
        return sum;
    }

    /** ∫ (1 − t) Si(xt)/t dt from 0 to 1, by its power series, and for large x by the asymptotic one. */
    private static double ramp(double x) {
        if (x > 16) {
            return Math.PI / 2 * (Math.log(x) + Gamma.GAMMA - 1) + 1 / x + Math.cos(x) / (x * x * x);
        }
        double sum = 0;
        double term = x;
        for (double n = 1; Math.abs(term) > 1e-7 * x; n += 2) {
            sum += term / (n * n * (n + 1));
            term *= -x * x / ((n + 1) * (n + 2));
        }
        return sum;
    }
}
