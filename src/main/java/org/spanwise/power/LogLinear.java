package org.spanwise.power;

import java.util.Arrays;
import java.util.List;

/** A positive number for each channel, whose logarithm is taken as linear in some variables near one point. */
final class LogLinear {
    private final double[] center;
    private final double[] atCenter;
    private final double[][] slopes;

    /** @param probes the numbers with each variable in turn lowered by {@link LocalModel#PROBE} */
    LogLinear(double[] center, double[] atCenter, List<double[]> probes) {
        this.center = center;
        this.atCenter = atCenter;
        slopes = new double[center.length][atCenter.length];
        for (int k = 0; k < center.length; k++) {
            double[] probe = probes.get(k);
            Arrays.setAll(slopes[k], i -> Math.log(atCenter[i] / probe[i]) / LocalModel.PROBE);
        }
    }

    double[] at(double[] point) {
        double[] change = new double[atCenter.length];
        for (int k = 0; k < center.length; k++) {
            double move = point[k] - center[k];
            double[] column = slopes[k];
            for (int i = 0; i < change.length; i++) {
                change[i] += column[i] * move;
            }
        }
        Arrays.setAll(change, i -> atCenter[i] * Math.exp(change[i]));
        return change;
    }

    /** Adds the gradient of a function of these values, from its slope in each of them. */
    void addGradient(double[] values, double[] byValue, double[] gradient) {
        for (int k = 0; k < gradient.length; k++) {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += byValue[i] * values[i] * slopes[k][i];
            }
            gradient[k] += sum;
        }
    }
}
