package org.spanwise.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.spanwise.model.LitChannel;

/** Which cells of each link are taken, and which of its bands are lit. */
final class Occupancy {
    private static final int UNKNOWN = -1;

    private final Ground ground;
    private final BitSet[] taken;
    private final int[][] users;
    private final int[] litBands;
    private final int[][] widest;
    private final BitSet scratch = new BitSet();
    private final double[] shares;
    private final int cellCount;
    private final double gbpsPerCell;
    private double lightingCost;
    private double lightingWeight;

    Occupancy(Ground ground) {
        this.ground = ground;
        taken = Stream.generate(BitSet::new).limit(ground.roads.linkCount).toArray(BitSet[]::new);
        users = new int[taken.length][ground.bandCount];
        litBands = new int[taken.length];
        widest = new int[taken.length][ground.bandCount];
        cellCount = ground.raster.bands.stream()
                .mapToInt(band -> band.end() - band.first())
                .sum();
        gbpsPerCell = ground.modes.stream()
                .mapToDouble(mode -> mode.gbps() / mode.cells())
                .max()
                .orElseThrow();
        shares = new double[ground.bandCount];
        Arrays.fill(shares, 1);
        for (int[] bands : widest) {
            Arrays.fill(bands, UNKNOWN);
        }
    }

    /** One that is off the raster takes every cell that it touches. */
    void light(LitChannel channel, int link, int band) {
        taken[link].set(ground.raster.below(channel.lowThz()), ground.raster.above(channel.highThz()));
        litBands[link] += users[link][band]++ == 0 ? 1 : 0;
        widest[link][band] = UNKNOWN;
    }

    void add(Laid carrier) {
        change(carrier, true);
    }

    void remove(Laid carrier) {
        change(carrier, false);
    }

    private void change(Laid carrier, boolean on) {
        for (Laid.Slot slot : carrier.slots()) {
            int band = slot.piece().band();
            for (int n = slot.piece().first(); n < slot.piece().last(); n++) {
                int link = carrier.route().links[n];
                taken[link].set(slot.start(), slot.start() + slot.piece().mode().cells(), on);
                users[link][band] += on ? 1 : -1;
                if (users[link][band] == (on ? 1 : 0)) {
                    switched(link, band, on ? 1 : -1);
                }
                widest[link][band] = UNKNOWN;
            }
        }
    }

    private void switched(int link, int band, int sign) {
        litBands[link] += sign;
        double cost = sign
                * (ground.bill.cost(link, band)
                        + (litBands[link] == Math.max(0, sign) ? ground.bill.pumpCost(link) : 0));
        lightingCost += cost;
        lightingWeight += cost * shares[band];
    }

    boolean isLit(int link, int band) {
        return users[link][band] > 0;
    }

    /** By band, the share of its amplifiers that the first carrier is to be charged, in the hope that others will follow it. */
    void charge(IntToDoubleFunction share) {
        Arrays.setAll(shares, share);
    }

    /** What a carrier in this band of the link would be charged. */
    double lighting(int link, int band) {
        return isLit(link, band)
                ? 0
                : shares[band]
                        * (ground.bill.cost(link, band) + (litBands[link] == 0 ? ground.bill.pumpCost(link) : 0));
    }

    /** The least that a slot of this width would add; infinite if no band has room. */
    double leastLighting(int link, int cells) {
        double least = Double.POSITIVE_INFINITY;
        for (int band = 0; band < ground.bandCount && least > 0; band++) {
            least = widest(link, band) >= cells ? Math.min(least, lighting(link, band)) : least;
        }
        return least;
    }

    /** What the carriers have added so far. */
    double lightingCost() {
        return lightingCost;
    }

    /** What they were charged. Only its changes mean anything. */
    double lightingWeight() {
        return lightingWeight;
    }

    /** The longest run of free cells. */
    int widest(int link, int band) {
        if (widest[link][band] == UNKNOWN) {
            Raster.Range range = ground.raster.bands.get(band);
            int most = 0;
            for (int start = taken[link].nextClearBit(range.first()); start < range.end(); ) {
                int next = taken[link].nextSetBit(start);
                int end = next < 0 ? range.end() : Math.min(next, range.end());
                most = Math.max(most, end - start);
                start = taken[link].nextClearBit(end);
            }
            widest[link][band] = most;
        }
        return widest[link][band];
    }

    /** The share of the link's cells that are taken. */
    double fill(int link) {
        return Math.min(1, taken[link].cardinality() / (double) cellCount);
    }

    /** Of equally full links, the noisiest. */
    int fullest(Candidate route) {
        return Arrays.stream(route.links).boxed().max(byFill()).orElseThrow();
    }

    Comparator<Integer> byFill() {
        return Comparator.<Integer>comparingDouble(this::fill).thenComparingDouble(link -> ground.noise[link]);
    }

    /** No more than this can still be carried over the link, in the densest mode. */
    double roomGbps(int link) {
        int free = 0;
        for (Raster.Range band : ground.raster.bands) {
            free += band.end()
                    - band.first()
                    - taken[link].get(band.first(), band.end()).cardinality();
        }
        return free * gbpsPerCell;
    }

    /** The cells taken on any of these links. It holds until the next call. */
    BitSet takenOn(int[] links, int first, int last) {
        scratch.clear();
        for (int n = first; n < last; n++) {
            scratch.or(taken[links[n]]);
        }
        return scratch;
    }
}
