package org.spanwise.design.internal.restoration;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.spanwise.design.internal.cost.CostFunction;
import org.spanwise.design.internal.cost.RegeneratorPlacement;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.FlexGrid;
import org.spanwise.design.internal.reach.Margins;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.ReachTable;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.model.OpticalBand;
import org.spanwise.model.internal.UsualCBand;

/**
 * Finds the cheapest carrier over some routes, in the cells that are free. Each route is planned as if every slot that closes
 * were free, and only the cheapest plan's spectrum is looked for. Where it has none, that mode's reach is shortened and the
 * route is planned again.
 */
final class SlotFinder {
    /** A carrier's route and slots. */
    record Found(CandidateRoute route, List<PlacedCarrier.Slot> slots) {
        PlacedCarrier like(PlacedCarrier carrier) {
            return new PlacedCarrier(route, carrier.role(), carrier.year(), slots, null);
        }
    }

    private record Trial(
            CandidateRoute route,
            ReachTable reach,
            RegeneratorPlacement.Prices prices,
            RegeneratorPlacement plan,
            int order) {}

    private final ReachModel model;
    private final CostFunction costs;
    private final IntFunction<BitSet> takenOnLink;
    private final Map<Integer, BitSet> taken = new HashMap<>();

    /** @param takenOnLink by a link's index */
    SlotFinder(Restorer restorer, IntFunction<BitSet> takenOnLink) {
        this.takenOnLink = takenOnLink;
        model = restorer.model();
        costs = restorer.costs();
    }

    /** Empty if none weighs less than the ceiling. */
    Optional<Found> cheapest(
            List<CandidateRoute> routes,
            List<Mode> modes,
            Function<CandidateRoute, RegeneratorPlacement.Prices> prices,
            double ceiling) {
        PriorityQueue<Trial> open = new PriorityQueue<>(
                Comparator.<Trial>comparingDouble(trial -> trial.plan.weight()).thenComparingInt(Trial::order));
        for (int n = 0; n < routes.size(); n++) {
            plan(routes.get(n), routes.get(n).reach(), prices.apply(routes.get(n)), modes, n)
                    .ifPresent(open::add);
        }
        for (Trial trial = open.poll(); trial != null && trial.plan.weight() < ceiling; trial = open.poll()) {
            List<PlacedCarrier.Slot> slots = new ArrayList<>();
            for (SegmentPlan segment : trial.plan.segments()) {
                int cell = firstFit(trial.route, segment, 0);
                if (cell < 0) {
                    CandidateRoute route = trial.route;
                    trial.reach.shorten(segment, model.grid(), place -> takenOn(route, place, place + 1));
                } else {
                    slots.add(new PlacedCarrier.Slot(segment, cell));
                }
            }
            if (slots.size() == trial.plan.segments().size()) {
                return Optional.of(new Found(trial.route, List.copyOf(slots)));
            }
            plan(trial.route, trial.reach, trial.prices, modes, trial.order).ifPresent(open::add);
        }
        return Optional.empty();
    }

    private Optional<Trial> plan(
            CandidateRoute route, ReachTable reach, RegeneratorPlacement.Prices prices, List<Mode> modes, int order) {
        return RegeneratorPlacement.cheapest(costs, route, modes, reach, prices)
                .map(plan -> new Trial(route, reach, prices, plan, order));
    }

    /** The first cell of a free slot with at least this margin; −1 if there is none. The C band's usual range comes first. */
    int firstFit(CandidateRoute route, SegmentPlan segment, double leastDb) {
        return firstFit(route, segment, leastDb, new BitSet());
    }

    /** The same, off these cells too. */
    int firstFit(CandidateRoute route, SegmentPlan segment, double leastDb, BitSet barred) {
        BitSet cells = takenOn(route, segment.first(), segment.last());
        cells.or(barred);
        Margins.Stretch stretch = route.stretch(segment);
        FlexGrid grid = model.grid();
        FlexGrid.BandCells band = grid.bands().get(segment.band());
        if (band.optical() == OpticalBand.C) {
            int half = segment.mode().cells() / 2;
            BitSet outside = band.barOutside(
                    (BitSet) cells.clone(),
                    grid.edgeAbove(UsualCBand.CENTERS.lowestThz()) - half,
                    grid.edgeBelow(UsualCBand.CENTERS.highestThz()) + half);
            int cell = model.firstFit(stretch, segment, outside, leastDb);
            if (cell >= 0 || leastDb > 0 || !barred.isEmpty()) {
                return cell;
            }
        }
        return model.firstFit(stretch, segment, cells, leastDb);
    }

    /** Whether the slot is free and closes. */
    boolean fits(CandidateRoute route, PlacedCarrier.Slot slot) {
        SegmentPlan segment = slot.segment();
        BitSet cells = takenOn(route, segment.first(), segment.last());
        return model.firstFit(
                        route,
                        segment,
                        model.grid().bands().get(segment.band()).barOutside(cells, slot.firstCell(), slot.endCell()))
                >= 0;
    }

    private BitSet takenOn(CandidateRoute route, int first, int last) {
        BitSet cells = new BitSet();
        for (int place = first; place < last; place++) {
            cells.or(taken.computeIfAbsent(route.link(place), takenOnLink::apply));
        }
        return cells;
    }
}
