package org.spanwise.chart.map;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Greedy label placement: each label takes the free place beside its point that the fewest links cross, and is left out
 * if there is none. So labels never overlap, and more appear as the map is zoomed.
 */
final class LabelPlacer {
    static final double HEIGHT = 12;
    private static final int CELL = 2;
    private static final int CROSSINGS_PER_GAP = 6;
    // Where a label's center lies from its point, in order of preference.
    private static final int[][] DIRECTIONS = {
        {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {2, -1}, {2, 1}, {-2, -1}, {-2, 1}
    };

    private final Viewport view;
    private final int columns;
    private final BitSet taken = new BitSet();

    private final BitSet crossed = new BitSet();

    /** A rectangle in pixels. */
    record Place(double x, double y, double width, double height) {
        static Place around(double x, double y, double half) {
            return new Place(x - half, y - half, 2 * half, 2 * half);
        }

        double nearestX(double pointX) {
            return Math.max(x, Math.min(pointX, x + width));
        }

        double nearestY(double pointY) {
            return Math.max(y, Math.min(pointY, y + height));
        }

        double distanceSquared(double pointX, double pointY) {
            double dx = nearestX(pointX) - pointX;
            double dy = nearestY(pointY) - pointY;
            return dx * dx + dy * dy;
        }
    }

    LabelPlacer(Viewport view) {
        this.view = view;
        columns = (int) view.width() / CELL + 1;
    }

    /** Keeps labels off this rectangle. */
    void block(Place place) {
        for (int row = cell(place.y()); row <= cell(place.y() + place.height()); row++) {
            taken.set(start(row, place), end(row, place));
        }
    }

    /** Makes labels shun a link, where they have the choice. */
    void avoid(Arc arc) {
        int steps = (int) Math.min(arc.length() / CELL, 500) + 1;
        for (int i = 0; i <= steps; i++) {
            Arc.Spot spot = arc.at((double) i / steps);
            if (view.contains(spot.x(), spot.y())) {
                crossed.set(cell(spot.y()) * columns + cell(spot.x()));
            }
        }
    }

    /** Finds and takes a place of this size, at one of the gaps from its point. Each further gap counts as a few crossings. */
    Optional<Place> place(double x, double y, double[] gaps, double width, double height, Predicate<Place> fits) {
        Place best = null;
        int fewest = Integer.MAX_VALUE;
        for (int ring = 0; ring < gaps.length; ring++) {
            for (int[] direction : DIRECTIONS) {
                Place place = beside(x, y, direction, gaps[ring], width, height);
                if (isFree(place)) {
                    int crossings = count(crossed, place, fewest) + CROSSINGS_PER_GAP * ring;
                    if (crossings < fewest && fits.test(place)) {
                        fewest = crossings;
                        best = place;
                    }
                }
            }
        }
        if (best != null) {
            block(best);
        }
        return Optional.ofNullable(best);
    }

    private Place beside(double x, double y, int[] direction, double gap, double width, double height) {
        double reach = direction[0] != 0 && direction[1] != 0 ? 0.72 * gap : gap;
        // The last four directions lie straight above or below too, but start or end at the point.
        double left = Math.abs(direction[0]) == 2
                ? x - width / 2 + direction[0] * (width / 4 - 2)
                : x - width / 2 + direction[0] * (width / 2 + reach);
        // Straight above or below its point, a label may slide sideways to stay in view.
        return new Place(
                direction[0] == 0 ? Math.max(1, Math.min(left, view.width() - width - 1)) : left,
                y - height / 2 + direction[1] * (height / 2 + (Math.abs(direction[0]) == 2 ? gap : reach)),
                width,
                height);
    }

    boolean isFree(Place place) {
        return view.contains(place.x(), place.y())
                && view.contains(place.x() + place.width(), place.y() + place.height())
                && count(taken, place, 1) == 0;
    }

    boolean isCrossed(Place place) {
        return count(crossed, place, 1) > 0;
    }

    private int count(BitSet cells, Place place, int enough) {
        int count = 0;
        for (int row = cell(place.y()); row <= cell(place.y() + place.height()) && count < enough; row++) {
            count += cells.get(start(row, place), end(row, place)).cardinality();
        }
        return count;
    }

    private int start(int row, Place place) {
        return row * columns + Math.min(columns - 1, cell(place.x()));
    }

    private int end(int row, Place place) {
        return row * columns + Math.min(columns - 1, cell(place.x() + place.width())) + 1;
    }

    private static int cell(double pixel) {
        return Math.max(0, (int) pixel / CELL);
    }
}
