package org.spanwise.physics;

import java.util.Arrays;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Units;

/** Amplified spontaneous emission: P_ASE = NF · h · f · Rs · (G − 1). */
public final class Amplifier {
    private static final double PLANCK_J_S = 6.62607015e-34;
    /** An amplifier with no gain to give still adds a little noise. */
    private static final double LEAST_EXCESS_GAIN = 0.01;

    private final double[] noisePerGainW;
    private final double outputTransmission;

    /** The amplifier at the end of this span. */
    public Amplifier(SpanSetup span) {
        ChannelPlan plan = span.channels();
        noisePerGainW = plan.frequenciesThz();
        for (int b = 0; b < plan.blocks().size(); b++) {
            double factor = Units.fromDb(span.noiseFiguresDb().get(b)) * PLANCK_J_S * 1e12 * plan.symbolRateGbd() * 1e9;
            for (int i = plan.blocks().get(b).first(); i < plan.blocks().get(b).end(); i++) {
                noisePerGainW[i] *= factor;
            }
        }
        outputTransmission = Units.fromDb(-span.outputLossDb());
    }

    /** Each channel's gain, from the fiber's end through the output loss to this output power. */
    public double[] gain(double[] receivedW, double[] outputW) {
        double[] gain = new double[outputW.length];
        Arrays.setAll(gain, i -> outputW[i] / (receivedW[i] * outputTransmission));
        return gain;
    }

    /** Each channel's 1/OSNR. */
    public double[] noiseRatio(double[] receivedW, double[] outputW) {
        double[] ratio = gain(receivedW, outputW);
        Arrays.setAll(ratio, i -> noisePerGainW[i] * Math.max(ratio[i] - 1, LEAST_EXCESS_GAIN) / outputW[i]);
        return ratio;
    }

    /** Each channel's 1/OSNR from a booster with the same noise figures, whose G − 1 is given. */
    public double[] boosterNoiseRatio(double excessGain, double[] outputW) {
        double[] ratio = new double[outputW.length];
        Arrays.setAll(ratio, i -> noisePerGainW[i] * excessGain / outputW[i]);
        return ratio;
    }
}
