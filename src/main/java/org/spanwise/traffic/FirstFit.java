package org.spanwise.traffic;

import java.util.Arrays;

/** The paper's two rules: the first free usable channels, at a cost of the highest of them or of minus their worst GSNR. */
final class FirstFit extends Spectrum {
    /** Enough for a path's place among its pair's. */
    private static final int PATH_BITS = 16;

    private final boolean byGsnr;
    /** By word, then link; kept only for the {@link ContestedLinks}. */
    private final long[][] taken;
    /** By part: the words below this have no channel left for it. It holds until the first channel is freed. */
    private final int[] firstOpenWord;

    /** Likewise by pair, for all of its paths. */
    private final int[] firstOpenWordOfPair;
    /** By path: its free channels in the word that {@link #choose} is at. */
    private final long[] freeOf;

    private boolean onlyFilling = true;

    FirstFit(PathTable table, boolean byGsnr) {
        super(table);
        this.byGsnr = byGsnr;
        taken = new long[table.words][table.links];
        firstOpenWord = new int[table.parts()];
        firstOpenWordOfPair = new int[table.firstPath.length];
        freeOf = new long[table.parts()];
    }

    /**
     * By frequency and with no regenerators, the first word in which any of the paths has a free channel nearly always
     * decides, and mostly by that one channel. So all paths look there first.
     */
    @Override
    int choose(int pair, long mbps) {
        if (byGsnr || table.mostParts > 1) {
            return super.choose(pair, mbps);
        }
        int first = table.firstPath[pair];
        int end = table.firstPath[pair + 1];
        for (int word = onlyFilling ? firstOpenWordOfPair[pair] : 0; word != table.words; word++) {
            // The lowest bit with its path behind it, which takes no branch.
            int least = Long.SIZE << PATH_BITS;
            for (int path = first; path != end; path++) {
                freeOf[path] = freeIn(path, word);
                least = Math.min(least, Long.numberOfTrailingZeros(freeOf[path]) << PATH_BITS | (path - first));
            }
            if (least < Long.SIZE << PATH_BITS) {
                int path = first + (least & ((1 << PATH_BITS) - 1));
                int slot = word * Long.SIZE + (least >> PATH_BITS);
                if (spareMbps(path) + table.mbps(path, slot) < mbps) {
                    return chooseSeveral(pair, mbps, word);
                }
                light(path, slot);
                return path;
            }
            firstOpenWordOfPair[pair] = word + 1;
        }
        return BLOCKED;
    }

    /** For a request that the lowest free channel, which is in this word, does not cover. */
    private int chooseSeveral(int pair, long mbps, int word) {
        int best = BLOCKED;
        int lastBit = Long.SIZE;
        for (int path = table.firstPath[pair]; path != table.firstPath[pair + 1]; path++) {
            long missingMbps = mbps - spareMbps(path);
            for (long free = freeOf[path]; Long.numberOfTrailingZeros(free) < lastBit; free &= free - 1) {
                missingMbps -= table.mbps(path, word * Long.SIZE + Long.numberOfTrailingZeros(free));
                if (missingMbps <= 0) {
                    best = path;
                    lastBit = Long.numberOfTrailingZeros(free);
                    break;
                }
            }
        }
        if (best == BLOCKED) {
            return super.choose(pair, mbps);
        }
        for (long free = freeOf[best]; Long.numberOfTrailingZeros(free) <= lastBit; free &= free - 1) {
            light(best, word * Long.SIZE + Long.numberOfTrailingZeros(free));
        }
        return best;
    }

    /** A part has at least one link. Counting down to 0 keeps the JIT from unrolling so short a loop. */
    private long freeIn(int part, int word) {
        int[] links = table.contestedOf[part];
        long[] takenInWord = taken[word];
        long used = 0;
        int n = links.length;
        do {
            used |= takenInWord[links[--n]];
        } while (n != 0);
        return table.usable[part * table.words + word] & ~used;
    }

    @Override
    float tryPart(int part, long needMbps, float costSoFar, float costToBeat) {
        long missingMbps = needMbps;
        float cost = costSoFar;
        for (int word = onlyFilling ? firstOpenWord[part] : 0; word < table.words; word++) {
            if (!byGsnr && word * Long.SIZE >= costToBeat) {
                return NO_ROOM;
            }
            long free = freeIn(part, word);
            if (free == 0 && missingMbps == needMbps) {
                firstOpenWord[part] = word + 1;
            }
            for (; free != 0; free &= free - 1) {
                int slot = word * Long.SIZE + Long.numberOfTrailingZeros(free);
                float own = byGsnr ? -table.gsnr[part][slot] : slot;
                if (own >= costToBeat) {
                    return NO_ROOM;
                }
                cost = own > cost ? own : cost;
                propose(part, slot);
                missingMbps -= table.mbps(part, slot);
                if (missingMbps <= 0) {
                    return cost;
                }
            }
        }
        return NO_ROOM;
    }

    @Override
    void take(int part, int slot) {
        flip(part, slot);
    }

    @Override
    void free(int part, int slot) {
        flip(part, slot);
        onlyFilling = false;
    }

    private void flip(int part, int slot) {
        long[] takenInWord = taken[slot / Long.SIZE];
        int[] links = table.contestedOf[part];
        int n = links.length;
        do {
            takenInWord[links[--n]] ^= 1L << slot;
        } while (n != 0);
    }

    @Override
    void freeAll() {
        for (long[] word : taken) {
            Arrays.fill(word, 0);
        }
        Arrays.fill(firstOpenWord, 0);
        Arrays.fill(firstOpenWordOfPair, 0);
        onlyFilling = true;
    }
}
