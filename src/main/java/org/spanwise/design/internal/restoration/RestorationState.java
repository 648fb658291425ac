package org.spanwise.design.internal.restoration;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.internal.cost.CostFunction;
import org.spanwise.design.internal.cost.RunningCost;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.SpectrumUse;

/** Who holds what after each cut: the detours' spectrum, the pools and the bands that they need lit, kept in step. */
final class RestorationState {
    private final SpectrumUse spectrum;
    private final RunningCost shared;
    private final Pools pools;
    private final ReservedCells reserved;
    private final CostFunction costs;

    /** What moving carriers has added to their own transceivers. */
    private double movesCost;

    /** By cut, and then by link: the cells that its detours take. */
    private final List<Map<Integer, BitSet>> taken;

    RestorationState(Restorer restorer, SpectrumUse spectrum, RunningCost shared) {
        this.spectrum = spectrum;
        this.shared = shared;
        costs = restorer.costs();
        pools = new Pools(restorer, shared);
        reserved = new ReservedCells(restorer.model());
        taken = Stream.<Map<Integer, BitSet>>generate(HashMap::new)
                .limit(restorer.cuts().size())
                .toList();
    }

    Pools pools() {
        return pools;
    }

    RunningCost shared() {
        return shared;
    }

    /** Of the pools and all shared equipment. Only its changes mean anything. */
    double cost() {
        return pools.cost() + movesCost + shared.full();
    }

    /** The same at the discounts that hold. */
    double discountedCost() {
        return pools.cost() + movesCost + shared.discounted();
    }

    /** For undoing: the hits' detours as they are. */
    static List<Optional<PlacedCarrier>> detoursOf(List<RestoredCarrier.Hit> hits) {
        return hits.stream().map(hit -> Optional.ofNullable(hit.detour())).toList();
    }

    void clear(List<RestoredCarrier.Hit> hits) {
        hits.forEach(hit -> set(hit, null));
    }

    void putBack(List<RestoredCarrier.Hit> hits, List<Optional<PlacedCarrier>> detours) {
        clear(hits);
        IntStream.range(0, hits.size())
                .forEach(n -> set(hits.get(n), detours.get(n).orElse(null)));
    }

    /** Gives the hit this detour in place of any other, or none. */
    void set(RestoredCarrier.Hit hit, @Nullable PlacedCarrier detour) {
        PlacedCarrier old = hit.detour();
        if (old != null) {
            change(hit, old, -1);
        }
        hit.setDetour(detour);
        if (detour != null) {
            change(hit, detour, 1);
        }
    }

    private void change(RestoredCarrier.Hit hit, PlacedCarrier detour, int sign) {
        for (PlacedCarrier.Slot slot : detour.slots()) {
            for (int place = slot.segment().first(); place < slot.segment().last(); place++) {
                taken.get(hit.cut())
                        .computeIfAbsent(detour.route().link(place), link -> new BitSet())
                        .set(slot.firstCell(), slot.endCell(), sign > 0);
                reserved.change(
                        detour.route().link(place),
                        slot,
                        spectrum.takenOn(detour.route().link(place)),
                        sign);
            }
        }
        shared.changeDetour(detour, sign);
        pools.takenBy(hit.owner().carrier(), detour).forEach(pool -> pools.change(pool, hit.cut(), sign));
    }

    /** Puts a carrier that has no detours in other slots. */
    void move(RestoredCarrier restored, PlacedCarrier carrier) {
        spectrum.remove(restored.carrier());
        shared.remove(restored.carrier());
        movesCost += costs.ownCost(carrier) - costs.ownCost(restored.carrier());
        restored.setCarrier(carrier);
        spectrum.add(carrier);
        shared.add(carrier);
    }

    /** The cells of a link that a detour cannot have: those of all other carriers, hit or not, and of its cut's other detours. */
    BitSet takenFor(RestoredCarrier.Hit hit, int link) {
        return takenFor(List.of(hit), link);
    }

    /** The same for one detour that serves all these hits of one carrier. */
    BitSet takenFor(List<RestoredCarrier.Hit> hits, int link) {
        BitSet cells = besides(hits.get(0).owner(), link);
        for (RestoredCarrier.Hit hit : hits) {
            BitSet detours = taken.get(hit.cut()).get(link);
            if (detours != null) {
                cells.or(detours);
            }
        }
        return cells;
    }

    /** Summed over the links. */
    long reservedCells() {
        return reserved.count();
    }

    /** Those that the carrier itself cannot move to: also those of any cut's detours. */
    BitSet takenFor(RestoredCarrier restored, int link) {
        BitSet cells = besides(restored, link);
        cells.or(reserved.on(link));
        return cells;
    }

    /** The cells of a link that a detour can have without reserving more: those of other cuts' detours, and its carrier's own. */
    BitSet shareable(List<RestoredCarrier.Hit> hits, int link) {
        BitSet cells = (BitSet) reserved.on(link).clone();
        cells.or(spectrum.takenOn(link));
        cells.andNot(takenFor(hits, link));
        return cells;
    }

    private BitSet besides(RestoredCarrier restored, int link) {
        BitSet cells = (BitSet) spectrum.takenOn(link).clone();
        restored.release(link, cells);
        return cells;
    }

    /** For a hit that has no detour. */
    boolean isFree(RestoredCarrier.Hit hit, PlacedCarrier detour) {
        for (PlacedCarrier.Slot slot : detour.slots()) {
            for (int place = slot.segment().first(); place < slot.segment().last(); place++) {
                int next = takenFor(hit, detour.route().link(place)).nextSetBit(slot.firstCell());
                if (next >= 0 && next < slot.endCell()) {
                    return false;
                }
            }
        }
        return true;
    }
}
