package org.spanwise.design.internal.restoration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.spanwise.design.Service;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.StoredCarriers;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.internal.design.KeptDetour;

/** Gives the hits the detours that the accepted design had for them. One whose slot has gone keeps its route, modes and regenerators if it can. */
final class KeptDetours {
    /** What tells a carrier from all others, whichever way it is listed. */
    private record Start(Set<Integer> links, long centerMhz) {}

    private final Restorer restorer;
    private final ReachModel model;
    private final RestorationState state;
    private final Map<Start, List<KeptDetour>> accepted;

    KeptDetours(Restorer restorer, RestorationState state) {
        this.restorer = restorer;
        this.state = state;
        model = restorer.model();
        accepted = restorer.problem().scenario().brief().accepted().detours().stream()
                .collect(Collectors.groupingBy(
                        kept -> start(kept.start().route().links(), kept.start().centerThz())));
    }

    private static Start start(List<Integer> links, double centerThz) {
        return new Start(Set.copyOf(links), Math.round(centerThz * 1e6));
    }

    void assign(List<RestoredCarrier> carriers) {
        boolean mayMove = restorer.problem().scenario().brief().accepted().mayMove();
        for (boolean inPlace : accepted.isEmpty() ? List.<Boolean>of() : List.of(true, false)) {
            for (RestoredCarrier restored : carriers) {
                for (KeptDetour kept : keptFor(restored.carrier())) {
                    detour(kept, restored)
                            .ifPresent(detour -> restored.hits().stream()
                                    .filter(hit -> hit.detour() == null
                                            && kept.cuts()
                                                    .contains(restorer.cuts()
                                                            .get(hit.cut())
                                                            .name()))
                                    .filter(hit -> offer(hit, detour, inPlace) && !mayMove)
                                    .forEach(RestoredCarrier.Hit::keep));
                }
            }
        }
    }

    private List<KeptDetour> keptFor(PlacedCarrier carrier) {
        return carrier.slots().stream()
                .map(slot -> start(
                        carrier.route()
                                .route()
                                .links()
                                .subList(slot.segment().first(), slot.segment().last()),
                        model.grid()
                                .thz(slot.firstCell() + slot.segment().mode().cells() / 2)))
                .flatMap(start -> accepted.getOrDefault(start, List.of()).stream())
                .toList();
    }

    /** Empty if the network, the catalog or the rules no longer allow it. */
    private Optional<PlacedCarrier> detour(KeptDetour kept, RestoredCarrier restored) {
        PlacedCarrier carrier = restored.carrier();
        Service service = restored.state().service();
        LockedCarrier stored = kept.route();
        return Service.key(stored).ends().equals(service.key().ends())
                ? StoredCarriers.routeOf(stored, model)
                        .map(route -> route.startingAt(service.from()))
                        .flatMap(restored.routes()::admit)
                        .flatMap(route -> StoredCarriers.slotsOf(stored, route, model)
                                .map(slots -> new PlacedCarrier(route, carrier.role(), carrier.year(), slots, null)))
                        .filter(detour -> restorer.types().canRestore(carrier, detour))
                : Optional.empty();
    }

    private boolean offer(RestoredCarrier.Hit hit, PlacedCarrier detour, boolean inPlace) {
        SlotFinder finder = new SlotFinder(restorer, link -> state.takenFor(hit, link));
        List<PlacedCarrier.Slot> slots = new ArrayList<>();
        for (PlacedCarrier.Slot slot : detour.slots()) {
            int cell = finder.fits(detour.route(), slot)
                    ? slot.firstCell()
                    : inPlace ? -1 : finder.firstFit(detour.route(), slot.segment(), 0);
            slots.add(new PlacedCarrier.Slot(slot.segment(), cell));
        }
        boolean fits = !detour.route().risks().intersects(hit.avoided())
                && slots.stream().allMatch(slot -> slot.firstCell() >= 0);
        if (fits) {
            state.set(hit, detour.withSlots(List.copyOf(slots)));
        }
        return fits;
    }
}
