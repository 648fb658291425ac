package org.spanwise.design.internal.state;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Carrier;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.model.LockedCarrier;

/**
 * A carrier with its route, and a mode and a slot for each segment.
 *
 * @param year when it is bought
 * @param lock null unless the planner has locked it
 */
public record PlacedCarrier(
        CandidateRoute route,
        Carrier.Role role,
        int year,
        List<Slot> slots,
        @Nullable LockedCarrier lock) {
    /** A segment, with the first cell of its slot. */
    public record Slot(SegmentPlan segment, int firstCell) {
        public int endCell() {
            return firstCell + segment.mode().cells();
        }
    }

    public static Carrier.Role opposite(Carrier.Role role) {
        return role == Carrier.Role.WORKING ? Carrier.Role.PROTECTION : Carrier.Role.WORKING;
    }

    public static List<PlacedCarrier> of(Carrier.Role role, List<PlacedCarrier> carriers) {
        return carriers.stream().filter(carrier -> carrier.role == role).toList();
    }

    /** What the routes of those with this role can be cut by. */
    public static BitSet risksOf(Carrier.Role role, List<PlacedCarrier> carriers) {
        BitSet risks = new BitSet();
        carriers.stream().filter(carrier -> carrier.role == role).forEach(carrier -> risks.or(carrier.route.risks()));
        return risks;
    }

    public PlacedCarrier withYear(int value) {
        return new PlacedCarrier(route, role, value, slots, lock);
    }

    public PlacedCarrier withSlots(List<Slot> value) {
        return new PlacedCarrier(route, role, year, value, lock);
    }

    public double gbps() {
        return slots.get(0).segment.mode().gbps();
    }

    /** The spectrum that it takes, summed over its links. */
    public long cells() {
        long cells = 0;
        for (Slot slot : slots) {
            cells += (long) slot.segment.mode().cells() * (slot.segment.last() - slot.segment.first());
        }
        return cells;
    }

    /** In the order of its route. */
    public List<LinkBand> linkBands() {
        List<LinkBand> used = new ArrayList<>();
        for (Slot slot : slots) {
            for (int place = slot.segment.first(); place < slot.segment.last(); place++) {
                used.add(new LinkBand(route.link(place), slot.segment.band()));
            }
        }
        return used;
    }

    /** Of the comb channels that the slot overlaps, the one with the least margin. */
    public int worstChannel(Slot slot) {
        return route.stretch(slot.segment).worstChannel(slot.segment.mode(), slot.segment.band(), slot.firstCell);
    }

    public double marginDb(Slot slot) {
        return route.stretch(slot.segment).marginDb(slot.segment.mode(), worstChannel(slot));
    }

    public double sigmaDb(Slot slot) {
        return route.stretch(slot.segment)
                .sigmaDb(slot.segment.mode(), slot.segment.band(), slot.firstCell, worstChannel(slot));
    }

    /** Only a locked carrier can fail to. */
    public boolean closes() {
        return lock == null || slots.stream().allMatch(slot -> marginDb(slot) >= 0);
    }
}
