package org.spanwise.design.internal.state;

import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.FlexGrid;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.ReachTable;

/**
 * The cells at which a free slot of each width can start, in each band of each link. A slot is free on several links where their
 * starts have a bit in common. For one thread.
 */
final class SlotStarts {
    /** A band's starts before the last slot was taken in it. The search gives most slots back at once. */
    private record Before(long[] starts, int firstCell, int endCell) {}

    private final List<FlexGrid.BandCells> bands;
    private final BitSet[] taken;
    /** The modes of each width, the narrowest first. */
    private final Mode[][] byWidth;

    private final int words;
    /** By link and then band: for each width in turn, so many words of bits from the band's first cell. Null until it is asked for. */
    private final long[] @Nullable [] known;

    private final @Nullable Before[] before;
    private final long[] common;

    /** @param taken by link; it must hear of each change to them */
    SlotStarts(ReachModel model, BitSet[] taken) {
        this.taken = taken;
        bands = model.grid().bands();
        byWidth = model.modes().stream()
                .collect(Collectors.groupingBy(Mode::cells, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> same.toArray(new Mode[0]))
                .toArray(Mode[][]::new);
        words = bands.stream().mapToInt(band -> band.end() - band.first()).max().orElseThrow() / Long.SIZE + 1;
        known = new long[taken.length * bands.size()][];
        before = new Before[known.length];
        common = new long[words];
    }

    void beforeChange(int link, int band, int firstCell, int endCell, boolean taking) {
        int at = link * bands.size() + band;
        long[] starts = known[at];
        Before last = before[at];
        known[at] =
                !taking && last != null && last.firstCell == firstCell && last.endCell == endCell ? last.starts : null;
        before[at] = taking && starts != null && isFree(link, firstCell, endCell)
                ? new Before(starts, firstCell, endCell)
                : null;
    }

    private boolean isFree(int link, int firstCell, int endCell) {
        int next = taken[link].nextSetBit(firstCell);
        return next < 0 || next >= endCell;
    }

    boolean limit(CandidateRoute route, ReachTable reach) {
        boolean changed = false;
        long[][] links = new long[route.hops()][];
        for (int band = 0; band < bands.size(); band++) {
            for (int place = 0; place < links.length; place++) {
                links[place] = starts(route.link(place), band);
            }
            for (int width = 0; width < byWidth.length; width++) {
                // A slot that gets to the end does so from every later node too.
                int last = 0;
                for (int first = 0; last < links.length && first < links.length; first++) {
                    last = farthest(links, width * words, first);
                    for (Mode mode : byWidth[width]) {
                        changed |= reach.limit(mode, band, first, last);
                    }
                }
            }
        }
        return changed;
    }

    /** The place of the last node to which one slot is free. Only the words that still have a bit are looked at. */
    private int farthest(long[][] links, int offset, int first) {
        System.arraycopy(links[first], offset, common, 0, words);
        int low = 0;
        int high = words;
        for (int place = first; place < links.length; place++) {
            long[] starts = links[place];
            for (int word = low; word < high; word++) {
                common[word] &= starts[offset + word];
            }
            while (low < high && common[low] == 0) {
                low++;
            }
            while (low < high && common[high - 1] == 0) {
                high--;
            }
            if (low == high) {
                return place;
            }
        }
        return links.length;
    }

    private long[] starts(int link, int band) {
        long[] starts = known[link * bands.size() + band];
        if (starts == null) {
            starts = new long[byWidth.length * words];
            FlexGrid.BandCells range = bands.get(band);
            for (int start = taken[link].nextClearBit(range.first()); start < range.end(); ) {
                int next = taken[link].nextSetBit(start);
                int stop = next < 0 ? range.end() : Math.min(next, range.end());
                for (int width = 0; width < byWidth.length && byWidth[width][0].cells() <= stop - start; width++) {
                    int bit = width * words * Long.SIZE - range.first();
                    set(starts, bit + start, bit + stop - byWidth[width][0].cells());
                }
                start = taken[link].nextClearBit(stop);
            }
            known[link * bands.size() + band] = starts;
        }
        return starts;
    }

    private static void set(long[] words, int firstBit, int lastBit) {
        for (int word = firstBit / Long.SIZE; word <= lastBit / Long.SIZE; word++) {
            long from = word == firstBit / Long.SIZE ? -1L << (firstBit % Long.SIZE) : -1L;
            long upTo = word == lastBit / Long.SIZE ? -1L >>> (Long.SIZE - 1 - lastBit % Long.SIZE) : -1L;
            words[word] |= from & upTo;
        }
    }
}
