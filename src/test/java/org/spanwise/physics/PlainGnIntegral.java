package org.spanwise.physics;

import java.util.stream.IntStream;

/** The GN integral of docs/model.md written out literally. */
final class PlainGnIntegral {
    private PlainGnIntegral() {}

    /** Channel i's NLI ratio with ρ = 1, with the quadrature for every pair. */
    static double nli(SpanSetup setup, PlainSpan plain, double[] launchW, double[][] correlations, int i) {
        double[] thz = setup.channels().frequenciesThz();
        double stepM = setup.lengthKm() * 1000 / (correlations[0].length - 1);
        return IntStream.range(0, thz.length)
                .mapToDouble(j -> plain.term(
                        i,
                        j,
                        launchW[j],
                        psi(
                                correlations[j],
                                stepM,
                                plain.beta(i, j),
                                Math.abs(thz[j] - thz[i]) * 1e12,
                                setup.channels().symbolRateGbd() * 1e9)))
                .sum();
    }

    /** @param power watts by sample and wave */
    static double[][] correlations(SpanSetup setup, PlainSpan plain, double[][] power) {
        return IntStream.range(0, setup.channels().size())
                .mapToObj(j -> correlation(plain.profile(power, j), setup.lengthKm() * 1000 / (power.length - 1)))
                .toArray(double[][]::new);
    }

    /** R(τ) = ∫ p(z) p(z + τ) dz, by the trapezoid rule. */
    private static double[] correlation(double[] p, double stepM) {
        double[] r = new double[p.length];
        for (int lag = 0; lag < p.length; lag++) {
            for (int s = 1; s + lag < p.length; s++) {
                r[lag] += stepM * (p[s - 1] * p[s - 1 + lag] + p[s] * p[s + lag]) / 2;
            }
        }
        return r;
    }

    /** 2 ∫ R(τ) · 2/(bτ) · [Si(b Rs τ (Δf + Rs/2)/2) − Si(b Rs τ (Δf − Rs/2)/2)] dτ, on steps that follow the oscillation. */
    static double psi(double[] r, double stepM, double beta, double offsetHz, double rs) {
        double b = 4 * Math.PI * Math.PI * beta;
        double high = b * rs * (offsetHz + rs / 2) / 2;
        double low = b * rs * (offsetHz - rs / 2) / 2;
        // The bracket falls as 1/τ once it oscillates, so what lies past 1000 radians adds under 1e-5.
        double end = Math.min(stepM * (r.length - 1), 1000 / high);
        int steps = 2000;
        double sum = 0;
        for (int n = 0; n < steps; n++) {
            double tau = (n + 0.5) * end / steps;
            int at = (int) (tau / stepM);
            sum += (r[at] + (tau / stepM - at) * (r[at + 1] - r[at]))
                    * 2
                    / (b * tau)
                    * (sineIntegral(high * tau) - sineIntegral(low * tau));
        }
        return 2 * sum * end / steps;
    }

    /** By its power series, and for large x by the asymptotic one. */
    private static double sineIntegral(double x) {
        if (Math.abs(x) > 20) {
            double y = 1 / (x * x);
            return Math.copySign(Math.PI / 2, x)
                    - Math.cos(x) / x * (1 - 2 * y + 24 * y * y)
                    - Math.sin(x) * y * (1 - 6 * y + 120 * y * y);
        }
        double sum = 0;
        double term = x;
        for (int n = 1; Math.abs(term) > 1e-12; n += 2) {
            sum += term / n;
            term *= -x * x / ((n + 1) * (n + 2));
        }
        return sum;
    }
}
