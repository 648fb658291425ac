package org.spanwise.power;

import java.util.Arrays;
import org.spanwise.model.Objective;

/**
 * An objective as a smooth function of the channels' noise ratios, in nepers of GSNR.
 *
 * @param softness for the worst channel, how near in nepers another must be to count too; 0 for the exact minimum
 */
record Score(Objective objective, double softness) {
    /** The score; each channel's ∂score/∂noise is written to {@code slopes}. */
    double of(double[] noise, double[] slopes) {
        return objective == Objective.CAPACITY ? capacity(noise, slopes) : worst(noise, slopes);
    }

    double of(double[] noise) {
        return of(noise, new double[noise.length]);
    }

    private static double capacity(double[] noise, double[] slopes) {
        double sum = 0;
        for (int i = 0; i < noise.length; i++) {
            sum += Math.log(1 + 1 / noise[i]);
            slopes[i] = -1 / (noise[i] * (1 + noise[i]) * noise.length);
        }
        return sum / noise.length;
    }

    /** The soft minimum −s · ln Σ noise^(1/s). */
    private double worst(double[] noise, double[] slopes) {
        double most = Arrays.stream(noise).max().orElseThrow();
        if (softness == 0) {
            return -Math.log(most);
        }
        double sum = 0;
        for (int i = 0; i < noise.length; i++) {
            slopes[i] = Math.exp(Math.log(noise[i] / most) / softness);
            sum += slopes[i];
        }
        for (int i = 0; i < noise.length; i++) {
            slopes[i] /= -sum * noise[i];
        }
        return -Math.log(most) - softness * Math.log(sum);
    }
}
