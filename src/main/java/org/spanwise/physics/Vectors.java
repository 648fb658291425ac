package org.spanwise.physics;

import java.util.Arrays;

/** The array loops that the kernels share. */
final class Vectors {
    private Vectors() {}

    /** y += x · column. Summing by columns lets the JIT vectorize; by rows it is five times slower. */
    static void addScaled(double[] y, double[] column, double x) {
        for (int i = 0; i < y.length; i++) {
            y[i] += column[i] * x;
        }
    }

    /**
     * The product of a square matrix, stored by columns, and a vector. With many channels its time is that of reading the matrix, which single precision halves, for an error under 0.0001 dB.
     */
    static double[] multiply(float[][] columns, double[] x) {
        float[] sums = new float[x.length];
        for (int j = 0; j < x.length; j++) {
            addScaled(sums, columns[j], (float) x[j]);
        }
        return widened(sums);
    }

    static double[] widened(float[] x) {
        double[] y = new double[x.length];
        Arrays.setAll(y, i -> x[i]);
        return y;
    }

    /** y += a · b, element by element. */
    static void addProduct(double[] y, double[] a, double[] b) {
        for (int i = 0; i < y.length; i++) {
            y[i] += a[i] * b[i];
        }
    }

    private static void addScaled(float[] y, float[] column, float x) {
        for (int i = 0; i < y.length; i++) {
            y[i] += column[i] * x;
        }
    }

    /** Simpson's weight of one of an odd number of equally spaced samples. */
    static double simpson(int sample, int samples, double step) {
        return step / 3 * (sample == 0 || sample == samples - 1 ? 1 : 2 + 2 * (sample & 1));
    }
}
