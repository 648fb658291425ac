package org.spanwise.traffic;

import java.util.Arrays;
import org.spanwise.model.PathRule;

/** The channels taken and the line cards' spare capacity in one run, and the rules that place the next request. */
final class Spectrum {
    static final int BLOCKED = -1;
    private static final int NO_ROOM = Integer.MAX_VALUE;

    private final PathTable table;
    private final boolean byGsnr;
    /** By word, then link; kept only for the {@link ContestedLinks}. */
    private final long[][] taken;

    private final long[] spareMbps;
    /** By path: the words below this have no channel left for it. Channels are never released, so it only rises. */
    private final int[] firstOpenWord;

    private int[] trial;
    private int trialCount;
    private long trialSpareMbps;
    private int[] lit;
    private int litCount;

    Spectrum(PathTable table, PathRule rule) {
        this.table = table;
        byGsnr = rule == PathRule.MAX_MIN_GSNR;
        taken = new long[table.words][table.links];
        spareMbps = new long[table.linksOf.length];
        firstOpenWord = new int[table.linksOf.length];
        trial = new int[table.slots];
        lit = new int[table.slots];
    }

    void clear() {
        for (long[] word : taken) {
            Arrays.fill(word, 0);
        }
        Arrays.fill(spareMbps, 0);
        Arrays.fill(firstOpenWord, 0);
    }

    /** Returns the path that carries the request, or {@link #BLOCKED} with nothing changed. */
    int place(int pair, long mbps) {
        int first = table.firstPath[pair];
        int end = table.firstPath[pair + 1];
        litCount = 0;
        for (int path = first; path < end; path++) {
            if (spareMbps[path] >= mbps) {
                spareMbps[path] -= mbps;
                return path;
            }
        }
        int best = BLOCKED;
        int bestCost = NO_ROOM;
        long bestSpareMbps = 0;
        for (int path = first; path < end; path++) {
            int cost = tryPath(path, mbps - spareMbps[path], bestCost);
            if (cost < bestCost) {
                best = path;
                bestCost = cost;
                bestSpareMbps = trialSpareMbps;
                litCount = trialCount;
                int[] free = lit;
                lit = trial;
                trial = free;
            }
        }
        if (best != BLOCKED) {
            light(best);
            spareMbps[best] = bestSpareMbps;
        }
        return best;
    }

    /** How many channels the last request lit. */
    int litCount() {
        return litCount;
    }

    int litSlot(int n) {
        return lit[n];
    }

    long spareMbps(int path) {
        return spareMbps[path];
    }

    /** Picks the first free usable slots that cover the need. The cost is the highest of them, or minus their worst GSNR. */
    private int tryPath(int path, long needMbps, int costToBeat) {
        int[] links = table.contestedOf[path];
        long missingMbps = needMbps;
        int count = 0;
        int cost = Integer.MIN_VALUE;
        for (int word = firstOpenWord[path]; word < table.words; word++) {
            long free = table.usable[path * table.words + word];
            long[] takenInWord = taken[word];
            for (int link : links) {
                free &= ~takenInWord[link];
            }
            if (free == 0 && count == 0) {
                firstOpenWord[path] = word + 1;
            }
            for (; free != 0; free &= free - 1) {
                int slot = word * Long.SIZE + Long.numberOfTrailingZeros(free);
                cost = byGsnr ? Math.max(cost, -table.gsnr[path][slot]) : slot;
                if (cost >= costToBeat) {
                    return NO_ROOM;
                }
                trial[count++] = slot;
                missingMbps -= table.rateMbps[table.level[path][slot]];
                if (missingMbps <= 0) {
                    trialCount = count;
                    trialSpareMbps = -missingMbps;
                    return cost;
                }
            }
        }
        return NO_ROOM;
    }

    private void light(int path) {
        for (int n = 0; n < litCount; n++) {
            long[] takenInWord = taken[lit[n] / Long.SIZE];
            long bit = 1L << lit[n];
            for (int link : table.contestedOf[path]) {
                takenInWord[link] |= bit;
            }
        }
    }
}
