package org.spanwise.traffic;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What happened between one point of the curve and the next, summed over runs. Its size does not depend on the number of
 * runs, and its sums are whole numbers, so the order in which threads add them cannot matter.
 */
final class Tally {
    static final int BATCHES = 20;
    private static final int MOST_POINTS = 240;

    final int requestsPerPoint;
    final int points;
    final int[] runs = new int[BATCHES];
    /** By batch, then point. */
    final long[][] offeredMbps;

    final long[][] blockedMbps;
    /** By point: the sum over the new channels. */
    final long[] gsnr;
    /** By point, then level: the new channels. */
    final long[][] levels;
    /** By point, then link: the new channels. */
    final int[][] fill;
    /** By point, then site: the new line cards in regenerators. */
    final int[][] siteCards;

    /** For runs of at least this many requests. */
    Tally(PathTable table, int requests) {
        requestsPerPoint = (requests + MOST_POINTS - 1) / MOST_POINTS;
        points = (requests + requestsPerPoint - 1) / requestsPerPoint;
        offeredMbps = new long[BATCHES][points];
        blockedMbps = new long[BATCHES][points];
        gsnr = new long[points];
        levels = new long[points][table.rateMbps.length];
        fill = new int[points][table.links];
        siteCards = new int[points][table.sites.length];
    }

    static int[] allBatches() {
        return IntStream.range(0, BATCHES).toArray();
    }

    int totalRuns() {
        return Arrays.stream(runs).sum();
    }

    void add(Tally other) {
        for (int batch = 0; batch < BATCHES; batch++) {
            runs[batch] += other.runs[batch];
            add(offeredMbps[batch], other.offeredMbps[batch]);
            add(blockedMbps[batch], other.blockedMbps[batch]);
        }
        add(gsnr, other.gsnr);
        for (int point = 0; point < points; point++) {
            add(levels[point], other.levels[point]);
            add(fill[point], other.fill[point]);
            add(siteCards[point], other.siteCards[point]);
        }
    }

    static void add(long[] total, long[] more) {
        for (int n = 0; n < total.length; n++) {
            total[n] += more[n];
        }
    }

    private static void add(int[] total, int[] more) {
        for (int n = 0; n < total.length; n++) {
            total[n] += more[n];
        }
    }
}
