package org.spanwise.physics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.spanwise.model.NliModel;
import org.spanwise.model.Pump;
import org.spanwise.model.Units;

/**
 * A pumped span as docs/model.md writes it: every wave against every other, by a damped fixed-point iteration on ln P
 * with the trapezoid rule. It is the oracle for the fast solver and the baseline of its benchmark.
 */
public final class PlainPumpedSpan {
    private static final double H = 6.62607015e-34;
    private static final double KT = 1.380649e-23 * 298;
    private static final double DAMPING = 0.35;

    private final SpanSetup setup;
    private final PlainSpan plain;
    private final int n;
    private final double[] thz;
    private final double[][] coupling;
    private final int steps;
    private final double dz;

    public PlainPumpedSpan(SpanSetup setup, double stepKm) {
        this.setup = setup;
        plain = new PlainSpan(setup, stepKm);
        n = setup.channels().size();
        thz = DoubleStream.concat(
                        Arrays.stream(setup.channels().frequenciesThz()),
                        setup.pumps().given().stream().mapToDouble(Pump::frequencyThz))
                .toArray();
        coupling = new double[thz.length][thz.length];
        for (int i = 0; i < thz.length; i++) {
            for (int j = 0; j < thz.length; j++) {
                coupling[i][j] = (thz[j] > thz[i]
                                ? RamanGain.perWattKm(setup.fiber(), thz[j], thz[i])
                                : -thz[i] / thz[j] * RamanGain.perWattKm(setup.fiber(), thz[i], thz[j]))
                        / 1000;
            }
        }
        steps = Math.max(24, (int) Math.ceil(setup.lengthKm() / stepKm));
        dz = setup.lengthKm() * 1000 / steps;
    }

    /** Watts by sample and wave, the pumps last. */
    double[][] power(double launchDbm) {
        double[][] ln = sweep(launchDbm, new double[steps + 1][thz.length]);
        for (int round = 0; round < 2000; round++) {
            double[][] power = Arrays.stream(ln)
                    .map(sample -> Arrays.stream(sample).map(Math::exp).toArray())
                    .toArray(double[][]::new);
            double[][] next = sweep(launchDbm, power);
            double most = 0;
            for (int s = 0; s <= steps; s++) {
                for (int i = 0; i < thz.length; i++) {
                    most = Math.max(most, Math.abs(next[s][i] - ln[s][i]));
                    ln[s][i] += Math.max(-0.5, Math.min(0.5, DAMPING * (next[s][i] - ln[s][i])));
                }
            }
            if (most < 1e-4) {
                return power;
            }
        }
        throw new IllegalStateException("The plain iteration did not converge");
    }

    /** Each wave's ln P along its own way, through these powers of the others. */
    private double[][] sweep(double launchDbm, double[][] power) {
        double[][] ln = new double[steps + 1][thz.length];
        for (int i = 0; i < thz.length; i++) {
            double alpha = Units.toPerMeter(setup.dbPerKm(Units.toNm(thz[i])));
            double y = Math.log(
                    i < n
                            ? Units.toWatts(launchDbm)
                            : setup.pumps().given().get(i - n).powerMw() / 1000 / Units.fromDb(setup.outputLossDb()));
            double before = 0;
            for (int step = 0; step <= steps; step++) {
                int s = i < n ? step : steps - step;
                double gain = -alpha;
                for (int j = 0; j < thz.length; j++) {
                    gain += coupling[i][j] * power[s][j];
                }
                y += step == 0 ? 0 : dz * (before + gain) / 2;
                ln[s][i] = y;
                before = gain;
            }
        }
        return ln;
    }

    /** What spontaneous emission adds to channel i's 1/OSNR. */
    double spontaneous(double[][] power, int i) {
        double sum = 0;
        for (int s = 0; s <= steps; s++) {
            for (int p = n; p < thz.length; p++) {
                sum += (s == 0 || s == steps ? dz / 2 : dz)
                        * coupling[i][p]
                        * power[s][p]
                        / (1 - Math.exp(-H * (thz[p] - thz[i]) * 1e12 / KT))
                        / power[s][i];
            }
        }
        return 2 * H * thz[i] * 1e12 * setup.channels().symbolRateGbd() * 1e9 * sum;
    }

    /** With the constant noise figures, and the quadrature for each channel's own term only. */
    public double capacityTbps(double launchDbm) {
        double[][] power = power(launchDbm);
        double[][] correlations = PlainGnIntegral.correlations(setup, plain, power);
        double rs = setup.channels().symbolRateGbd() * 1e9;
        double dispersion = setup.nli() == NliModel.PATH ? 10_000 : 0;
        double[] rho = {plain.rho(true, dispersion), plain.rho(false, dispersion)};
        double bits = 0;
        for (int i = 0; i < n; i++) {
            double out = power[0][i] * Units.fromDb(setup.inputLossDb());
            double gain = out / power[steps][i] * Units.fromDb(setup.outputLossDb());
            double nf = Units.fromDb(setup.noiseFiguresDb()
                    .get(setup.channels().blocks().indexOf(setup.channels().blockOf(i))));
            double noise = nf * H * thz[i] * 1e12 * rs * Math.max(gain - 1, 0.01) / out + spontaneous(power, i);
            for (int j = 0; j < n; j++) {
                double psi = i == j
                        ? PlainGnIntegral.psi(correlations[j], dz, plain.beta(i, j), 0, rs)
                        : farPsi(i, j, correlations[j][0], power[steps][j] / power[0][j]);
                noise += plain.term(i, j, power[0][j], psi) * rho[i == j ? 0 : 1];
            }
            bits += Math.log(1 + 1 / noise) / Math.log(2);
        }
        return 2 * rs * bits / 1e12;
    }

    private double farPsi(int i, int j, double energyM, double end) {
        double half = setup.channels().symbolRateGbd() * 1e9 / 2;
        double b = 4 * Math.PI * Math.PI * plain.beta(i, j);
        double u = b * half * (Math.abs(thz[i] - thz[j]) * 1e12 + half);
        double v = b * half * (Math.abs(thz[i] - thz[j]) * 1e12 - half);
        return 4 / b * (energyM * Math.PI / 2 * Math.log(u / v) - (1 + end * end) / 2 * (1 / v - 1 / u));
    }

    /** FLP's power in dBm, by climbing from 0 dBm in steps of 0.1 dB. */
    public double scan() {
        int best = 0;
        double value = capacityTbps(0);
        for (int way : new int[] {1, -1}) {
            for (double next = capacityTbps((best + way) / 10.0);
                    next > value;
                    next = capacityTbps((best + way) / 10.0)) {
                best += way;
                value = next;
            }
        }
        return best / 10.0;
    }
}
