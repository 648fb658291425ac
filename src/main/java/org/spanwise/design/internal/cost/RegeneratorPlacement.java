package org.spanwise.design.internal.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachTable;
import org.spanwise.design.internal.reach.SegmentPlan;

/**
 * The cheapest way to take one carrier along a route: where it is regenerated, and each segment's mode and band. It is found
 * as a shortest path over the route's nodes, whose arcs are the segments that close.
 *
 * @param weight its cost, with the price put on its spectrum
 * @param sharedWeight the part of that which pays for shared equipment, and which a second carrier would not pay again
 */
public record RegeneratorPlacement(List<SegmentPlan> segments, double weight, double sharedWeight) {
    /** A weight must be under this share of another to count as less, so that rounding decides nothing. */
    public static final double CLEARLY_LESS = 1 - 1e-14;

    /** What one end of a segment weighs, in place of its transceiver's price. It is infinite where the segment may not end so. */
    @FunctionalInterface
    public interface SegmentEnds {
        double weight(int place, Mode mode, int band);
    }

    /** What one more channel is charged in a band of a link. */
    @FunctionalInterface
    public interface ChannelPrice {
        double of(int link, int band);
    }

    /** The prices along one route, beyond those of the transceivers. */
    public static final class Prices {
        private final double perCell;
        private final double[][] channels;
        private final double[][] ports;
        private @Nullable SegmentEnds ends;

        /**
         * At first, shared equipment is free.
         *
         * @param perCell the price put on one cell of one link
         */
        public Prices(int bandCount, int hops, double perCell) {
            this.perCell = perCell;
            channels = new double[bandCount][hops];
            ports = new double[bandCount][hops + 1];
        }

        public Prices withEnds(SegmentEnds value) {
            ends = value;
            return this;
        }

        public Prices withChannels(CandidateRoute route, ChannelPrice price) {
            for (int band = 0; band < channels.length; band++) {
                for (int place = 0; place < route.hops(); place++) {
                    channels[band][place] = price.of(route.link(place), band);
                }
            }
            return this;
        }

        private double start(CostFunction costs, int place, Mode mode, int band) {
            return ends == null ? costs.segmentCost(mode) : ends.weight(place, mode, band);
        }

        private double end(int place, Mode mode, int band) {
            return ends == null ? ports[band][place] : ports[band][place] + ends.weight(place, mode, band);
        }

        /** Takes what shared equipment would be charged now. Returns whether any price changed. */
        public boolean update(CandidateRoute route, RunningCost cost) {
            boolean changed = false;
            for (int band = 0; band < channels.length; band++) {
                for (int place = 0; place <= route.hops(); place++) {
                    changed |= set(ports[band], place, cost.nextPort(route.node(place), band));
                    changed |= place < route.hops()
                            && set(channels[band], place, cost.nextChannel(route.link(place), band));
                }
            }
            return changed;
        }

        private static boolean set(double[] prices, int place, double price) {
            boolean changed = prices[place] != price;
            prices[place] = price;
            return changed;
        }
    }

    /**
     * Empty if no carrier gets from end to end.
     *
     * @param modes all of one bit rate
     */
    public static Optional<RegeneratorPlacement> cheapest(
            CostFunction costs, CandidateRoute route, List<Mode> modes, ReachTable reach, Prices prices) {
        int hops = route.hops();
        // Under a limit on regenerators, a node is reached in one state for each count of segments. All states of the
        // far end are one.
        int stride = route.mostSegments() < hops ? hops : 0;
        int end = Math.max(hops, stride * route.mostSegments());
        double[] best = new double[end + 1];
        Arrays.fill(best, 1, end + 1, Double.POSITIVE_INFINITY);
        // By state, the last segment of the best way to get there.
        int[] previous = new int[end + 1];
        int[] bands = new int[end + 1];
        Mode[] lastModes = new Mode[end + 1];
        double[] ceilings = new double[hops + 1];
        for (int state = 0; state < end; state++) {
            int first = state % hops;
            int onward = state - first + stride;
            if (!route.mayEndSegment(first) || Double.isInfinite(best[state])) {
                continue;
            }
            findCeilings(best, first, onward, ceilings);
            for (int band = 0; band < prices.channels.length; band++) {
                double[] channels = prices.channels[band];
                double[] ports = prices.ports[band];
                for (int n = 0; n < modes.size(); n++) {
                    Mode mode = modes.get(n);
                    int farthest = reach.farthest(mode, band, first);
                    if (farthest <= first) {
                        continue;
                    }
                    // Of bands that cost the same, the earlier is taken.
                    double spectrum = prices.perCell * (mode.cells() + band * 1e-2);
                    double weight = best[state] + prices.start(costs, first, mode, band) + ports[first];
                    // Weights only add up, so a start is dropped once it outweighs the best whole carrier, or every way
                    // that it could replace.
                    double ceiling = Math.min(best[end], ceilings[farthest]);
                    for (int last = first + 1; last <= farthest && weight < ceiling; last++) {
                        weight += channels[last - 1] + spectrum;
                        int next = last == hops ? end : onward + last;
                        if ((next >= end && last < hops) || weight >= best[next]) {
                            continue;
                        }
                        double ended = weight + prices.end(last, mode, band);
                        if (ended < best[next] * CLEARLY_LESS) {
                            best[next] = ended;
                            previous[next] = state;
                            bands[next] = band;
                            lastModes[next] = mode;
                        }
                    }
                }
            }
        }
        return Double.isInfinite(best[end])
                ? Optional.empty()
                : Optional.of(traceBack(hops, previous, bands, lastModes, prices, best[end]));
    }

    /** By node past the first, the heaviest of the best ways so far to it and to those before it. */
    private static void findCeilings(double[] best, int first, int onward, double[] ceilings) {
        int hops = ceilings.length - 1;
        int end = best.length - 1;
        double ceiling = 0;
        for (int last = first + 1; last <= hops; last++) {
            double weight = best[last == hops ? end : Math.min(end, onward + last)];
            ceiling = weight > ceiling ? weight : ceiling;
            ceilings[last] = ceiling;
        }
    }

    /** From the last state, which is the far end's. */
    private static RegeneratorPlacement traceBack(
            int hops, int[] previous, int[] bands, Mode[] lastModes, Prices prices, double weight) {
        List<SegmentPlan> segments = new ArrayList<>();
        double shared = 0;
        int last = hops;
        for (int state = previous.length - 1; state > 0; state = previous[state]) {
            int first = previous[state] % hops;
            int band = bands[state];
            segments.add(0, new SegmentPlan(first, last, lastModes[state], band));
            shared += prices.ports[band][first] + prices.ports[band][last];
            for (int place = first; place < last; place++) {
                shared += prices.channels[band][place];
            }
            last = first;
        }
        return new RegeneratorPlacement(segments, weight, shared);
    }
}
