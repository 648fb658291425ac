package org.spanwise.design.internal.reach;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.OpticalBand;
import org.spanwise.model.internal.ItuGrid;

/**
 * The flexible grid of ITU-T G.694.1, as cells of 6.25 GHz with an edge at 193.1 THz. Edge n is where cell n starts, and
 * cell 0 lies under the lowest band.
 */
public final class FlexGrid {
    static final double CELL_GHZ = ItuGrid.CENTER_STEP_GHZ;
    private static final double ROUNDING = 1e-4;

    /** The cells that a band's comb covers whole, from {@code first} up to {@code end}. */
    public record BandCells(ChannelPlan.Block block, OpticalBand optical, int first, int end) {
        public String name() {
            return block.band();
        }

        /** Sets all cells up to its end that do not lie between two edges, and returns the same set. */
        public BitSet barOutside(BitSet cells, int lowEdge, int highEdge) {
            cells.set(0, Math.max(0, lowEdge));
            cells.set(Math.max(0, Math.min(highEdge, end)), end);
            return cells;
        }

        /** The longest run of its cells that are not taken, or {@code enough} if that is less. */
        public int widestGap(BitSet taken, int enough) {
            int widest = 0;
            for (int start = taken.nextClearBit(first); start < end && widest < enough; ) {
                int next = taken.nextSetBit(start);
                int stop = next < 0 ? end : Math.min(next, end);
                widest = Math.max(widest, stop - start);
                start = taken.nextClearBit(stop);
            }
            return Math.min(widest, enough);
        }
    }

    private final List<BandCells> bands;

    private final ChannelPlan plan;
    private final int origin;
    private final int end;

    private final int[] before;
    private final int[] after;
    /** By cell of a band, the comb channels in which it begins and ends. */
    private final int[] firstChannels;

    private final int[] lastChannels;

    FlexGrid(ChannelPlan plan) {
        this.plan = plan;
        origin = (int) Math.floor((plan.blocks().get(0).lowerEdgeThz() - ItuGrid.ANCHOR_THZ) * 1000 / CELL_GHZ) - 1;
        bands = plan.blocks().stream()
                .map(block -> new BandCells(
                        block,
                        OpticalBand.at(plan.middleThz(block)),
                        edgeAbove(block.lowerEdgeThz()),
                        edgeBelow(block.lowerEdgeThz() + block.size() * plan.slotGhz() / 1000)))
                .sorted(Comparator.comparing(range -> range.optical != OpticalBand.C))
                .toList();
        end = bands.stream().mapToInt(BandCells::end).max().orElseThrow();
        before = new int[plan.size()];
        after = new int[plan.size()];
        for (ChannelPlan.Block block : plan.blocks()) {
            for (int n = 0; n < block.size(); n++) {
                before[block.first() + n] = edgeBelow(block.lowerEdgeThz() + n * plan.slotGhz() / 1000);
                after[block.first() + n] = edgeAbove(block.lowerEdgeThz() + (n + 1) * plan.slotGhz() / 1000);
            }
        }
        firstChannels = new int[bands.stream().mapToInt(BandCells::end).max().orElseThrow()];
        lastChannels = new int[firstChannels.length];
        for (BandCells band : bands) {
            for (int cell = band.first; cell < band.end; cell++) {
                firstChannels[cell] = firstChannel(band, cell);
                lastChannels[cell] = lastChannel(band, cell + 1);
            }
        }
    }

    /** In the order in which they are filled when they cost the same: C, L, S. A band goes by its index here. */
    public List<BandCells> bands() {
        return bands;
    }

    /** The edge past its last cell. */
    public int end() {
        return end;
    }

    /** The fully lit comb. */
    public ChannelPlan plan() {
        return plan;
    }

    /** The last edge between cells that is not above this frequency. */
    public int edgeBelow(double thz) {
        return (int) Math.floor(cells(thz) + ROUNDING);
    }

    /** The first edge that is not under it. */
    public int edgeAbove(double thz) {
        return (int) Math.ceil(cells(thz) - ROUNDING);
    }

    private double cells(double thz) {
        return (thz - ItuGrid.ANCHOR_THZ) * 1000 / CELL_GHZ - origin;
    }

    public double thz(int edge) {
        return (ItuGrid.ANCHOR_THZ * 1000 + (edge + origin) * CELL_GHZ) / 1000;
    }

    /** The comb channel in which a slot that starts at this edge begins. */
    int firstChannel(BandCells band, int edge) {
        return channel(band, Math.floor(slots(band, edge) + ROUNDING));
    }

    /** The comb channel in which a slot that stops at this edge ends. */
    int lastChannel(BandCells band, int edge) {
        return channel(band, Math.ceil(slots(band, edge) - ROUNDING) - 1);
    }

    /** As {@link #firstChannel}, for a slot that lies within a band. */
    int channelFrom(int edge) {
        return firstChannels[edge];
    }

    /** As {@link #lastChannel}, likewise. */
    int channelUpTo(int edge) {
        return lastChannels[edge - 1];
    }

    /** The last edge that is not past the start of a comb channel. */
    int before(int channel) {
        return before[channel];
    }

    /** The first edge past a comb channel. */
    int after(int channel) {
        return after[channel];
    }

    private double slots(BandCells band, int edge) {
        return (thz(edge) - band.block.lowerEdgeThz()) * 1000 / plan.slotGhz();
    }

    private static int channel(BandCells band, double slot) {
        return band.block.first() + Math.max(0, Math.min(band.block.size() - 1, (int) slot));
    }

    /** The place in {@link #bands}; -1 for a band that is off. */
    public int indexOf(String band) {
        return IntStream.range(0, bands.size())
                .filter(b -> bands.get(b).block.band().equals(band))
                .findFirst()
                .orElse(-1);
    }
}
