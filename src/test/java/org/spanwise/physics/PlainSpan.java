package org.spanwise.physics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.spanwise.model.Dispersion;
import org.spanwise.model.NliModel;
import org.spanwise.model.Strategy;
import org.spanwise.model.Units;

/**
 * The formulas of docs/model.md written out literally, for every channel and every pair, with the paper's 0.1 dB scan.
 * It is the oracle for the fast kernels and the baseline of their benchmark, so it shares no code with them and stays slow.
 */
public final class PlainSpan {
    private static final double C = 299_792_458;
    private static final double H = 6.62607015e-34;
    private static final double[] A = {
        0, 1.0436, -1.1878, 1.0573, -18.309, 1.6665, -1.0020, 9.0933, 6.6420e-3, 0.84481, -1.8530, 0.94539, -15.421,
        1.0229, -1.1440, 1.1393e-2, 3.8070e5, 1.4785e3, -2.2593, -0.67997, 2.0215, -0.29781, 0.55130, -0.36718, 1.1486
    };

    /** Powers in W and noise as a share of the signal, by channel. */
    public record Result(double[] launch, double[] received, double[] ase, double[] nli, double capacityTbps) {}

    private final SpanSetup setup;
    private final int n;
    private final double rs;
    private final double[] f;
    private final double[] alpha;
    private final double[] area;
    private final double[][] coupling;
    private final int steps;
    private final double dz;

    /** With at least 24 steps, of at most this length. */
    public PlainSpan(SpanSetup setup, double stepKm) {
        this.setup = setup;
        n = setup.channels().size();
        rs = setup.channels().symbolRateGbd() * 1e9;
        f = Arrays.stream(setup.channels().frequenciesThz())
                .map(thz -> thz * 1e12)
                .toArray();
        alpha = Arrays.stream(f)
                .map(hz -> setup.dbPerKm(C / hz * 1e9) * Math.log(10) / 10 / 1000)
                .toArray();
        area = Arrays.stream(f)
                .map(hz -> setup.fiber().areaUm2At(hz / 1e12) * 1e-12)
                .toArray();
        coupling = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (j > i) {
                    coupling[i][j] = RamanGain.perWattKm(setup.fiber(), f[j] / 1e12, f[i] / 1e12) / 1000;
                } else if (j < i) {
                    coupling[i][j] = -f[i] / f[j] * RamanGain.perWattKm(setup.fiber(), f[i] / 1e12, f[j] / 1e12) / 1000;
                }
            }
        }
        steps = 2 * Math.max(12, (int) Math.ceil(setup.lengthKm() / stepKm / 2));
        dz = setup.lengthKm() * 1000 / steps;
    }

    /** The paper's Algorithm 1, from the LOGO power, climbing both ways. Returns the best power in dBm. */
    public double scan(Strategy strategy, double capDbm) {
        Result probe = at(Strategy.FLP, 0);
        double logoW = 1e-3
                * Math.cbrt(Arrays.stream(probe.ase).sum()
                        / (2 * Arrays.stream(probe.nli).sum()));
        int flp = climb(Strategy.FLP, (int) Math.round(10 * Units.toDbm(logoW)), capDbm);
        if (strategy == Strategy.FLP) {
            return flp / 10.0;
        }
        Result best = at(Strategy.FLP, flp / 10.0);
        return climb(
                        Strategy.FRP,
                        (int) Math.round(10
                                * Units.toDbm(Arrays.stream(best.received).min().orElseThrow())),
                        capDbm)
                / 10.0;
    }

    private int climb(Strategy strategy, int start, double capDbm) {
        IntToDoubleFunction capacity = step -> {
            Result result = at(strategy, step / 10.0);
            return Units.toDbm(Arrays.stream(result.launch).max().orElseThrow()) <= capDbm + 1e-9
                    ? result.capacityTbps
                    : -1;
        };
        int best = start;
        double value = capacity.applyAsDouble(best);
        while (value < 0) {
            value = capacity.applyAsDouble(--best);
        }
        for (int direction : new int[] {1, -1}) {
            for (double next = capacity.applyAsDouble(best + direction);
                    next > value;
                    next = capacity.applyAsDouble(best + direction)) {
                best += direction;
                value = next;
            }
        }
        return best;
    }

    /** At a flat launch power, or for FRP a flat received power. */
    public Result at(Strategy strategy, double dbm) {
        double[] flat = new double[n];
        Arrays.fill(flat, Units.toWatts(dbm));
        return evaluate(power(flat, strategy == Strategy.FRP));
    }

    /** Watts by sample, from the fiber's start, and channel. */
    double[][] power(double[] start, boolean backward) {
        double h = backward ? -dz : dz;
        double[][] power = new double[steps + 1][];
        double[] y = Arrays.stream(start).map(Math::log).toArray();
        for (int s = 0; s <= steps; s++) {
            power[backward ? steps - s : s] = Arrays.stream(y).map(Math::exp).toArray();
            double[] k1 = slope(y, y, 0);
            double[] k2 = slope(y, k1, h / 2);
            double[] k3 = slope(y, k2, h / 2);
            double[] k4 = slope(y, k3, h);
            for (int i = 0; i < n; i++) {
                y[i] += h / 6 * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]);
            }
        }
        return power;
    }

    private double[] slope(double[] y, double[] k, double h) {
        double[] p = new double[n];
        Arrays.setAll(p, j -> Math.exp(y[j] + h * k[j]));
        double[] slope = new double[n];
        for (int i = 0; i < n; i++) {
            slope[i] = -alpha[i];
            for (int j = 0; j < n; j++) {
                slope[i] += coupling[i][j] * p[j];
            }
        }
        return slope;
    }

    private Result evaluate(double[][] power) {
        double[] nli = new double[n];
        double dispersion = setup.nli() == NliModel.PATH ? 10_000 : 0;
        double[] rho = {rho(true, dispersion), rho(false, dispersion)};
        for (int j = 0; j < n; j++) {
            double[] psi = closedForm(profile(power, j), j);
            for (int i = 0; i < n; i++) {
                nli[i] += term(i, j, power[0][j], psi[i]) * rho[i == j ? 0 : 1];
            }
        }
        double[] ase = new double[n];
        double bits = 0;
        for (int i = 0; i < n; i++) {
            double out = power[0][i] * Math.pow(10, setup.inputLossDb() / 10);
            double in = power[steps][i] / Math.pow(10, setup.outputLossDb() / 10);
            double nf = Math.pow(
                    10,
                    setup.noiseFiguresDb()
                                    .get(setup.channels()
                                            .blocks()
                                            .indexOf(setup.channels().blockOf(i)))
                            / 10);
            ase[i] = nf * H * f[i] * rs * Math.max(out / in - 1, 0.01) / out;
            bits += Math.log(1 + 1 / (ase[i] + nli[i])) / Math.log(2);
        }
        return new Result(power[0], power[steps], ase, nli, 2 * rs * bits / 1e12);
    }

    double[] profile(double[][] power, int j) {
        return Arrays.stream(power)
                .mapToDouble(sample -> sample[j] / power[0][j])
                .toArray();
    }

    /** Channel j's part of P_NLI / P in channel i, with ρ = 1. */
    double term(int i, int j, double launchW, double psi) {
        double gamma = 2 * Math.PI * f[i] / C * 2 * setup.fiber().n2E20M2PerW() * 1e-20 / (area[i] + area[j]);
        return 16.0 / 27 * (i == j ? 1 : 2) * gamma * gamma * (launchW / rs) * (launchW / rs) * psi;
    }

    /** ψ_ij for every i. */
    private double[] closedForm(double[] p, int j) {
        double[] best = {0, 0, 0, Double.MAX_VALUE};
        for (int step = 0; step <= 120; step++) {
            double[] fit = fit(p, alpha[j] * Math.pow(4, step / 120.0));
            best = fit[3] < best[3] ? fit : best;
        }
        boolean usable = 2 * best[0] > alpha[j] / 2;
        double alpha0 = usable ? best[0] : alpha[j] / 2;
        double sigma = best[2];
        double x = usable ? 2 * best[1] / sigma : 0;
        int m = Math.max(4, (int) Math.floor(10 * Math.abs(x)) + 1);
        double[] t = new double[m + 1];
        Arrays.setAll(t, k -> k == 0 ? 1 : t[k - 1] * x / k);
        double[] w = new double[m + 1];
        Arrays.setAll(
                w,
                k -> t[k]
                        * IntStream.rangeClosed(0, m)
                                .mapToDouble(q -> t[q] / (4 * alpha0 + (k + q) * sigma))
                                .sum());
        double scale = IntStream.rangeClosed(0, steps)
                        .mapToDouble(s -> simpson(s) * p[s] * p[s])
                        .sum()
                / Arrays.stream(w).sum();
        double[] psi = new double[n];
        for (int i = 0; i < n; i++) {
            double beta = beta(i, j);
            for (int k = 0; k <= m; k++) {
                double c = Math.PI * Math.PI * beta * rs / (2 * alpha0 + k * sigma);
                psi[i] += w[k]
                        * (FastMath.asinh(c * (f[j] - f[i] + rs / 2)) - FastMath.asinh(c * (f[j] - f[i] - rs / 2)));
            }
            psi[i] *= scale / (2 * Math.PI * beta);
        }
        return psi;
    }

    /** Returns α0, α1, σ and the squared error. */
    private double[] fit(double[] p, double sigma) {
        double uu = 0;
        double uv = 0;
        double vv = 0;
        double uy = 0;
        double vy = 0;
        double[] v = new double[steps + 1];
        double[] y = new double[steps + 1];
        for (int s = 0; s <= steps; s++) {
            double w = simpson(s) * p[s] * p[s];
            double u = -2 * s * dz;
            v[s] = 2 * Math.expm1(-sigma * s * dz) / sigma;
            y[s] = Math.log(p[s]);
            uu += w * u * u;
            uv += w * u * v[s];
            vv += w * v[s] * v[s];
            uy += w * u * y[s];
            vy += w * v[s] * y[s];
        }
        double alpha0 = (uy * vv - vy * uv) / (uu * vv - uv * uv);
        double alpha1 = (vy * uu - uy * uv) / (uu * vv - uv * uv);
        double error = 0;
        for (int s = 0; s <= steps; s++) {
            double miss = y[s] + 2 * alpha0 * s * dz - alpha1 * v[s];
            error += simpson(s) * p[s] * p[s] * miss * miss;
        }
        return new double[] {alpha0, alpha1, sigma, error};
    }

    private double simpson(int s) {
        return dz / 3 * (s == 0 || s == steps ? 1 : s % 2 == 1 ? 4 : 2);
    }

    public double beta(int i, int j) {
        Dispersion d = setup.fiber().dispersion();
        double x = f[i] - C / 1550e-9;
        double y = f[j] - C / 1550e-9;
        return Math.abs(d.beta2Ps2PerKm() * 1e-27
                + Math.PI * d.beta3Ps3PerKm() * 1e-39 * (x + y)
                + 2 * Math.PI * Math.PI / 3 * d.beta4Ps4PerKm() * 1e-51 * (x * x + x * y + y * y));
    }

    public double rho(boolean self, double dispersionPs2) {
        if (setup.nli() == NliModel.GAUSSIAN) {
            return 1;
        }
        double r = setup.channels().rollOff();
        double phi = 13.0 / 21;
        if (self) {
            return (1 + A[23] * Math.pow(r, A[24]))
                    * (A[9]
                            + A[10] * Math.pow(phi, A[11])
                            + A[12]
                                    * Math.pow(phi, A[13])
                                    * (1
                                            + A[14] * Math.pow(rs / 1e12, A[15])
                                            + A[16] * Math.pow(dispersionPs2 + A[17], A[18])));
        }
        return (1 + A[19] * Math.pow(r, A[20]) + A[21] * Math.pow(r, A[22]))
                * (A[1]
                        + A[2] * Math.pow(phi, A[3])
                        + A[4] * Math.pow(phi, A[5]) * (1 + A[6] * Math.pow(dispersionPs2 + A[7], A[8])));
    }
}
