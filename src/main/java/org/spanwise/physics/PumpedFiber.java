package org.spanwise.physics;

import java.util.Arrays;
import java.util.List;
import org.spanwise.model.FiberType;
import org.spanwise.model.Pump;
import org.spanwise.model.Units;

/**
 * The Raman equations of a fiber with backward pumps. Its waves are the channels, and after them the pumps that have
 * power. A pump runs against z, so its equation has the opposite sign.
 */
final class PumpedFiber {
    private static final double BOLTZMANN_J_PER_K = 1.380649e-23;

    final int channels;
    final double lengthM;
    final LossSteps losses;
    /** Each pump's power where it enters the fiber, in the terms of {@link LossSteps}. */
    final double[] pumpsW;

    private final SpanCoefficients medium;
    private final double[] pumpsHz;
    /** By wave, what the loss adds to d ln P / dz. */
    private final double[] lossSlope;
    /** By pump, what each watt of it adds to each wave's d ln P / dz. */
    private final double[][] fromPump;
    /** By pump, what each watt of each channel adds to its own. */
    private final double[][] onPump;
    /** {@link #lossSlope} and then {@link #fromPump}, to add in one pass. */
    private final double[][] lossAndPumps;

    PumpedFiber(SpanSetup setup, SpanCoefficients medium, double[] alpha) {
        this.medium = medium;
        channels = medium.size;
        lengthM = setup.lengthKm() * 1000;
        losses = LossSteps.of(setup);
        List<Pump> pumps = setup.pumps().lit();
        pumpsHz = pumps.stream().mapToDouble(pump -> pump.frequencyThz() * 1e12).toArray();
        pumpsW = pumps.stream()
                .mapToDouble(pump -> pump.powerMw() / 1000 * Units.fromDb(-setup.outputLossDb()) * losses.endShare())
                .toArray();
        lossSlope = new double[channels + pumps.size()];
        Arrays.setAll(
                lossSlope,
                n -> n < channels
                        ? -alpha[n]
                        : Units.toPerMeter(setup.dbPerKm(Units.toNm(pumpsHz[n - channels] / 1e12))));
        fromPump = new double[pumps.size()][lossSlope.length];
        onPump = new double[pumps.size()][channels];
        for (int p = 0; p < pumps.size(); p++) {
            couple(p, setup.fiber());
        }
        lossAndPumps = new double[1 + fromPump.length][];
        lossAndPumps[0] = lossSlope;
        System.arraycopy(fromPump, 0, lossAndPumps, 1, fromPump.length);
    }

    private void couple(int p, FiberType fiber) {
        double[] gains = medium.gainsFrom(pumpsHz[p]);
        for (int n = 0; n < lossSlope.length; n++) {
            double hz = n < channels ? medium.frequencyHz[n] : pumpsHz[n - channels];
            if (hz < pumpsHz[p]) {
                double gain = n < channels ? gains[n] : RamanGain.perWattKm(fiber, pumpsHz[p] / 1e12, hz / 1e12) / 1000;
                // The pump loses one photon for each that the lower wave gains.
                double drain = gain * pumpsHz[p] / hz;
                if (n < channels) {
                    fromPump[p][n] = gain;
                    onPump[p][n] = drain;
                } else {
                    fromPump[p][n] = -gain;
                    fromPump[n - channels][channels + p] = drain;
                }
            }
        }
    }

    /** The channels' powers followed by the pumps'. */
    double[] waves(double[] channelsW, double[] ofPumpsW) {
        double[] watts = Arrays.copyOf(channelsW, lossSlope.length);
        System.arraycopy(ofPumpsW, 0, watts, channels, ofPumpsW.length);
        return watts;
    }

    /** Each wave's d ln P / dz where point losses leave the channels and the pumps these shares of the given powers. */
    void slope(double[] watts, double channelShare, double pumpShare, double[] slope) {
        if (losses.isEmpty()) {
            slope(watts, slope);
            return;
        }
        double[] trueW = new double[watts.length];
        Arrays.setAll(trueW, n -> watts[n] * (n < channels ? channelShare : pumpShare));
        slope(trueW, slope);
    }

    /** Writes each wave's d ln P / dz. */
    void slope(double[] watts, double[] slope) {
        medium.coupling.gain(watts, slope);
        for (int p = 0; p < pumpsW.length; p++) {
            slope[channels + p] = Vectors.dot(onPump[p], watts);
        }
        double[] weights = new double[lossAndPumps.length];
        weights[0] = 1;
        System.arraycopy(watts, channels, weights, 1, pumpsW.length);
        Vectors.addColumns(slope, lossAndPumps, 0, weights);
    }

    /**
     * A first guess at each pump's ln P at the fiber's start, with channels that only the loss changes. It errs high,
     * since amplified channels drain the pumps more.
     */
    double[] undepletedLnPumps(double[] launchW, int steps) {
        double[] ln = Arrays.stream(pumpsW).map(Math::log).toArray();
        for (int step = 0; step < steps; step++) {
            double[] watts = Arrays.stream(ln).map(Math::exp).toArray();
            for (int p = 0; p < ln.length; p++) {
                for (int q = 0; q < ln.length; q++) {
                    ln[p] -= fromPump[q][channels + p] * watts[q] * lengthM / steps;
                }
                ln[p] -= lossSlope[channels + p] * lengthM / steps;
            }
        }
        double[] energy = new double[channels];
        Arrays.setAll(
                energy,
                i -> launchW[i] * (lossSlope[i] == 0 ? lengthM : Math.expm1(lossSlope[i] * lengthM) / lossSlope[i]));
        Arrays.setAll(ln, p -> ln[p] - Vectors.dot(onPump[p], energy));
        return ln;
    }

    /** What spontaneous emission adds to each channel's 1/OSNR: 2 h f Rs ∫ Σp Cip Pp / (1 − exp(−h Δf / kT)) / Pi dz. */
    double[] spontaneousRatio(double[][] wattsBySample) {
        double[][] integrals = new double[pumpsW.length][channels];
        double[] inverse = new double[channels];
        double[] shares = losses.means(wattsBySample.length / 2, -2);
        for (int s = 0; s < wattsBySample.length; s++) {
            double[] watts = wattsBySample[s];
            double weight = shares[s] * Vectors.simpson(s, wattsBySample.length, lengthM / (wattsBySample.length - 1));
            for (int i = 0; i < channels; i++) {
                inverse[i] = weight / watts[i];
            }
            for (int p = 0; p < pumpsW.length; p++) {
                Vectors.addScaled(integrals[p], inverse, watts[channels + p]);
            }
        }
        double[] ratio = new double[channels];
        for (int p = 0; p < pumpsW.length; p++) {
            for (int i = 0; i < channels; i++) {
                double hz = medium.frequencyHz[i];
                double thermal = 1
                        - Math.exp(-Amplifier.PLANCK_J_S
                                * (pumpsHz[p] - hz)
                                / (BOLTZMANN_J_PER_K * Pump.FIBER_TEMPERATURE_K));
                ratio[i] += 2
                        * Amplifier.PLANCK_J_S
                        * hz
                        * medium.symbolRateHz
                        * fromPump[p][i]
                        * integrals[p][i]
                        / thermal;
            }
        }
        return ratio;
    }
}
