package org.spanwise.design.internal.reach;

import java.util.HashMap;
import java.util.Map;
import org.spanwise.network.Route;
import org.spanwise.network.internal.calibration.BandPlace;
import org.spanwise.network.internal.calibration.ModelError;
import org.spanwise.network.internal.calibration.PathError;
import org.spanwise.physics.Vectors;

/** The σ of a margin over one stretch, from each link's share of the noise in the worse direction. For one thread. */
final class StretchSigma {
    private final ModelError model;
    private final Route route;
    /** By band. */
    private final Map<String, PathError> forward = new HashMap<>();

    private final Map<String, PathError> backward = new HashMap<>();

    StretchSigma(ModelError model, Route route) {
        this.model = model;
        this.route = route;
    }

    /**
     * The most between two places of a band. σ is convex across a band, so that is at one of them.
     *
     * @param there each link's noise along the route, as a share of the signal
     * @param back the same the other way, in the order that the light meets the links
     * @param terminalRatio the noise of the transmitter, and of adding and dropping, likewise
     */
    double mostDb(double[] there, double[] back, double terminalRatio, BandPlace low, BandPlace high) {
        // Of directions that differ by rounding only, the route's own counts.
        boolean reverse = sum(back) > sum(there) * (1 + 1e-12);
        double[] ratios = reverse ? back : there;
        double[] shares = Vectors.scaled(ratios, 1 / (sum(ratios) + terminalRatio));
        PathError error = (reverse ? backward : forward)
                .computeIfAbsent(
                        low.band(),
                        band -> model.along(
                                reverse ? route.startingAt(route.nodes().get(there.length)) : route, band));
        return Math.max(error.sigmaDb(shares, low.x()), error.sigmaDb(shares, high.x()));
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
