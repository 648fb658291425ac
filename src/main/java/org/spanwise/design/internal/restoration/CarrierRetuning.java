package org.spanwise.design.internal.restoration;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.spanwise.design.internal.cost.CostFunction;
import org.spanwise.design.internal.cost.RegeneratorPlacement;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.state.PlacedCarrier;

/** Moves a carrier to another band or transceiver on its own route, where its detours then do better. */
final class CarrierRetuning {
    private final Restorer restorer;
    private final RestorationState state;
    private final DetourPlacer placer;

    CarrierRetuning(Restorer restorer, RestorationState state, DetourPlacer placer) {
        this.restorer = restorer;
        this.state = state;
        this.placer = placer;
    }

    /** Tries these ends, and takes the one that is restored after the most cuts, and then the cheapest. Returns whether it took any. */
    boolean improve(RestoredCarrier restored, Predicate<TransceiverTypes.End> offered) {
        List<RestoredCarrier.Hit> hits = restored.hits();
        PlacedCarrier best = restored.carrier();
        List<Optional<PlacedCarrier>> bestDetours = RestorationState.detoursOf(hits);
        double leastMissing = RestoredCarrier.missingGbps(hits);
        double leastCost = state.discountedCost() - restorer.costs().unitCost() / 100;
        boolean improved = false;
        state.clear(hits);
        for (PlacedCarrier other : tunings(restored, offered)) {
            state.move(restored, other);
            for (int n = 0; n < hits.size() && (leastMissing > 0 || state.discountedCost() < leastCost); n++) {
                placer.place(hits.get(n), DetourPlacer.Bar.NONE);
            }
            double missing = RestoredCarrier.missingGbps(hits);
            if (missing < leastMissing || (missing == leastMissing && state.discountedCost() < leastCost)) {
                best = other;
                bestDetours = RestorationState.detoursOf(hits);
                leastMissing = missing;
                leastCost = state.discountedCost();
                improved = true;
            }
            state.clear(hits);
        }
        state.move(restored, best);
        state.putBack(hits, bestDetours);
        return improved;
    }

    /** The cheapest carrier with each of those ends, in slots that no carrier or detour has. */
    private List<PlacedCarrier> tunings(RestoredCarrier restored, Predicate<TransceiverTypes.End> offered) {
        CandidateRoute route = restored.carrier().route();
        CostFunction costs = restorer.costs();
        int bands = restorer.model().bandCount();
        SlotFinder finder = new SlotFinder(restorer, link -> state.takenFor(restored, link));
        return restored.modes().stream()
                .map(restorer.types()::of)
                .distinct()
                .flatMap(type -> IntStream.range(0, bands).mapToObj(band -> new TransceiverTypes.End(type, band)))
                .filter(offered)
                .flatMap(end -> finder
                        .cheapest(
                                List.of(route),
                                restored.modes(),
                                each -> new RegeneratorPlacement.Prices(bands, route.hops(), costs.tieBreak())
                                        .withChannels(route, state.shared()::nextChannel)
                                        .withEnds(restorer.between(
                                                route, end, end, (place, mode, band) -> costs.segmentCost(mode) / 2)),
                                Double.POSITIVE_INFINITY)
                        .stream())
                .map(found -> found.like(restored.carrier()))
                .distinct()
                .toList();
    }
}
