package org.spanwise.power;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cheap stand-in for a span near one point: ln ASE and ln NLI of every channel, each linear in the variables. The
 * sum of the two exponentials has the curvature that decides the optimum, which a plain gradient lacks.
 */
final class LocalModel {
    /** Large against the solver's own steps in its results, small against the objective's curvature. */
    static final double PROBE = 0.05;

    /** Each channel's noise ratios at one profile. */
    record Noise(double[] ase, double[] nli) {
        double[] total() {
            double[] total = new double[ase.length];
            Arrays.setAll(total, i -> ase[i] + nli[i]);
            return total;
        }
    }

    private final LogLinear ase;
    private final LogLinear nli;

    /** @param probes at the points of {@link #around} */
    LocalModel(double[] center, Noise atCenter, List<Noise> probes) {
        ase = new LogLinear(
                center, atCenter.ase, probes.stream().map(Noise::ase).toList());
        nli = new LogLinear(
                center, atCenter.nli, probes.stream().map(Noise::nli).toList());
    }

    /** Where the span must be evaluated: with each variable in turn a little lower. */
    static Stream<double[]> around(double[] center) {
        return IntStream.range(0, center.length).mapToObj(k -> {
            double[] moved = center.clone();
            moved[k] -= PROBE;
            return moved;
        });
    }

    /** The score at this point; its gradient is written to {@code gradient}. */
    double score(Score score, double[] point, double[] gradient) {
        Noise noise = new Noise(ase.at(point), nli.at(point));
        double[] slopes = new double[noise.ase.length];
        double value = score.of(noise.total(), slopes);
        Arrays.fill(gradient, 0);
        ase.addGradient(noise.ase, slopes, gradient);
        nli.addGradient(noise.nli, slopes, gradient);
        return value;
    }
}
