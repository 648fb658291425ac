package org.spanwise.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What {@link LeastCost} charges. The comb is cut into runs of channels, and on a link a channel of a run costs
 *
 * <pre>demand^1.5 · worth^0.95 · exp(5 · the share of the run that is taken)</pre>
 *
 * <p>A link's demand is the sum, over the candidate paths that cross it, of their pair's traffic over their capacity. A run's
 * worth there is its bit rate on those paths against their mean, weighted alike. So the links that many need, and the
 * channels that long paths cannot do without, are dear before they fill. The exponents were chosen on the three presets.
 */
final class Tariff {
    /** Runs come in groups of this many, whose prices are summed in registers. */
    static final int GROUP = 6;

    private static final double STEEPNESS = 5;
    private static final double DEMAND_POWER = 1.5;
    /** Just under 1, so that a path with no rival takes its fastest channels first, and needs the fewest line cards. */
    private static final double WORTH_POWER = 0.95;

    private static final double LEAST_PRICE = 1e-9;

    final int runs;
    /** Run r has the slots from {@code firstSlot[r]} up to {@code firstSlot[r + 1]}, at most 64. */
    final int[] firstSlot;

    final int[] runOfSlot;
    /** By part: its links, times {@link #runs}. Links that carry the very same parts count as one, at their summed price. */
    final int[][] pricedOf;
    /** By link, then run: the price while it is empty. */
    final float[] emptyPrice;
    /** By run, then the number of its channels taken. */
    final float[][] rise;
    /** By part, then run: the first of its tiers. A tier is the run's channels of one rate; the fastest comes first. */
    final int[] firstTier;
    /** By tier: its channels, as bits from the run's first slot. Each run ends with an empty tier. */
    final long[] tierSlots;
    /** By tier: one over its rate. */
    final float[] perMbps;

    Tariff(PathTable table, double[] weights) {
        runs = GROUP * ((table.words + GROUP - 1) / GROUP);
        firstSlot = IntStream.rangeClosed(0, runs)
                .map(run -> (run * table.slots + runs - 1) / runs)
                .toArray();
        runOfSlot = IntStream.range(0, table.slots)
                .map(slot -> slot * runs / table.slots)
                .toArray();
        rise = new float[runs][Long.SIZE + 1];
        for (int run = 0; run < runs; run++) {
            for (int taken = 0; taken <= size(run); taken++) {
                rise[run][taken] = (float) Math.exp(STEEPNESS * taken / Math.max(1, size(run)));
            }
        }
        int[] standIn = standIns(table);
        pricedOf = Arrays.stream(table.linksOf)
                .map(links -> Arrays.stream(links)
                        .filter(link -> standIn[link] == link)
                        .map(link -> link * runs)
                        .toArray())
                .toArray(int[][]::new);
        emptyPrice = emptyPrices(table, weights, standIn);
        firstTier = new int[table.parts() * runs];
        LongStream.Builder slots = LongStream.builder();
        IntStream.Builder levels = IntStream.builder();
        for (int at = 0, tier = 0; at < firstTier.length; at++) {
            firstTier[at] = tier;
            long[] byLevel = byLevel(table, at / runs, at % runs);
            for (int level = byLevel.length - 1; level >= 0; level--) {
                if (level == 0 || byLevel[level] != 0) {
                    slots.add(level == 0 ? 0 : byLevel[level]);
                    levels.add(level);
                    tier++;
                }
            }
        }
        tierSlots = slots.build().toArray();
        perMbps = new float[tierSlots.length];
        int[] levelOfTier = levels.build().toArray();
        for (int tier = 0; tier < perMbps.length; tier++) {
            perMbps[tier] = 1f / table.rateMbps[levelOfTier[tier]];
        }
    }

    private int size(int run) {
        return firstSlot[run + 1] - firstSlot[run];
    }

    private long[] byLevel(PathTable table, int part, int run) {
        long[] slots = new long[table.rateMbps.length];
        for (int n = 0; n < size(run); n++) {
            slots[table.level[part][firstSlot[run] + n]] |= 1L << n;
        }
        return slots;
    }

    /** By link: the first that carries the same parts. */
    private static int[] standIns(PathTable table) {
        List<List<Integer>> partsOver = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(table.links)
                .toList();
        for (int part = 0; part < table.parts(); part++) {
            for (int link : table.linksOf[part]) {
                partsOver.get(link).add(part);
            }
        }
        Map<List<Integer>, Integer> first = new HashMap<>();
        return IntStream.range(0, table.links)
                .map(link -> first.computeIfAbsent(partsOver.get(link), parts -> link))
                .toArray();
    }

    private float[] emptyPrices(PathTable table, double[] weights, int[] standIn) {
        double[] demand = new double[table.links];
        double[] worth = new double[table.links * runs];
        for (int pair = 0; pair < weights.length; pair++) {
            for (int path = table.firstPath[pair]; path < table.firstPath[pair + 1]; path++) {
                for (int part : table.partsOf(path)) {
                    addDemand(table, part, weights[pair], demand, worth);
                }
            }
        }
        double most = Arrays.stream(demand).max().orElse(0);
        float[] prices = new float[worth.length];
        for (int at = 0; at < worth.length; at++) {
            int link = at / runs;
            double price = demand[link] == 0
                    ? 0
                    : Math.pow(demand[link] / most, DEMAND_POWER) * Math.pow(worth[at] / demand[link], WORTH_POWER);
            prices[standIn[link] * runs + at % runs] += (float) Math.max(LEAST_PRICE, price);
        }
        return prices;
    }

    private void addDemand(PathTable table, int part, double weight, double[] demand, double[] worth) {
        double[] meanMbps = new double[runs];
        double capacityMbps = 0;
        for (int slot = 0; slot < table.slots; slot++) {
            meanMbps[runOfSlot[slot]] += (double) table.mbps(part, slot) / size(runOfSlot[slot]);
            capacityMbps += table.mbps(part, slot);
        }
        if (capacityMbps == 0) {
            return;
        }
        for (int link : table.linksOf[part]) {
            demand[link] += weight / capacityMbps;
            for (int run = 0; run < runs; run++) {
                worth[link * runs + run] += weight / capacityMbps * meanMbps[run] * table.slots / capacityMbps;
            }
        }
    }
}
