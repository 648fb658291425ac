package org.spanwise.power;

import java.util.Arrays;
import java.util.function.Function;

/**
 * A cheap stand-in for a span near one launch profile: ln ASE and ln NLI of every channel, each linear in the knots. The
 * sum of the two exponentials has the curvature that decides the optimum, which a plain gradient lacks.
 */
final class LocalModel {
    /** Large against the solver's own steps in its results, small against the objective's curvature. */
    private static final double PROBE_DB = 0.05;

    /** Each channel's noise ratios at one profile. */
    record Noise(double[] ase, double[] nli) {
        double[] total() {
            double[] total = new double[ase.length];
            Arrays.setAll(total, i -> ase[i] + nli[i]);
            return total;
        }
    }

    private final double[] center;
    private final Noise atCenter;
    private final double[][] aseSlopes;
    private final double[][] nliSlopes;

    /** Takes one evaluation of the span for each knot. */
    LocalModel(double[] center, Noise atCenter, Function<double[], Noise> span) {
        this.center = center;
        this.atCenter = atCenter;
        aseSlopes = new double[center.length][atCenter.ase.length];
        nliSlopes = new double[center.length][atCenter.ase.length];
        for (int k = 0; k < center.length; k++) {
            double[] moved = center.clone();
            moved[k] -= PROBE_DB;
            Noise probe = span.apply(moved);
            Arrays.setAll(aseSlopes[k], i -> Math.log(atCenter.ase[i] / probe.ase[i]) / PROBE_DB);
            Arrays.setAll(nliSlopes[k], i -> Math.log(atCenter.nli[i] / probe.nli[i]) / PROBE_DB);
        }
    }

    /** The score at these knots; its gradient is written to {@code gradient}. */
    double score(Score score, double[] knotsDbm, double[] gradient) {
        Noise noise = new Noise(predict(atCenter.ase, aseSlopes, knotsDbm), predict(atCenter.nli, nliSlopes, knotsDbm));
        double[] slopes = new double[noise.ase.length];
        double value = score.of(noise.total(), slopes);
        for (int k = 0; k < gradient.length; k++) {
            double sum = 0;
            for (int i = 0; i < slopes.length; i++) {
                sum += slopes[i] * (noise.ase[i] * aseSlopes[k][i] + noise.nli[i] * nliSlopes[k][i]);
            }
            gradient[k] = sum;
        }
        return value;
    }

    private double[] predict(double[] base, double[][] slopes, double[] knotsDbm) {
        double[] change = new double[base.length];
        for (int k = 0; k < center.length; k++) {
            double moveDb = knotsDbm[k] - center[k];
            double[] column = slopes[k];
            for (int i = 0; i < change.length; i++) {
                change[i] += column[i] * moveDb;
            }
        }
        Arrays.setAll(change, i -> base[i] * Math.exp(change[i]));
        return change;
    }
}
