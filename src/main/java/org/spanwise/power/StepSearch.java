package org.spanwise.power;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Finds the best allowed whole step of a function with one peak, where all steps above some limit are forbidden. It aims
 * at the vertex of a parabola or at the limit, and stops only when both neighbors of the best step have been tried. So
 * the aim decides how many trials it takes, never where it lands.
 */
final class StepSearch {
    private static final int LONGEST_MOVE = 30;

    /**
     * What one step gave.
     *
     * @param excess roughly how many steps above the limit it lies; allowed when not positive
     */
    record Trial(double value, double excess) {
        static final Trial RUNAWAY = new Trial(Double.NaN, Double.POSITIVE_INFINITY);
    }

    private final IntFunction<Trial> function;
    private final NavigableMap<Integer, Trial> tried = new TreeMap<>();

    StepSearch(IntFunction<Trial> function) {
        this.function = function;
    }

    /** Empty if even the lowest step is forbidden. */
    OptionalInt best(int guess, int lowest) {
        int best = Math.max(guess, lowest);
        while (trial(best).excess > 0) {
            if (best == lowest) {
                return OptionalInt.empty();
            }
            best = Math.max(lowest, best - (int) Math.ceil(Math.min(trial(best).excess, LONGEST_MOVE)));
        }
        while (true) {
            int low = Objects.requireNonNullElse(tried.lowerKey(best), lowest - 1) + 1;
            int high = Objects.requireNonNullElse(tried.higherKey(best), best + LONGEST_MOVE) - 1;
            if (low == high) {
                return OptionalInt.of(best);
            }
            double aim = aim(best);
            // A step in the function throws the aim past a tried step. Halving the gap avoids a crawl back from there.
            if (tried.containsKey(low - 1) && aim < low - 1) {
                aim = (low + best) / 2.0;
            } else if (tried.containsKey(high + 1) && aim > high + 1) {
                aim = (high + best) / 2.0;
            }
            int next = (int) Math.max(Math.max(low, best - LONGEST_MOVE), Math.min(high, Math.round(aim)));
            if (next == best) {
                next = high > best && (aim >= best || low == best) ? best + 1 : best - 1;
            }
            if (trial(next).excess <= 0 && trial(next).value > trial(best).value) {
                best = next;
            }
        }
    }

    private Trial trial(int step) {
        return tried.computeIfAbsent(step, function::apply);
    }

    private double aim(int best) {
        List<Integer> near = tried.keySet().stream()
                .filter(step -> Double.isFinite(trial(step).excess))
                .sorted(Comparator.comparingInt(step -> Math.abs(step - best)))
                .limit(3)
                .toList();
        if (near.size() == 1) {
            return best;
        }
        int second = near.get(1);
        double slope = slope(best, second);
        double peak = best + Math.signum(slope);
        if (near.size() == 3) {
            double bend = (slope(best, near.get(2)) - slope) / (near.get(2) - second);
            peak = bend < 0 ? (best + second) / 2.0 - slope / (2 * bend) : best + Math.signum(slope) * LONGEST_MOVE;
        }
        double excessPerStep = Math.max(0.5, (trial(second).excess - trial(best).excess) / (second - best));
        return Math.min(peak, Math.floor(best - trial(best).excess / excessPerStep));
    }

    private double slope(int from, int to) {
        return (trial(to).value - trial(from).value) / (to - from);
    }
}
