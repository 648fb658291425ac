package org.spanwise.report.questions.internal.upgrade;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spanwise.model.Units;

/**
 * A carrier's margin while each of its links is in a state of its own. Noise adds up link by link, so it is kept as a
 * share of all that the carrier can bear: the margin is −10 log10 of the greatest share.
 *
 * @param links by id, along its route
 */
record Exposure(List<Integer> links, List<Way> ways) {
    /**
     * One comb channel in one direction.
     *
     * @param untouched what each link adds to the share of before while it is lit and untouched
     * @param retuned and once it is retuned
     */
    record Way(double before, double[] untouched, double[] retuned) {}

    static double marginDb(double share) {
        return -Units.toDb(share);
    }

    /** With as much more noise in every state as leaves it no more than this margin before. */
    Exposure atMost(double marginDb) {
        double more = Math.max(0, Units.fromDb(-marginDb) - Units.fromDb(-beforeDb()));
        return new Exposure(
                links,
                ways.stream()
                        .map(way -> new Way(way.before + more, way.untouched, way.retuned))
                        .toList());
    }

    double beforeDb() {
        return leastDb(Way::before);
    }

    double untouchedDb() {
        return leastDb(way -> way.before + Arrays.stream(way.untouched).sum());
    }

    double retunedDb() {
        return leastDb(way -> way.before + Arrays.stream(way.retuned).sum());
    }

    /** The least from the first step on, while links are lit and retuned one at a time, in the order of these turns by link id. */
    double meanwhileDb(IntUnaryOperator turn) {
        List<Integer> hops = IntStream.range(0, links.size())
                .boxed()
                .sorted(Comparator.comparingInt(hop -> turn.applyAsInt(links.get(hop))))
                .toList();
        return leastDb(way -> {
            double share = way.before;
            double peak = 0;
            for (int hop : hops) {
                peak = Math.max(peak, share + Math.max(way.untouched[hop], way.retuned[hop]));
                share += way.retuned[hop];
            }
            return peak;
        });
    }

    private double leastDb(ToDoubleFunction<Way> share) {
        return marginDb(ways.stream().mapToDouble(share).max().orElseThrow());
    }
}
