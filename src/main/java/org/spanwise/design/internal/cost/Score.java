package org.spanwise.design.internal.cost;

import java.util.List;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceState;

/** How good this year's carriers of some services are: first by what they place, then by cost, and last by spectrum. */
public record Score(double placedGbps, double cost, long cells) {
    /** What the transceivers that later years will need count for. Under 1, so that nothing is bought early for no gain. */
    public static final double LATER_SHARE = 0.9;

    private static final double SAME_GBPS = 1e-6;

    /** With all the shared equipment bought so far. */
    public static Score of(List<ServiceState> services, CostFunction costs, LeastCosts least, RunningCost shared) {
        double placed = 0;
        double cost = shared.full();
        long cells = 0;
        for (ServiceState state : services) {
            placed += state.placedGbps();
            cost += LATER_SHARE * least.later(state);
            for (PlacedCarrier carrier : state.tentative()) {
                cost += costs.ownCost(carrier) + state.detourCost(carrier);
                cells += carrier.cells();
            }
        }
        return new Score(placed, cost, cells);
    }

    public boolean isWorseThan(Score other, CostFunction costs) {
        if (Math.abs(placedGbps - other.placedGbps) > SAME_GBPS) {
            return placedGbps < other.placedGbps;
        }
        return Math.abs(cost - other.cost) > costs.unitCost() * 1e-7 ? cost > other.cost : cells > other.cells;
    }

    /** This year's cost in full, and what the last year's adds to it at {@link #LATER_SHARE}. */
    public static double withLaterYears(double thisYear, double lastYear) {
        return (1 - LATER_SHARE) * thisYear + LATER_SHARE * lastYear;
    }
}
