package org.spanwise.power;

import java.util.function.BinaryOperator;
import java.util.function.ToDoubleBiFunction;

/** Climbs a {@link LocalModel} within the caps and a trust radius, with Barzilai-Borwein step lengths. */
final class ProjectedGradient {
    private static final int MAX_TRIALS = 150;
    private static final double SETTLED_DB = 2e-4;
    private static final double FIRST_STEP = 50;
    private static final double LONGEST_STEP = 1e4;

    private ProjectedGradient() {}

    /**
     * @param height at a point; it writes its gradient to the second array
     * @param allowed the allowed point nearest to a wanted one, given the current one
     */
    static double[] climb(
            ToDoubleBiFunction<double[], double[]> height, BinaryOperator<double[]> allowed, double[] center) {
        double[] at = center;
        double[] gradient = new double[at.length];
        double value = height.applyAsDouble(at, gradient);
        double step = FIRST_STEP;
        for (int trial = 0; trial < MAX_TRIALS; trial++) {
            double[] wanted = at.clone();
            for (int k = 0; k < wanted.length; k++) {
                wanted[k] += step * gradient[k];
            }
            double[] next = allowed.apply(wanted, at);
            double[] nextGradient = new double[at.length];
            double nextValue = height.applyAsDouble(next, nextGradient);
            double moved = 0;
            double bend = 0;
            for (int k = 0; k < at.length; k++) {
                moved += (next[k] - at[k]) * (next[k] - at[k]);
                bend += (next[k] - at[k]) * (gradient[k] - nextGradient[k]);
            }
            if (moved < SETTLED_DB * SETTLED_DB) {
                break;
            }
            if (nextValue > value) {
                at = next;
                gradient = nextGradient;
                value = nextValue;
                step = bend > 0 ? Math.min(moved / bend, LONGEST_STEP) : LONGEST_STEP;
            } else {
                step /= 3;
            }
        }
        return at;
    }
}
