package org.spanwise.design.internal.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.FlexGrid;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.ReachTable;
import org.spanwise.design.internal.reach.SegmentPlan;

/** Which cells of the grid are taken on each link. */
public final class SpectrumUse {
    private static final int UNKNOWN = -1;

    private final ReachModel model;
    private final List<FlexGrid.BandCells> bands;
    private final BitSet[] taken;
    private final int[][] widestGaps;
    /** By link, how many cells are taken. */
    private final int[] takenCounts;

    /** By link and band, the cells that are taken and a widest slot more for each slot. Any cells beyond those make a wide gap. */
    private final int[][] crowding;

    private final SlotStarts starts;
    private final int widestSlot;
    private final BitSet union = new BitSet();
    private final int cellCount;
    private final double mostGbpsPerCell;

    /** With this share of each band taken from the start, at its upper edge. */
    public SpectrumUse(ReachModel model, double reservePercent) {
        this.model = model;
        bands = model.grid().bands();
        taken = Stream.generate(BitSet::new).limit(model.graph().linkCount()).toArray(BitSet[]::new);
        crowding = new int[taken.length][bands.size()];
        for (FlexGrid.BandCells band : bands) {
            int cells = (int) Math.ceil((band.end() - band.first()) * reservePercent / 100 - 1e-9);
            Arrays.stream(taken).forEach(link -> link.set(band.end() - cells, band.end()));
            Arrays.stream(crowding).forEach(link -> link[bands.indexOf(band)] = cells);
        }
        widestGaps = new int[taken.length][bands.size()];
        Arrays.stream(widestGaps).forEach(gaps -> Arrays.fill(gaps, UNKNOWN));
        takenCounts = new int[taken.length];
        Arrays.fill(takenCounts, UNKNOWN);
        widestSlot = model.widestCells();
        starts = new SlotStarts(model, taken);
        cellCount = bands.stream().mapToInt(band -> band.end() - band.first()).sum();
        mostGbpsPerCell = model.modes().stream()
                .mapToDouble(mode -> mode.gbps() / mode.cells())
                .max()
                .orElseThrow();
    }

    public void add(ExistingChannel channel) {
        for (int link : channel.links()) {
            set(link, channel.band(), channel.firstCell(), channel.endCell(), true);
        }
    }

    public void add(PlacedCarrier carrier) {
        set(carrier, true);
    }

    public void remove(PlacedCarrier carrier) {
        set(carrier, false);
    }

    private void set(PlacedCarrier carrier, boolean value) {
        for (PlacedCarrier.Slot slot : carrier.slots()) {
            for (int place = slot.segment().first(); place < slot.segment().last(); place++) {
                set(carrier.route().link(place), slot.segment().band(), slot.firstCell(), slot.endCell(), value);
            }
        }
    }

    private void set(int link, int band, int firstCell, int endCell, boolean value) {
        BitSet cells = taken[link];
        int widest = widestGaps[link][band];
        FlexGrid.BandCells range = bands.get(band);
        crowding[link][band] += (value ? 1 : -1) * (endCell - firstCell + widestSlot);
        if (crowding[link][band] + widestSlot <= range.end() - range.first()) {
            widestGaps[link][band] = widestSlot;
        } else if (widest != UNKNOWN && (value || widest < widestSlot)) {
            // A slot changes only the gap that it lies in, so the widest is seldom looked for again.
            int next = cells.nextSetBit(endCell);
            int below = firstCell - Math.max(range.first(), cells.previousSetBit(firstCell - 1) + 1);
            int above = (next < 0 ? range.end() : Math.min(next, range.end())) - endCell;
            int whole = below + endCell - firstCell + above;
            if (below < 0 || above < 0) {
                widestGaps[link][band] = UNKNOWN;
            } else if (!value) {
                widestGaps[link][band] = Math.max(widest, Math.min(widestSlot, whole));
            } else if (whole >= widest && Math.max(below, above) < widest) {
                widestGaps[link][band] = UNKNOWN;
            }
        }
        starts.beforeChange(link, band, firstCell, endCell, value);
        cells.set(firstCell, endCell, value);
        takenCounts[link] = UNKNOWN;
    }

    public boolean isFree(PlacedCarrier carrier) {
        return carrier.slots().stream()
                .allMatch(slot -> takenOn(
                                carrier.route(),
                                slot.segment().first(),
                                slot.segment().last())
                        .get(slot.firstCell(), slot.endCell())
                        .isEmpty());
    }

    /** The set must not be changed. */
    public BitSet takenOn(int link) {
        return taken[link];
    }

    /** The longest run of free cells. */
    public int widestGap(int link, int band) {
        if (widestGaps[link][band] == UNKNOWN) {
            // Past the widest slot, more makes no difference.
            widestGaps[link][band] = bands.get(band).widestGap(taken[link], widestSlot);
        }
        return widestGaps[link][band];
    }

    /** Shortens each mode's reach to where some slot of its width is free on all links. Returns whether any changed. */
    public boolean limit(CandidateRoute route, ReachTable reach) {
        return starts.limit(route, reach);
    }

    /** The share of the link's cells that are taken. */
    public double fill(int link) {
        if (takenCounts[link] == UNKNOWN) {
            takenCounts[link] = taken[link].cardinality();
        }
        return Math.min(1, takenCounts[link] / (double) cellCount);
    }

    /** Of equally full links, the noisiest. */
    public int fullestLink(CandidateRoute route) {
        int fullest = route.link(0);
        for (int place = 1; place < route.hops(); place++) {
            fullest = compareFill(route.link(place), fullest) > 0 ? route.link(place) : fullest;
        }
        return fullest;
    }

    /** Orders links, by index. */
    public Comparator<Integer> byFill() {
        return this::compareFill;
    }

    private int compareFill(int link, int other) {
        int order = Double.compare(fill(link), fill(other));
        return order != 0 ? order : Double.compare(model.leastNoiseRatio(link), model.leastNoiseRatio(other));
    }

    /** No more than this can still be carried over the link, in the densest mode. */
    public double roomGbps(int link) {
        int free = 0;
        for (FlexGrid.BandCells band : bands) {
            free += band.end()
                    - band.first()
                    - taken[link].get(band.first(), band.end()).cardinality();
        }
        return free * mostGbpsPerCell;
    }

    /** The cells that the segment cannot have if it must lie between two edges, as a set of the caller's own. */
    public BitSet takenOutside(CandidateRoute route, SegmentPlan segment, int lowEdge, int highEdge) {
        BitSet cells = (BitSet) takenOn(route, segment.first(), segment.last()).clone();
        return bands.get(segment.band()).barOutside(cells, lowEdge, highEdge);
    }

    /** The cells taken on any link between these two places of a route. The next call reuses the set. */
    public BitSet takenOn(CandidateRoute route, int first, int last) {
        union.clear();
        for (int place = first; place < last; place++) {
            union.or(taken[route.link(place)]);
        }
        return union;
    }
}
