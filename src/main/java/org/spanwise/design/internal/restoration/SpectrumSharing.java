package org.spanwise.design.internal.restoration;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.FlexGrid;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.model.Setting;
import org.spanwise.work.Job;

/**
 * The last step, at no cost: it plans each carrier's detours again so that they reserve little spectrum beyond what other
 * cuts' detours have (successive survivable routing; Liu, Tipper and Siripongwutikorn, IEEE/ACM Trans. Netw. 13, 198, 2005).
 * Each segment gets a slot that reaches the margin goal, or half of it, if one is free.
 */
final class SpectrumSharing {
    private static final int MOST_PARTS = 2;
    private static final int ROUNDS = 2;

    private final Restorer restorer;
    private final RestorationState state;
    private final DetourPlacer placer;
    private final double goalDb;

    SpectrumSharing(Restorer restorer, RestorationState state, DetourPlacer placer) {
        this.restorer = restorer;
        this.state = state;
        this.placer = placer;
        goalDb = restorer.problem().scenario().settings().get(Setting.MARGIN_GOAL_DB);
    }

    void run(List<RestoredCarrier> carriers, Job job) {
        for (int n = 0; n < ROUNDS * carriers.size(); n++) {
            job.report("Sharing spectrum among detours", n, ROUNDS * carriers.size());
            replan(carriers.get(n % carriers.size()));
        }
    }

    /** Keeps what reserves the least: its present detours in other slots, one for all its cuts, or one for each half of its route. */
    private void replan(RestoredCarrier restored) {
        List<RestoredCarrier.Hit> hits = restored.inRouteOrder().stream()
                .filter(hit -> hit.detour() != null && !hit.isKept())
                .toList();
        if (hits.isEmpty()) {
            return;
        }

        double mostCost = state.cost() + restorer.costs().unitCost() * 1e-6;
        Map<PlacedCarrier, List<RestoredCarrier.Hit>> sharing = hits.stream()
                .collect(Collectors.groupingBy(
                        hit -> Objects.requireNonNull(hit.detour()), LinkedHashMap::new, Collectors.toList()));
        state.clear(hits);
        sharing.forEach(this::refit);
        List<Optional<PlacedCarrier>> best = RestorationState.detoursOf(hits);
        long leastCells = state.reservedCells();
        for (int parts = 1; parts <= Math.min(MOST_PARTS, hits.size()); parts++) {
            state.clear(hits);
            if (planInParts(hits, parts) && state.cost() <= mostCost && state.reservedCells() < leastCells) {
                best = RestorationState.detoursOf(hits);
                leastCells = state.reservedCells();
            }
        }
        state.putBack(hits, best);
    }

    private boolean planInParts(List<RestoredCarrier.Hit> hits, int parts) {
        for (int part = 0; part < parts; part++) {
            List<RestoredCarrier.Hit> some = hits.subList(part * hits.size() / parts, (part + 1) * hits.size() / parts);
            Optional<PlacedCarrier> detour = placer.sharing(some);
            if (detour.isEmpty()) {
                return false;
            }
            refit(detour.get(), some);
        }
        return true;
    }

    /** Gives this detour, in its best slots, to these hits, which have none. */
    private void refit(PlacedCarrier detour, List<RestoredCarrier.Hit> hits) {
        SlotFinder finder = new SlotFinder(restorer, link -> state.takenFor(hits, link));
        PlacedCarrier moved = detour.withSlots(detour.slots().stream()
                .map(slot -> refit(hits, detour.route(), slot, finder))
                .toList());
        hits.forEach(hit -> state.set(hit, moved));
    }

    private PlacedCarrier.Slot refit(
            List<RestoredCarrier.Hit> hits, CandidateRoute route, PlacedCarrier.Slot slot, SlotFinder finder) {
        SegmentPlan segment = slot.segment();
        for (double leastDb : new double[] {goalDb, goalDb / 2, 0}) {
            int any = finder.firstFit(route, segment, leastDb);
            if (any >= 0) {
                return new PlacedCarrier.Slot(
                        segment,
                        unsharedOnMore(hits, route, segment).stream()
                                .mapToInt(barred -> finder.firstFit(route, segment, leastDb, barred))
                                .filter(cell -> cell >= 0)
                                .findFirst()
                                .orElse(any));
            }
        }
        return slot;
    }

    /** For each count of the segment's links from 0, the cells that would be newly reserved on more links than that. */
    private List<BitSet> unsharedOnMore(List<RestoredCarrier.Hit> hits, CandidateRoute route, SegmentPlan segment) {
        FlexGrid.BandCells band = restorer.model().grid().bands().get(segment.band());
        List<BitSet> onMore = new ArrayList<>();
        for (int place = segment.first(); place < segment.last(); place++) {
            BitSet unshared = state.shareable(hits, route.link(place));
            unshared.flip(0, band.end());
            onMore.add(new BitSet());
            for (int count = onMore.size() - 1; count >= 0; count--) {
                BitSet reached = (BitSet) unshared.clone();
                if (count > 0) {
                    reached.and(onMore.get(count - 1));
                }
                onMore.get(count).or(reached);
            }
        }
        return onMore;
    }
}
