package org.spanwise.design.internal.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.SparePairs;

/**
 * The least that lit links can cost, if they give each pair of nodes its one or two link-disjoint routes. It is dual ascent
 * (Wong, Mathematical Programming 28, 1984) on the cuts: where a cut must have k more links lit, k times the least that
 * any of its links still costs is counted, and that much is taken off each of them.
 */
final class CutBound {
    /** Two nodes by index, and how many routes they need. */
    record Need(int from, int to, int routes) {}

    /** The links of a cut that still cost something, and how many of them must be lit. */
    private record Cut(Need need, List<Integer> links, int missing) {
        double size() {
            return links.size() / (double) missing;
        }
    }

    /** With more needs, keeping the cuts in order takes too long. Any order gives a bound. */
    private static final int MOST_TO_ORDER = 600;

    private static final int START = -1;
    private static final int UNREACHED = -2;

    private final int[][] ends;
    private final int[][] linksAt;
    private final double[] left;

    /** @param costs by link index */
    CutBound(Topology topology, double[] costs) {
        left = costs.clone();
        ends = new int[costs.length][];
        List<List<Integer>> at = topology.nodes().stream()
                .<List<Integer>>map(node -> new ArrayList<>())
                .toList();
        for (int index = 0; index < costs.length; index++) {
            Link link = topology.links().get(index);
            ends[index] = new int[] {topology.nodeIndex(link.from()), topology.nodeIndex(link.to())};
            if (link.inService() || SparePairs.isSpare(link)) {
                at.get(ends[index][0]).add(index);
                at.get(ends[index][1]).add(index);
            }
        }
        linksAt = at.stream()
                .map(links -> links.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Small cuts go first, since they use up the least of the other links' costs. */
    double of(List<Need> needs) {
        PriorityQueue<Cut> cuts = new PriorityQueue<>(Comparator.comparingDouble(Cut::size));
        needs.stream()
                .flatMap(need -> Stream.of(need, new Need(need.to, need.from, need.routes)))
                .distinct()
                .sorted(Comparator.comparingInt(Need::from)
                        .thenComparingInt(Need::to)
                        .thenComparingInt(Need::routes))
                .forEach(need -> cut(need).ifPresent(cuts::add));
        double bound = 0;
        while (!cuts.isEmpty()) {
            Cut queued = cuts.remove();
            Cut cut = cut(queued.need).orElse(null);
            if (cut != null) {
                if (cut.size() <= queued.size() || needs.size() > MOST_TO_ORDER) {
                    double least = Double.POSITIVE_INFINITY;
                    for (int link : cut.links) {
                        least = Math.min(least, left[link]);
                    }
                    for (int link : cut.links) {
                        left[link] -= least;
                    }
                    bound += cut.missing * least;
                }
                cuts.add(cut);
            }
        }
        return bound;
    }

    /** The least cut of the links that are paid for, by augmenting paths; empty if they meet the need. */
    private Optional<Cut> cut(Need need) {
        // By link: 1 from its first end to its second, and -1 the other way.
        int[] flow = new int[left.length];
        for (int found = 0; found < need.routes; found++) {
            int[] reachedBy = reach(need, flow);
            if (reachedBy[need.to] == UNREACHED) {
                List<Integer> links = new ArrayList<>();
                for (int node = 0; node < linksAt.length; node++) {
                    for (int n = 0; reachedBy[node] != UNREACHED && n < linksAt[node].length; n++) {
                        int link = linksAt[node][n];
                        if (left[link] > 0 && reachedBy[otherEnd(link, node)] == UNREACHED) {
                            links.add(link);
                        }
                    }
                }
                return links.isEmpty() ? Optional.empty() : Optional.of(new Cut(need, links, need.routes - found));
            }
            int node = need.to;
            while (node != need.from) {
                int link = reachedBy[node];
                node = otherEnd(link, node);
                flow[link] += direction(link, node);
            }
        }
        return Optional.empty();
    }

    /** By node, the link by which one more route can get to it. The search ends at the need's far end. */
    private int[] reach(Need need, int[] flow) {
        int[] reachedBy = new int[linksAt.length];
        Arrays.fill(reachedBy, UNREACHED);
        reachedBy[need.from] = START;
        int[] open = new int[linksAt.length];
        open[0] = need.from;
        int count = 1;
        for (int next = 0; next < count && reachedBy[need.to] == UNREACHED; next++) {
            int node = open[next];
            for (int link : linksAt[node]) {
                int other = otherEnd(link, node);
                if (left[link] <= 0 && flow[link] != direction(link, node) && reachedBy[other] == UNREACHED) {
                    reachedBy[other] = link;
                    open[count++] = other;
                }
            }
        }
        return reachedBy;
    }

    private int otherEnd(int link, int node) {
        return ends[link][0] + ends[link][1] - node;
    }

    private int direction(int link, int fromNode) {
        return ends[link][0] == fromNode ? 1 : -1;
    }
}
