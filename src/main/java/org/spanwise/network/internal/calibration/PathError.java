package org.spanwise.network.internal.calibration;

import java.util.Arrays;
import java.util.List;

/** The σ of any carrier in one band and one direction of a route, for asking about many. Immutable. */
public final class PathError {
    /** One unknown's part in a link's noise. The link goes by its place on the route, and the unknown by its place here. */
    record Term(int link, int unknown, boolean tilts) {}

    private final Term[] terms;
    private final int[] numbers;
    private final double[] priorsDb;
    private final Covariance covariance;

    /**
     * @param numbers in the covariance, of the first unknowns
     * @param priorsDb of the others, which are independent
     */
    PathError(List<Term> terms, int[] numbers, double[] priorsDb, Covariance covariance) {
        this.terms = terms.toArray(new Term[0]);
        this.numbers = numbers;
        this.priorsDb = priorsDb;
        this.covariance = covariance;
    }

    /** With each link's share of all of the carrier's noise, at a {@link BandPlace}'s x. */
    public double sigmaDb(double[] linkShares, double x) {
        double[] slopes = new double[numbers.length + priorsDb.length];
        for (Term term : terms) {
            slopes[term.unknown] += (term.tilts ? x : 1) * linkShares[term.link];
        }
        double variance = covariance.of(new SparseVector(numbers, Arrays.copyOf(slopes, numbers.length)));
        for (int n = 0; n < priorsDb.length; n++) {
            double db = slopes[numbers.length + n] * priorsDb[n];
            variance += db * db;
        }
        return Math.sqrt(variance);
    }
}
