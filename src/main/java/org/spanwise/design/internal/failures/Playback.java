package org.spanwise.design.internal.failures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.spanwise.design.Carrier;

/**
 * Plays one or two failures on a design. A carrier that is hit takes the route that was planned for either, if that avoids
 * both. Those that are then left take any stored route that does. Contested slots and regenerators go in a fixed order of the
 * services. For one thread.
 */
public final class Playback {
    /** What became of one service that was hit. */
    public static final class Hit {
        private final FailurePlan.Entry entry;
        private final BitSet struck = new BitSet();
        private final BitSet down;
        private final List<FailurePlan.Stored> taken = new ArrayList<>();
        private final boolean survives;
        private double lostGbps;

        private Hit(FailurePlan.Entry entry, int one, int other) {
            this.entry = entry;
            for (int n = 0; n < entry.hitBy().size(); n++) {
                struck.set(
                        n, entry.hitBy().get(n).get(one) || entry.hitBy().get(n).get(other));
            }
            down = (BitSet) struck.clone();
            lostGbps = entry.load().lostGbps(down);
            survives = lostGbps == 0;
        }

        /** Its place among the design's services. */
        public int service() {
            return entry.place();
        }

        public double lostGbps() {
            return lostGbps;
        }

        double placedGbps() {
            return entry.load().placedGbps();
        }

        /** Whether it is up only because it was restored. */
        public boolean isRestored() {
            return !survives && lostGbps == 0;
        }

        /** Whether the carrier in this place has lost its own route. */
        public boolean isStruck(int carrier) {
            return struck.get(carrier);
        }

        public List<Carrier> detours() {
            return taken.stream().map(FailurePlan.Stored::carrier).toList();
        }

        /** Of the detours' regenerators. */
        int poolTransceivers() {
            return taken.stream().mapToInt(stored -> stored.pools().length).sum();
        }
    }

    private final FailurePlan plan;
    private final BitSet[] takenCells;
    private final int[] spareTransceivers;

    Playback(FailurePlan plan, int linkCount, int[] poolSizes) {
        this.plan = plan;
        takenCells = Stream.generate(BitSet::new).limit(linkCount).toArray(BitSet[]::new);
        spareTransceivers = poolSizes;
    }

    /** With these elements down, by their places in the model. For one failure, give it twice. */
    public List<Hit> play(int one, int other) {
        BitSet entries = (BitSet) plan.entriesHitBy(one).clone();
        entries.or(plan.entriesHitBy(other));
        List<Hit> hits = new ArrayList<>();
        entries.stream().forEach(n -> hits.add(new Hit(plan.entries().get(n), one, other)));
        boolean singleCut = one == other && one < plan.model().cuts().size();
        // After one cut, 1+1+R restores carriers that its service can do without.
        hits.forEach(hit -> restore(hit, one, other, true, singleCut));
        if (!singleCut) {
            hits.forEach(hit -> restore(hit, one, other, false, false));
        }
        hits.forEach(hit -> hit.taken.forEach(stored -> hold(stored, false)));
        return hits;
    }

    private void restore(Hit hit, int one, int other, boolean plannedOnly, boolean evenIfUp) {
        for (int n = hit.down.nextSetBit(0); n >= 0 && (evenIfUp || hit.lostGbps > 0); n = hit.down.nextSetBit(n + 1)) {
            for (FailurePlan.Stored stored : hit.entry.stored().get(n)) {
                boolean planned = stored.cuts().get(one) || stored.cuts().get(other);
                if (planned == plannedOnly
                        && !stored.hitBy().get(one)
                        && !stored.hitBy().get(other)
                        && take(stored)) {
                    hit.taken.add(stored);
                    hit.down.clear(n);
                    hit.lostGbps = hit.entry.load().lostGbps(hit.down);
                    break;
                }
            }
        }
    }

    private boolean take(FailurePlan.Stored stored) {
        int[] cells = stored.cells();
        for (int n = 0; n < cells.length; n += 3) {
            int next = takenCells[cells[n]].nextSetBit(cells[n + 1]);
            if (next >= 0 && next < cells[n + 2]) {
                return false;
            }
        }
        hold(stored, true);
        for (int pool : stored.pools()) {
            if (spareTransceivers[pool] < 0) {
                hold(stored, false);
                return false;
            }
        }
        return true;
    }

    private void hold(FailurePlan.Stored stored, boolean held) {
        int[] cells = stored.cells();
        for (int n = 0; n < cells.length; n += 3) {
            takenCells[cells[n]].set(cells[n + 1], cells[n + 2], held);
        }
        for (int pool : stored.pools()) {
            spareTransceivers[pool] += held ? -1 : 1;
        }
    }
}
