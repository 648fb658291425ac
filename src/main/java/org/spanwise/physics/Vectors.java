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

    /** Over the length of the first. Four sums, since each must wait for its last addition. */
    static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    /**
     * to = from · exp(rate · distance), in loops that the JIT vectorizes, as it does not Math.exp. The series is positive
     * everywhere, and within 0.0002 dB for exponents up to 1.5.
     */
    static void grow(double[] from, double[] rate, double distance, double[] to) {
        double eighth = distance / 8;
        for (int i = 0; i < to.length; i++) {
            double x = rate[i] * eighth;
            to[i] = 1 + x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24))));
        }
        for (int i = 0; i < to.length; i++) {
            double square = to[i] * to[i];
            double fourth = square * square;
            to[i] = from[i] * (fourth * fourth);
        }
    }

    static double largestMagnitude(double[] x) {
        double largest = 0;
        for (double value : x) {
            double size = Math.abs(value);
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }

    /** from + distance · way, in a new array. */
    static double[] moved(double[] from, double[] way, double distance) {
        double[] to = from.clone();
        addScaled(to, way, distance);
        return to;
    }
}
