package org.spanwise.design.internal.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.model.internal.failures.BandTuning;

/** Numbers the catalog's transceivers, and says which modes and bands a carrier's end can take after a cut. Safe across threads. */
final class TransceiverTypes {
    /** The transceiver at one end of a carrier, by its type's number, and the band that it is in. */
    record End(int type, int band) {}

    private final ReachModel model;
    private final int[] ofModes;
    private final List<Mode> firstModes = new ArrayList<>();
    private final BitSet crossing = new BitSet();
    private final List<BitSet> impassable;

    TransceiverTypes(ReachModel model) {
        this.model = model;
        ofModes = new int[model.modes().size()];
        for (Mode mode : model.modes()) {
            if (firstModes.isEmpty()
                    || !firstModes
                            .get(firstModes.size() - 1)
                            .transceiver()
                            .name()
                            .equals(mode.transceiver().name())) {
                crossing.set(firstModes.size(), BandTuning.crossesBands(mode.transceiver()));
                firstModes.add(mode);
            }
            ofModes[mode.index()] = firstModes.size() - 1;
        }
        impassable = Arrays.stream(model.ratesGbps())
                .mapToObj(model::impassableLinks)
                .toList();
    }

    int count() {
        return firstModes.size();
    }

    int of(Mode mode) {
        return ofModes[mode.index()];
    }

    Mode anyMode(int type) {
        return firstModes.get(type);
    }

    /** The bit rate's number in the reach model. */
    int rate(double gbps) {
        return IntStream.range(0, model.ratesGbps().length)
                .filter(rate -> model.ratesGbps()[rate] == gbps)
                .findFirst()
                .orElseThrow();
    }

    /** The links over which nothing of this bit rate closes. The set must not be changed. */
    BitSet impassable(int rate) {
        return impassable.get(rate);
    }

    End first(PlacedCarrier carrier) {
        return end(carrier.slots().get(0).segment());
    }

    End last(PlacedCarrier carrier) {
        return end(carrier.slots().get(carrier.slots().size() - 1).segment());
    }

    private End end(SegmentPlan segment) {
        return new End(of(segment.mode()), segment.band());
    }

    /** Whether the end's own transceiver can run so. */
    boolean canTake(End end, Mode mode, int band) {
        return of(mode) == end.type && (band == end.band || crossing.get(end.type));
    }

    /** Whether the detour starts and ends on the carrier's transceivers, at its bit rate. */
    boolean canRestore(PlacedCarrier carrier, PlacedCarrier detour) {
        SegmentPlan first = detour.slots().get(0).segment();
        SegmentPlan last = detour.slots().get(detour.slots().size() - 1).segment();
        return detour.slots().stream().allMatch(slot -> slot.segment().mode().gbps() == carrier.gbps())
                && canTake(first(carrier), first.mode(), first.band())
                && canTake(last(carrier), last.mode(), last.band());
    }
}
