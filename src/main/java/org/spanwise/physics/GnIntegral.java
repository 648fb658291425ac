package org.spanwise.physics;

/**
 * Interference by the GN integral of docs/model.md: ψ_ij = (4/b) (Fj(u) − Fj(v)), with Fj(a) = ∫ Rj(τ) Si(aτ)/τ dτ.
 *
 * <p>For large a, F is (π/2) R(0) ln a − R′(0)/a and a constant, so far pairs take two matrix-vector products. For
 * smaller a it is integrated on a grid in ln a, and interpolated. The total is within 0.02 dB of the plain quadrature.
 */
final class GnIntegral {
    /** A rate is large from this many radians along the fiber, or along the shortest decay length in it. */
    private static final double FAR = 8;
    /** Below this many radians along the fiber, F is proportional to the rate. */
    private static final double LINEAR = 0.05;

    private static final double GRID_STEP = 0.25;

    private final SpanCoefficients medium;
    private final PairTerms pairs;
    private final Anchors profiles;
    private final Autocorrelation correlation;
    private final double farRate;
    /** Fj by source, at ln(farRate / a) = (row − 1) · GRID_STEP. */
    private final double[][] grid;

    private GnIntegral(SpanCoefficients medium, Profiles along) {
        this.medium = medium;
        profiles = along.of();
        pairs = medium.pairTerms();
        correlation = Autocorrelation.of(along);
        double lengthM = along.lengthM();
        farRate = FAR * Math.max(1 / lengthM, along.fastestPerMeter());
        double least = farRate;
        for (int j = 0; j < medium.size; j++) {
            least = Math.min(least, Math.min(pairs.selfRate[j], pairs.leastRate[j]));
        }
        int below = least < farRate ? 2 + (int) (Math.log(farRate / Math.max(least, LINEAR / lengthM)) / GRID_STEP) : 0;
        grid = new double[2 + below][];
        // With every pair far, as on most spans, only the row at the far rate is read.
        for (int row = below == 0 ? 1 : 0; row < grid.length; row++) {
            grid[row] = profiles.spread(correlation.sineTransform(farRate * Math.exp((1 - row) * GRID_STEP)));
        }
    }

    static Interference of(SpanCoefficients medium, double[] launchW, Profiles along) {
        return new GnIntegral(medium, along).sum(launchW);
    }

    private Interference sum(double[] launchW) {
        double[] energyM = profiles.spread(correlation.energyM());
        double[] slope = profiles.spread(correlation.slope());
        double[] self = new double[medium.size];
        float[] cross = new float[medium.size];
        for (int j = 0; j < medium.size; j++) {
            Source source = new Source(j, launchW[j] * launchW[j], energyM[j], slope[j]);
            self[j] = pairs.ofSelf[j] * source.squareW * transform(source, pairs.selfRate[j]);
            int from = 0;
            int reach = pairs.reach(j, farRate);
            for (int i = Math.max(0, j - reach); i < Math.min(medium.size, j + reach + 1); i++) {
                if (pairs.lowRate[j][i] < farRate) {
                    addFar(source, from, i, cross);
                    cross[i] += (float) near(source, i);
                    from = i + 1;
                }
            }
            addFar(source, from, medium.size, cross);
        }
        return new Interference(self, Vectors.widened(cross));
    }

    private record Source(int channel, double squareW, double energyM, double slope) {}

    private void addFar(Source source, int from, int to, float[] cross) {
        float[] ofEnergy = pairs.ofEnergy[source.channel];
        float[] ofSlope = pairs.ofSlope[source.channel];
        float energy = (float) (source.squareW * source.energyM);
        float slope = (float) (source.squareW * source.slope);
        for (int i = from; i < to; i++) {
            cross[i] += ofEnergy[i] * energy + ofSlope[i] * slope;
        }
    }

    private double near(Source source, int victim) {
        double offsetHz = Math.abs(medium.frequencyHz[victim] - medium.frequencyHz[source.channel]);
        double v = pairs.lowRate[source.channel][victim];
        double u = v * (2 * offsetHz + medium.symbolRateHz) / (2 * offsetHz - medium.symbolRateHz);
        double weight = pairs.ofSlope[source.channel][victim] * u * v / (u - v);
        return weight * source.squareW * (transform(source, u) - transform(source, v));
    }

    /** Fj(a), by Lagrange's cubic through the grid. */
    private double transform(Source source, double rate) {
        int j = source.channel;
        double above = Math.log(rate / farRate);
        if (above >= 0) {
            return grid[1][j] + Math.PI / 2 * source.energyM * above + source.slope * (1 / farRate - 1 / rate);
        }
        double at = -above / GRID_STEP;
        int row = (int) at + 1;
        if (row > grid.length - 3) {
            return grid[grid.length - 2][j] * Math.exp((grid.length - 3 - at) * GRID_STEP);
        }
        double t = at - (row - 1);
        return t * (t - 1) * ((t + 1) * grid[row + 2][j] - (t - 2) * grid[row - 1][j]) / 6
                + (t + 1) * (t - 2) * ((t - 1) * grid[row][j] - t * grid[row + 1][j]) / 2;
    }
}
