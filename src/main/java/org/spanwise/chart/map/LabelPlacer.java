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
    // Where a label's center lies from its point, in order of preference.
    private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};

    private final Viewport view;
    private final int columns;
    private final BitSet taken = new BitSet();
    private final BitSet shunned = new BitSet();
    private final BitSet crossed = new BitSet();

    /** A rectangle in pixels. */
    record Place(double x, double y, double width, double height) {
        double distanceSquared(double pointX, double pointY) {
            double dx = Math.max(0, Math.max(x - pointX, pointX - x - width));
            double dy = Math.max(0, Math.max(y - pointY, pointY - y - height));
            return dx * dx + dy * dy;
        }
    }

    LabelPlacer(Viewport view) {
        this.view = view;
        columns = (int) view.width() / CELL + 1;
    }

    /** Keeps labels off this rectangle. */
    void block(Place place) {
        mark(taken, place);
    }

    /** Keeps all but major labels off this rectangle, and those too if they have the choice. */
    void shun(Place place) {
        mark(shunned, place);
    }

    private void mark(BitSet cells, Place place) {
        for (int row = cell(place.y()); row <= cell(place.y() + place.height()); row++) {
            cells.set(start(row, place), end(row, place));
        }
    }

    /** Makes labels shun a link, where they have the choice. */
    void avoid(Arc arc) {
        int steps = (int) Math.min(arc.length() / CELL, 500) + 1;
        for (int i = 0; i <= steps; i++) {
            double x = arc.x((double) i / steps);
            double y = arc.y((double) i / steps);
            if (view.contains(x, y)) {
                crossed.set(cell(y) * columns + cell(x));
            }
        }
    }

    /** Finds and takes a place for a label this wide, {@code gap} away from its point. */
    Optional<Place> place(double x, double y, double gap, double width, boolean major, Predicate<Place> fits) {
        Place best = null;
        int fewest = Integer.MAX_VALUE;
        for (int[] direction : DIRECTIONS) {
            double reach = direction[0] != 0 && direction[1] != 0 ? gap - 1 : gap;
            double left = x - width / 2 + direction[0] * (width / 2 + gap);
            // Straight above or below its point, a label may slide sideways to stay in view.
            Place place = new Place(
                    direction[0] == 0 ? Math.max(1, Math.min(left, view.width() - width - 1)) : left,
                    y - HEIGHT / 2 + direction[1] * (HEIGHT / 2 + reach),
                    width,
                    HEIGHT);
            if (view.contains(place.x(), place.y())
                    && view.contains(place.x() + width, place.y() + HEIGHT)
                    && count(taken, place, 1) == 0
                    && (major || count(shunned, place, 1) == 0)) {
                int crossings = count(crossed, place, fewest) + 10 * count(shunned, place, fewest);
                if (crossings < fewest && fits.test(place)) {
                    fewest = crossings;
                    best = place;
                }
            }
        }
        if (best != null) {
            block(best);
        }
        return Optional.ofNullable(best);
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
