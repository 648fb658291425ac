package org.spanwise.physics;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Solves dPi/dz = Pi · (Σj Cij Pj − αi) for ln P by fourth-order Runge-Kutta, forward or backward.
 *
 * <p>Only the {@link Anchors} are integrated, each standing in for the channels around it. Every channel's power at the
 * far end then follows from the exact integral ln(Pi(L)/Pi(0)) = Σj Cij ∫Pj dz − αi L.
 */
final class RamanSolver {
    private static final double MAX_FORWARD_STEP_M = 8000;
    /** Going backward the power grows, so the first slope says little about the last. */
    private static final double MAX_BACKWARD_STEP_M = 5000;
    /** How far ln P may change in a step. Simpson's rule on P² is then within 0.01 dB. */
    private static final double MAX_CHANGE = 0.75;

    private static final int MIN_STEPS = 6;
    private static final int MAX_STEPS = 20_000;
    /** 5 dB above any power cap. */
    static final double RUNAWAY_W = 0.1;
    /** Keeps the square of a drained channel's power above the smallest double. */
    private static final double LEAST_LN_POWER = -300;

    private final Medium medium;
    private final Anchors anchors;
    private final double[] alpha;
    private final double lengthM;
    private final double[] startW;
    private final int direction;
    private final double[][] coupling;
    private final double[] anchorDecay;
    private double fastest;

    private RamanSolver(Medium medium, double[] alpha, double lengthM, double[] startW, int direction) {
        this.medium = medium;
        this.anchors = medium.anchors;
        this.alpha = alpha;
        this.lengthM = lengthM;
        this.startW = startW;
        this.direction = direction;
        this.coupling = new double[anchors.count()][anchors.count()];
        this.anchorDecay = new double[anchors.count()];
        for (int k = 0; k < anchors.count(); k++) {
            anchorDecay[k] = -direction * alpha[anchors.channels[k]];
        }
        for (int j = 0; j < startW.length; j++) {
            lump(j);
        }
    }

    static Propagation forward(Medium medium, double[] alpha, double lengthM, double[] launchW) {
        return Objects.requireNonNull(new RamanSolver(medium, alpha, lengthM, launchW, 1).solve());
    }

    /** Null where the solution runs away. */
    static @Nullable Propagation backward(Medium medium, double[] alpha, double lengthM, double[] receivedW) {
        return new RamanSolver(medium, alpha, lengthM, receivedW, -1).solve();
    }

    /** Shares channel j's effect on the anchors between the two anchors that stand in for it. */
    private void lump(int j) {
        double toHigh = direction * startW[j] * anchors.share[j];
        Vectors.addScaled(coupling[anchors.below[j]], medium.ramanOnAnchors[j], direction * startW[j] - toHigh);
        Vectors.addScaled(coupling[anchors.above(j)], medium.ramanOnAnchors[j], toHigh);
    }

    private @Nullable Propagation solve() {
        double[] firstSlope = slope(new double[anchors.count()]);
        noteFastest(firstSlope);
        int steps = Math.max(
                MIN_STEPS, (int) Math.ceil(lengthM / (direction > 0 ? MAX_FORWARD_STEP_M : MAX_BACKWARD_STEP_M)));
        while (true) {
            steps = Math.max(steps, stepsNeeded());
            double[][] samples = integrate(firstSlope, steps);
            if (samples == null) {
                return null;
            }
            if (stepsNeeded() <= steps * 1.1) {
                return finish(samples, lengthM / (2 * steps));
            }
        }
    }

    private int stepsNeeded() {
        return (int) Math.min(MAX_STEPS, Math.ceil(lengthM * fastest / MAX_CHANGE));
    }

    private void noteFastest(double[] slope) {
        for (double value : slope) {
            fastest = Math.max(fastest, Math.abs(value));
        }
    }

    /** Two samples a step: its end, and its middle by Hermite interpolation. */
    private double @Nullable [][] integrate(double[] firstSlope, int steps) {
        double h = lengthM / steps;
        double[][] samples = new double[2 * steps + 1][];
        samples[0] = new double[anchors.count()];
        double[] k1 = firstSlope;
        for (int step = 0; step < steps; step++) {
            double[] from = samples[2 * step];
            double[] k2 = slope(Vectors.moved(from, k1, h / 2));
            double[] k3 = slope(Vectors.moved(from, k2, h / 2));
            double[] k4 = slope(Vectors.moved(from, k3, h));
            double[] to = new double[from.length];
            for (int k = 0; k < to.length; k++) {
                to[k] = Math.max(LEAST_LN_POWER, from[k] + h / 6 * (k1[k] + 2 * (k2[k] + k3[k]) + k4[k]));
            }
            if (direction < 0 && runsAway(to)) {
                return null;
            }
            double[] endSlope = slope(to);
            noteFastest(endSlope);
            double[] middle = new double[from.length];
            for (int k = 0; k < to.length; k++) {
                middle[k] = (from[k] + to[k]) / 2 + h / 8 * (k1[k] - endSlope[k]);
            }
            samples[2 * step + 1] = middle;
            samples[2 * step + 2] = to;
            k1 = endSlope;
        }
        return samples;
    }

    private boolean runsAway(double[] lnPower) {
        int strongest = 0;
        for (int k = 1; k < lnPower.length; k++) {
            strongest = lnPower[k] > lnPower[strongest] ? k : strongest;
        }
        return !(startW[anchors.channels[strongest]] * Math.exp(lnPower[strongest]) < RUNAWAY_W);
    }

    private double[] slope(double[] lnPower) {
        double[] slope = anchorDecay.clone();
        for (int k = 0; k < slope.length; k++) {
            Vectors.addScaled(slope, coupling[k], Math.exp(lnPower[k]));
        }
        return slope;
    }

    private Propagation finish(double[][] samples, double stepM) {
        double[] effectiveLength = new double[anchors.count()];
        for (int s = 0; s < samples.length; s++) {
            double weight = Vectors.simpson(s, samples.length, stepM);
            for (int k = 0; k < effectiveLength.length; k++) {
                effectiveLength[k] += weight * Math.exp(samples[s][k]);
            }
        }
        double[] integral = new double[startW.length];
        Arrays.setAll(integral, j -> startW[j] * anchors.interpolate(effectiveLength, j));
        double[] gain = Vectors.multiply(medium.raman, integral);
        double[] endW = new double[startW.length];
        Arrays.setAll(
                endW, i -> startW[i] * Math.exp(Math.max(LEAST_LN_POWER, direction * (gain[i] - alpha[i] * lengthM))));
        if (direction > 0) {
            return new Propagation(startW, endW, samples, stepM, fastest);
        }
        double[][] fromLaunch = new double[samples.length][];
        double[] atLaunch = samples[samples.length - 1];
        Arrays.setAll(fromLaunch, s -> Vectors.moved(samples[samples.length - 1 - s], atLaunch, -1));
        return new Propagation(endW, startW, fromLaunch, stepM, fastest);
    }
}
