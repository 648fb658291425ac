package org.spanwise.design.internal.reach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * How far each mode gets along one route: by mode, band and starting node, the farthest node to which it closes. Nodes go by
 * their places on the route. A stretch within one that closes is taken to close too.
 */
public final class ReachTable {
    private final int bandCount;
    private final int hops;
    private final short[] farthest;

    private ReachTable(int bandCount, int hops, short[] farthest) {
        this.bandCount = bandCount;
        this.hops = hops;
        this.farthest = farthest;
    }

    /** On an empty network. The farthest node only moves on as the start does, so a route takes as many tests as it has links. */
    static ReachTable of(List<Mode> modes, int bandCount, Margins.Path path, int hops) {
        ReachTable table = new ReachTable(bandCount, hops, new short[modes.size() * bandCount * hops]);
        Margins.Stretches sums = path.sums();
        // By their last nodes, the stretches from the present first one.
        KnownStretches.Known[] known = new KnownStretches.Known[hops + 1];
        Margins.Stretch[] stretches = new Margins.Stretch[hops + 1];
        for (int first = 0; first < hops; first++) {
            Arrays.fill(stretches, null);
            known[first] = path.known(first);
            int walked = first;
            for (Mode mode : modes) {
                for (int band = 0; band < bandCount; band++) {
                    int at = table.offset(mode, band) + first;
                    int end = first == 0 ? 0 : Math.max(first, table.farthest[at - 1]);
                    for (; end < hops; end++) {
                        for (; walked <= end; walked++) {
                            known[walked + 1] = path.known(known[walked], walked + 1);
                        }
                        int verdict = known[end + 1].closes(mode, band);
                        if (verdict == Verdicts.UNKNOWN) {
                            if (stretches[end + 1] == null) {
                                stretches[end + 1] = sums.stretch(first, end + 1);
                            }
                            if (!known[end + 1].setCloses(mode, band, stretches[end + 1].closes(mode, band))) {
                                break;
                            }
                        } else if (verdict == Verdicts.NO) {
                            break;
                        }
                    }
                    table.farthest[at] = (short) end;
                }
            }
        }
        return table;
    }

    ReachTable copy() {
        return new ReachTable(bandCount, hops, farthest.clone());
    }

    public int farthest(Mode mode, int band, int first) {
        return farthest[offset(mode, band) + first];
    }

    /** Notes that the mode gets no further than {@code last} from {@code first}, nor from any earlier node. Returns whether that is new. */
    public boolean limit(Mode mode, int band, int first, int last) {
        int offset = offset(mode, band);
        int at = offset + first;
        for (; at >= offset && farthest[at] > last; at--) {
            farthest[at] = (short) last;
        }
        return at < offset + first;
    }

    /**
     * The segment found no slot, so its mode gets only as far as a slot is free on all links, and at least one link less.
     *
     * @param takenAt the cells taken on the link in a place of the route
     */
    public void shorten(SegmentPlan segment, FlexGrid grid, IntFunction<BitSet> takenAt) {
        FlexGrid.BandCells band = grid.bands().get(segment.band());
        int cells = segment.mode().cells();
        BitSet taken = new BitSet();
        int last = segment.first();
        for (; last < segment.last() - 1; last++) {
            taken.or(takenAt.apply(last));
            if (band.widestGap(taken, cells) < cells) {
                break;
            }
        }
        limit(segment.mode(), segment.band(), segment.first(), last);
    }

    private int offset(Mode mode, int band) {
        return (mode.index() * bandCount + band) * hops;
    }
}
