package org.spanwise.design.internal.reach;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which modes close over each sequence of links, since routes share most of their stretches. The sequences form a
 * tree from each node. It changes no result. Safe across threads: a verdict that two of them write at once may be lost, and is
 * then found again.
 */
final class KnownStretches {
    /** All is forgotten once it takes about this much. */
    private static final long MOST_BYTES = 96_000_000;

    private static final int BYTES_PER_STRETCH = 64;
    private static final int BYTES_PER_ARRAY = 16;

    private final Map<Integer, Known> starts = new ConcurrentHashMap<>();
    private final AtomicLong bytes = new AtomicLong();
    private final int modeCount;
    private final int bandCount;
    private final int testsPerMode;

    /** @param testsPerMode how many verdicts on channels a mode can have */
    KnownStretches(int modeCount, int bandCount, int testsPerMode) {
        this.modeCount = modeCount;
        this.bandCount = bandCount;
        this.testsPerMode = testsPerMode;
    }

    /** The stretch of no links. */
    Known startingAt(int nodeId) {
        Known start = starts.get(nodeId);
        return start != null ? start : starts.computeIfAbsent(nodeId, id -> new Known(-1, null));
    }

    private void count(long more) {
        if (bytes.addAndGet(more) > MOST_BYTES) {
            bytes.set(0);
            starts.values().forEach(start -> start.longer = null);
        }
    }

    /** What is known of one stretch. */
    final class Known {
        private final int lastLinkId;
        private final int[] bands = Verdicts.none(modeCount * bandCount);
        /** Another stretch that differs only in its last link. */
        private final @Nullable Known sibling;
        /** One of those that have one link more. */
        private volatile @Nullable Known longer;

        private int @Nullable [] @Nullable [] channels;

        private Known(int lastLinkId, @Nullable Known sibling) {
            this.sibling = sibling;
            this.lastLinkId = lastLinkId;
        }

        /** With one more link at its end. */
        Known then(int linkId) {
            Known others = longer;
            for (Known each = others; each != null; each = each.sibling) {
                if (each.lastLinkId == linkId) {
                    return each;
                }
            }
            Known added = new Known(linkId, others);
            longer = added;
            count(BYTES_PER_STRETCH);
            return added;
        }

        /** The verdict on whether any slot of the band closes. */
        int closes(Mode mode, int band) {
            return Verdicts.get(bands, mode.index() * bandCount + band);
        }

        boolean setCloses(Mode mode, int band, boolean closes) {
            return Verdicts.set(bands, mode.index() * bandCount + band, closes);
        }

        /** The mode's verdicts on single channels. */
        int[] channels(Mode mode) {
            int[][] byMode = channels;
            if (byMode == null) {
                byMode = new int[modeCount][];
                channels = byMode;
                count(BYTES_PER_ARRAY + (long) Integer.BYTES * modeCount);
            }
            int[] own = byMode[mode.index()];
            if (own == null) {
                own = Verdicts.none(testsPerMode);
                byMode[mode.index()] = own;
                count(BYTES_PER_ARRAY + (long) Integer.BYTES * own.length);
            }
            return own;
        }
    }
}
