package org.spanwise.traffic;

import java.util.Arrays;
import java.util.function.Supplier;
import org.spanwise.model.PathRule;

/**
 * The channels taken and the line cards' spare capacity in one run, and what every path rule does with a request: spare
 * capacity first, else new channels on the path that costs least, on all of its parts or none.
 */
abstract sealed class Spectrum permits FirstFit, LeastCost {
    static final int BLOCKED = -1;
    static final float NO_ROOM = Float.POSITIVE_INFINITY;

    final PathTable table;
    private final long[] spareMbps;
    /** Channels, each as its part in the high half and its slot in the low. */
    private long[] trial;

    private int trialCount;
    private long[] lit;
    private int litCount;

    Spectrum(PathTable table) {
        this.table = table;
        spareMbps = new long[table.parts()];
        trial = new long[table.slots * table.mostParts];
        lit = new long[trial.length];
    }

    /** Makes empty spectra, which share what does not change. The weights are the pairs' traffic. */
    static Supplier<Spectrum> of(PathTable table, PathRule rule, double[] weights) {
        if (rule == PathRule.LEAST_COST) {
            Tariff tariff = new Tariff(table, weights);
            return () -> new LeastCost(table, tariff);
        }
        return () -> new FirstFit(table, rule == PathRule.MAX_MIN_GSNR);
    }

    /**
     * Proposes channels that cover the need on one part, and changes nothing else.
     *
     * @param cost that of the path's parts so far; minus infinity before the first
     * @return the cost with this part, or {@link #NO_ROOM}, which is also right once it is not below {@code costToBeat}
     */
    abstract float tryPart(int part, long needMbps, float cost, float costToBeat);

    abstract void take(int part, int slot);

    abstract void free(int part, int slot);

    abstract void freeAll();

    final void propose(int part, int slot) {
        trial[trialCount++] = (long) part << Integer.SIZE | slot;
    }

    final void clear() {
        freeAll();
        Arrays.fill(spareMbps, 0);
    }

    /** Returns the path that carries the request, or {@link #BLOCKED} with nothing changed. */
    final int place(int pair, long mbps) {
        int first = table.firstPath[pair];
        int end = table.firstPath[pair + 1];
        litCount = 0;
        for (int path = first; path != end; path++) {
            if (hasSpare(path, mbps)) {
                addSpare(path, -mbps);
                return path;
            }
        }
        int best = choose(pair, mbps);
        if (best != BLOCKED) {
            for (int n = 0; n != litCount; n++) {
                take(litPart(n), litSlot(n));
                spareMbps[litPart(n)] += table.mbps(litPart(n), litSlot(n));
            }
            addSpare(best, -mbps);
        }
        return best;
    }

    /** The path that costs least, or {@link #BLOCKED}. Its new channels become the lit ones, but are not yet taken. */
    int choose(int pair, long mbps) {
        int best = BLOCKED;
        float bestCost = NO_ROOM;
        for (int path = table.firstPath[pair]; path < table.firstPath[pair + 1]; path++) {
            float cost = tryPath(path, mbps, bestCost);
            if (cost < bestCost) {
                best = path;
                bestCost = cost;
                litCount = trialCount;
                long[] unused = lit;
                lit = trial;
                trial = unused;
            }
        }
        return best;
    }

    /** For a {@link #choose} that needs no trial. */
    final void light(int part, int slot) {
        lit[litCount++] = (long) part << Integer.SIZE | slot;
    }

    private boolean hasSpare(int path, long mbps) {
        int part = path;
        while (spareMbps[part] >= mbps) {
            part = table.nextPart[part];
            if (part == PathTable.NO_PART) {
                return true;
            }
        }
        return false;
    }

    private float tryPath(int path, long mbps, float costToBeat) {
        trialCount = 0;
        float cost = Float.NEGATIVE_INFINITY;
        int part = path;
        do {
            if (spareMbps[part] < mbps) {
                cost = tryPart(part, mbps - spareMbps[part], cost, costToBeat);
            }
            part = table.nextPart[part];
        } while (part != PathTable.NO_PART && cost < costToBeat);
        return cost;
    }

    /** To every part of the path. */
    final void addSpare(int path, long mbps) {
        int part = path;
        do {
            spareMbps[part] += mbps;
            part = table.nextPart[part];
        } while (part != PathTable.NO_PART);
    }

    /** Frees one of the part's channels if its spare capacity covers that channel. */
    final boolean freeIfSpare(int part, int slot) {
        if (spareMbps[part] < table.mbps(part, slot)) {
            return false;
        }
        spareMbps[part] -= table.mbps(part, slot);
        free(part, slot);
        return true;
    }

    /** How many channels the last request lit, over all parts. */
    final int litCount() {
        return litCount;
    }

    final int litPart(int n) {
        return (int) (lit[n] >>> Integer.SIZE);
    }

    final int litSlot(int n) {
        return (int) lit[n];
    }

    final long spareMbps(int part) {
        return spareMbps[part];
    }
}
