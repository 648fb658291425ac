package org.spanwise.design.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Carrier;
import org.spanwise.design.internal.cost.CircuitKnapsack;
import org.spanwise.design.internal.cost.RegeneratorPlacement;
import org.spanwise.design.internal.cost.Score;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.ReachTable;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.DetourCharge;
import org.spanwise.design.internal.state.Payload;
import org.spanwise.design.internal.state.PlacedCarrier;

/**
 * Places carriers on one route, one after another. Each is planned as if every slot that closes were free. Only then is its
 * spectrum looked for; where there is none, that mode's reach is shortened, and the carrier is planned again.
 */
final class CarrierPlacer {
    private final Allocation allocation;
    private final ReachModel model;
    private final CandidateRoute route;
    private final @Nullable SplittableRandom random;
    private final ReachTable reach;
    private final RegeneratorPlacement.Prices prices;
    /** By bit rate, the cheapest carrier; null where there is none. */
    private final @Nullable RegeneratorPlacement[] plans;

    private final BitSet outdatedPlans = new BitSet();

    /**
     * @param detours null unless the service is restored
     * @param cellPrice the price put on one cell of one link
     * @param random if given, each bit rate is made up to 50% dearer at random, so that other choices get tried
     */
    CarrierPlacer(
            Allocation allocation,
            CandidateRoute route,
            @Nullable DetourCharge detours,
            double cellPrice,
            @Nullable SplittableRandom random) {
        this.allocation = allocation;
        this.route = route;
        this.random = random;
        model = allocation.model();
        reach = route.reach();
        prices = new RegeneratorPlacement.Prices(model.bandCount(), route.hops(), cellPrice);
        if (detours != null) {
            prices.withEnds((place, mode, band) -> allocation.costs().segmentCost(mode) / 2
                    + (place == 0 || place == route.hops() ? detours.atEnd(route, mode, band) : 0));
        }
        plans = new RegeneratorPlacement[model.ratesGbps().length];
        outdatedPlans.set(0, plans.length);
    }

    /**
     * Adds to the allocation the first carrier of the cheapest set for this payload; empty if no carrier fits.
     *
     * @param later what is needed by the last year, so that the set is part of a cheap one for that
     */
    Optional<PlacedCarrier> placeNext(Carrier.Role role, int year, Payload now, Payload later) {
        if (catchUp()) {
            outdatedPlans.set(0, plans.length);
        }
        // A new plan mostly keeps some of the last one's segments.
        List<PlacedCarrier.Slot> fitted = new ArrayList<>();
        while (true) {
            int rate = chooseRate(now, later);
            RegeneratorPlacement plan = rate < 0 ? null : plans[rate];
            if (plan == null) {
                return Optional.empty();
            }
            List<PlacedCarrier.Slot> slots = new ArrayList<>();
            for (SegmentPlan segment : plan.segments()) {
                PlacedCarrier.Slot slot = fit(segment, fitted);
                if (slot != null) {
                    slots.add(slot);
                } else {
                    reach.shorten(
                            segment,
                            model.grid(),
                            place -> allocation.spectrum().takenOn(route.link(place)));
                    outdatedPlans.set(rate);
                }
            }
            if (!outdatedPlans.get(rate)) {
                PlacedCarrier carrier = new PlacedCarrier(route, role, year, List.copyOf(slots), null);
                allocation.add(carrier);
                return Optional.of(carrier);
            }
        }
    }

    /** Null if no free slot closes. */
    private PlacedCarrier.@Nullable Slot fit(SegmentPlan segment, List<PlacedCarrier.Slot> fitted) {
        for (PlacedCarrier.Slot slot : fitted) {
            SegmentPlan known = slot.segment();
            if (known.first() == segment.first()
                    && known.last() == segment.last()
                    && known.band() == segment.band()
                    && known.mode().index() == segment.mode().index()) {
                return slot;
            }
        }
        int firstCell =
                model.firstFit(route, segment, allocation.spectrum().takenOn(route, segment.first(), segment.last()));
        if (firstCell < 0) {
            return null;
        }
        PlacedCarrier.Slot slot = new PlacedCarrier.Slot(segment, firstCell);
        fitted.add(slot);
        return slot;
    }

    /** Notes what is lit by now, and which links have no room for a mode. Returns whether anything changed. */
    private boolean catchUp() {
        boolean changed = prices.update(route, allocation.shared());
        // On long routes most plans would fail for want of one slot on all links, so that is looked at first.
        if (model.graph().isLarge()) {
            changed |= allocation.spectrum().limit(route, reach);
            return changed;
        }
        for (int band = 0; band < model.bandCount(); band++) {
            for (int place = 0; place < route.hops(); place++) {
                int widestGap = allocation.spectrum().widestGap(route.link(place), band);
                for (int n = 0;
                        widestGap < model.widestCells() && n < model.modes().size();
                        n++) {
                    Mode mode = model.modes().get(n);
                    changed |= widestGap < mode.cells() && reach.limit(mode, band, place, place);
                }
            }
        }
        return changed;
    }

    /** The bit rate whose carrier costs the least, together with the cheapest carriers for the rest; -1 if none fits. */
    private int chooseRate(Payload now, Payload later) {
        double[] ownWeights = new double[plans.length];
        for (int rate = 0; rate < plans.length; rate++) {
            if (outdatedPlans.get(rate)) {
                plans[rate] = RegeneratorPlacement.cheapest(
                                allocation.costs(), route, model.modesOfRate(rate), reach, prices)
                        .orElse(null);
            }
            RegeneratorPlacement plan = plans[rate];
            ownWeights[rate] = plan == null ? Double.POSITIVE_INFINITY : plan.weight() - plan.sharedWeight();
        }
        outdatedPlans.clear();
        CircuitKnapsack rest = new CircuitKnapsack(model, ownWeights, later.gbps());
        // Later circuits that this route cannot take must not keep this year's off it.
        Payload foreseen = Double.isFinite(rest.of(later)) ? later : now;
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int rate = 0; rate < plans.length; rate++) {
            RegeneratorPlacement plan = plans[rate];
            double rateGbps = model.ratesGbps()[rate];
            double weight = plan == null || rateGbps < now.largestCircuitGbps()
                    ? Double.POSITIVE_INFINITY
                    : ownWeights[rate]
                            + plan.sharedWeight()
                            + Score.withLaterYears(rest.of(now.after(rateGbps)), rest.of(foreseen.after(rateGbps)));
            weight *= random == null ? 1 : 1 + random.nextDouble() / 2;
            if (weight < least * RegeneratorPlacement.CLEARLY_LESS) {
                least = weight;
                best = rate;
            }
        }
        return best;
    }
}
