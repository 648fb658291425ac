package org.spanwise.traffic;

import java.util.Arrays;

/**
 * Each part takes the free channels with the least price a Gb/s, summed over its links by the {@link Tariff}, until the
 * request is covered. A path's cost is the sum over its parts of their new channels' price a Gb/s.
 */
final class LeastCost extends Spectrum {
    private final Tariff tariff;
    private final int runs;
    /** By link, then run. */
    private final long[] taken;

    private final float[] price;
    /** By part, then run: the tiers before this have no channel left. It stays at the first once a channel is freed. */
    private final int[] firstOpenTier;

    private boolean onlyFilling = true;
    /** By run, for the part being tried: a channel's price, the fastest tier that may have one free, and their ratio. */
    private final float[] partPrice;

    private final int[] tier;
    private final float[] pricePerMbps;

    LeastCost(PathTable table, Tariff tariff) {
        super(table);
        this.tariff = tariff;
        runs = tariff.runs;
        taken = new long[table.links * runs];
        price = tariff.emptyPrice.clone();
        firstOpenTier = tariff.firstTier.clone();
        partPrice = new float[runs];
        tier = new int[runs];
        pricePerMbps = new float[runs];
    }

    @Override
    float tryPart(int part, long needMbps, float costSoFar, float costToBeat) {
        float before = costSoFar > 0 ? costSoFar : 0;
        sumPrices(part);
        float paid = 0;
        long gotMbps = 0;
        while (true) {
            int run = cheapestRun();
            // No channel to come is cheaper, so the mean cannot fall below this.
            if (pricePerMbps[run] == NO_ROOM || (gotMbps == 0 && before + pricePerMbps[run] >= costToBeat)) {
                return NO_ROOM;
            }
            long used = 0;
            for (int link : tariff.pricedOf[part]) {
                used |= taken[link + run];
            }
            for (long free = tariff.tierSlots[tier[run]] & ~used; free != 0; free &= free - 1) {
                int slot = tariff.firstSlot[run] + Long.numberOfTrailingZeros(free);
                propose(part, slot);
                paid += partPrice[run];
                gotMbps += table.mbps(part, slot);
                if (gotMbps >= needMbps) {
                    return before + paid / gotMbps;
                }
            }
            skipTakenTiers(run, used);
            if (onlyFilling && gotMbps == 0) {
                firstOpenTier[part * runs + run] = tier[run];
            }
        }
    }

    private void skipTakenTiers(int run, long used) {
        int next = tier[run] + 1;
        while (tariff.tierSlots[next] != 0 && (tariff.tierSlots[next] & ~used) == 0) {
            next++;
        }
        tier[run] = next;
        pricePerMbps[run] = partPrice[run] * tariff.perMbps[next];
    }

    private void sumPrices(int part) {
        for (int first = 0; first < runs; first += Tariff.GROUP) {
            float a = 0;
            float b = 0;
            float c = 0;
            float d = 0;
            float e = 0;
            float f = 0;
            for (int link : tariff.pricedOf[part]) {
                int at = link + first;
                a += price[at];
                b += price[at + 1];
                c += price[at + 2];
                d += price[at + 3];
                e += price[at + 4];
                f += price[at + 5];
            }
            open(part, first, a);
            open(part, first + 1, b);
            open(part, first + 2, c);
            open(part, first + 3, d);
            open(part, first + 4, e);
            open(part, first + 5, f);
        }
    }

    private void open(int part, int run, float sum) {
        partPrice[run] = sum;
        tier[run] = firstOpenTier[part * runs + run];
        pricePerMbps[run] = sum * tariff.perMbps[tier[run]];
    }

    /** Positive floats order as their bits do, so the least of the bits with the run behind them needs no branch. */
    private int cheapestRun() {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < runs; run++) {
            long above = ((long) Float.floatToRawIntBits(pricePerMbps[run]) << Integer.SIZE | run) - least;
            least += above & (above >> (Long.SIZE - 1));
        }
        return (int) least;
    }

    @Override
    void take(int part, int slot) {
        int run = tariff.runOfSlot[slot];
        long bit = 1L << (slot - tariff.firstSlot[run]);
        float[] rise = tariff.rise[run];
        for (int link : tariff.pricedOf[part]) {
            int at = link + run;
            taken[at] ^= bit;
            price[at] = tariff.emptyPrice[at] * rise[Long.bitCount(taken[at])];
        }
    }

    /** Taking flips the channel's bit, and so undoes itself. */
    @Override
    void free(int part, int slot) {
        take(part, slot);
        if (onlyFilling) {
            reopen();
            onlyFilling = false;
        }
    }

    @Override
    void freeAll() {
        Arrays.fill(taken, 0);
        System.arraycopy(tariff.emptyPrice, 0, price, 0, price.length);
        reopen();
        onlyFilling = true;
    }

    private void reopen() {
        System.arraycopy(tariff.firstTier, 0, firstOpenTier, 0, firstOpenTier.length);
    }
}
