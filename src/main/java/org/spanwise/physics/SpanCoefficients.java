package org.spanwise.physics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Dispersion;
import org.spanwise.model.FiberType;
import org.spanwise.model.Units;
import org.spanwise.work.Memo;

/** What depends only on the channels and the fiber type, computed once. Matrices are stored column by column. */
final class SpanCoefficients {
    private static final double REFERENCE_HZ = Units.toThz(Units.REFERENCE_NM) * 1e12;
    /** Costs under 0.02 dB. */
    private static final double COUPLING_GHZ = 380;

    /** Enough for a slope. */
    private static final double ROUGH_COUPLING_GHZ = 900;

    /** Weighed by matrix entries: about 32 MB, and 80 with the GN integral's. */
    private static final Memo<Key, SpanCoefficients> KNOWN =
            new Memo<>(4_000_000, medium -> 10_000L + (long) medium.size * medium.size);

    private static final int PUMPS_KEPT = 64;

    private record Key(ChannelPlan plan, FiberType fiber) {}

    final int size;
    final double symbolRateHz;
    final double slotHz;
    final double[] frequencyHz;
    /** The fiber's own power attenuation, in 1/m. */
    final double[] alpha;
    /** β_ii, in s²/m. */
    final double[] beta;

    final double leastBeta;
    /** {@code raman[j][i]} is C_ij, in 1/(W·m). */
    final float[][] raman;
    /** The anchors' rows of {@link #raman}, packed so that they stay in the processor's cache. */
    final double[][] ramanOnAnchors;
    /** {@code cross[j][i]} · Pj² · Ej is channel i's NLI ratio from j, with ρ = 1 and no Raman; 0 where i = j. */
    final float[][] cross;
    /** As {@link #cross}, where i = j. */
    final double[] self;

    final Anchors anchors;
    /** For profiles that are sampled at every channel. */
    final Anchors everyChannel;

    final ChannelCoupling coupling;
    final ChannelCoupling roughCoupling;

    /** By the pump's frequency. A search moves one pump at a time, or none. */
    private final Memo<Double, double[]> pumpGains = new Memo<>(PUMPS_KEPT, gains -> 1);

    private final FiberType fiber;
    private final Dispersion dispersion;
    private final double[] areaUm2;
    private final double n2;
    private @Nullable PairTerms pairTerms;

    static SpanCoefficients of(ChannelPlan plan, FiberType fiber) {
        return KNOWN.get(new Key(plan, fiber), () -> new SpanCoefficients(plan, fiber));
    }

    private SpanCoefficients(ChannelPlan plan, FiberType fiber) {
        ModelLimits.refuseZeroDispersion(plan, fiber);
        double[] thz = plan.frequenciesThz();
        size = thz.length;
        symbolRateHz = plan.symbolRateGbd() * 1e9;
        slotHz = plan.slotGhz() * 1e9;
        this.fiber = fiber;
        dispersion = fiber.dispersion();
        frequencyHz = Vectors.scaled(thz, 1e12);
        alpha = new double[size];
        beta = new double[size];
        areaUm2 = new double[size];
        for (int i = 0; i < size; i++) {
            alpha[i] = Units.toPerMeter(fiber.loss().dbPerKm(Units.toNm(thz[i])));
            beta[i] = beta(frequencyHz[i], frequencyHz[i]);
            areaUm2[i] = fiber.areaUm2At(thz[i]);
        }
        leastBeta = -Vectors.largest(Vectors.scaled(beta, -1));
        anchors = new Anchors(plan, alpha);
        raman = new float[size][size];
        cross = new float[size][size];
        self = new double[size];
        n2 = fiber.n2E20M2PerW() * 1e-20;
        for (int j = 0; j < size; j++) {
            fillRaman(j, thz, fiber.ramanScale());
            fillInterference(j);
        }
        everyChannel = Anchors.spaced(plan, 0);
        coupling = new ChannelCoupling(Anchors.spaced(plan, COUPLING_GHZ), raman);
        roughCoupling = new ChannelCoupling(Anchors.spaced(plan, ROUGH_COUPLING_GHZ), raman);
        ramanOnAnchors = new double[size][];
        for (int j = 0; j < size; j++) {
            ramanOnAnchors[j] = anchors.pick(raman[j]);
        }
    }

    private void fillRaman(int pump, double[] thz, double scale) {
        for (int signal = 0; signal < pump; signal++) {
            double gain =
                    scale * RamanGain.timesArea(thz[pump], thz[signal]) / (areaUm2[pump] + areaUm2[signal]) / 1000;
            raman[pump][signal] = (float) gain;
            // The pump loses one photon for each that the signal gains.
            raman[signal][pump] = (float) (-gain * thz[pump] / thz[signal]);
        }
    }

    /** (16/27) γ_ij² / Rs², which turns Pj² ψ_ij into channel i's NLI ratio. */
    double kerr(int i, int j) {
        double gamma =
                2 * Math.PI * frequencyHz[i] / Units.LIGHT_SPEED_M_PER_S * 2 * n2 / ((areaUm2[i] + areaUm2[j]) * 1e-12);
        return 16.0 / 27 * gamma * gamma / (symbolRateHz * symbolRateHz);
    }

    /** The gain that a pump above the channels gives each of them, in 1/(W·m). */
    double[] gainsFrom(double pumpHz) {
        return pumpGains.get(
                pumpHz,
                () -> Arrays.stream(frequencyHz)
                        .map(hz -> RamanGain.perWattKm(fiber, pumpHz / 1e12, hz / 1e12) / 1000)
                        .toArray());
    }

    synchronized PairTerms pairTerms() {
        if (pairTerms == null) {
            pairTerms = new PairTerms(this);
        }
        return pairTerms;
    }

    private void fillInterference(int j) {
        for (int i = 0; i < size; i++) {
            double pairBeta = beta(frequencyHz[i], frequencyHz[j]);
            double term = kerr(i, j)
                    / (2 * Math.PI * pairBeta)
                    * bracket(pairBeta, alpha[j], Math.abs(frequencyHz[j] - frequencyHz[i]));
            if (i == j) {
                self[j] = term;
            } else {
                cross[j][i] = (float) (2 * term);
            }
        }
    }

    /** β_ij. The floor only keeps a pair that straddles zero dispersion from dividing by zero. */
    double beta(double firstHz, double secondHz) {
        return Math.max(Math.abs(signedBeta(dispersion, firstHz, secondHz)), 1e-32);
    }

    static double signedBeta(Dispersion dispersion, double firstHz, double secondHz) {
        double x = firstHz - REFERENCE_HZ;
        double y = secondHz - REFERENCE_HZ;
        return dispersion.beta2Ps2PerKm() * 1e-27
                + Math.PI * dispersion.beta3Ps3PerKm() * 1e-39 * (x + y)
                + 2 * Math.PI * Math.PI / 3 * dispersion.beta4Ps4PerKm() * 1e-51 * (x * x + x * y + y * y);
    }

    /** asinh(c (Δf + Rs/2)) − asinh(c (Δf − Rs/2)) with c = π² β Rs / decay, in one logarithm. */
    double bracket(double pairBeta, double decayPerMeter, double offsetHz) {
        double c = Math.PI * Math.PI * pairBeta * symbolRateHz / decayPerMeter;
        double high = c * (offsetHz + symbolRateHz / 2);
        double top = high + Math.sqrt(high * high + 1);
        if (offsetHz == 0) {
            return 2 * Math.log(top);
        }
        double low = c * (offsetHz - symbolRateHz / 2);
        return Math.log(top / (low + Math.sqrt(low * low + 1)));
    }
}
