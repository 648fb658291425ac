package org.spanwise.design;

import java.util.List;

/** How good this year's carriers of some services are: first by what they place, then by cost, and last by spectrum. */
record Score(double placedGbps, double cost, long cells) {
    /** What the transceivers that later years will need count for. Under 1, so that nothing is bought early for no gain. */
    static final double LATER = 0.9;

    private static final double SAME_GBPS = 1e-6;

    /** With all the amplifiers bought so far. */
    static Score of(List<Booking> bookings, Occupancy occupancy) {
        double placed = 0;
        double cost = occupancy.lightingCost();
        long cells = 0;
        for (Booking booking : bookings) {
            placed += booking.placedGbps();
            cost += LATER * booking.laterCost();
            for (Laid carrier : booking.loose) {
                cost += carrier.cost();
                cells += carrier.cells();
            }
        }
        return new Score(placed, cost, cells);
    }

    boolean isWorseThan(Score other, Ground ground) {
        if (Math.abs(placedGbps - other.placedGbps) > SAME_GBPS) {
            return placedGbps < other.placedGbps;
        }
        return Math.abs(cost - other.cost) > ground.unitCost * 1e-7 ? cost > other.cost : cells > other.cells;
    }

    /** The least that can be counted for this year and the later ones, from the least costs of each rate alone. */
    static double blend(double thisYear, double lastYear) {
        return (1 - LATER) * thisYear + LATER * lastYear;
    }
}
