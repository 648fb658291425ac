package org.spanwise.design.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spanwise.design.Carrier;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.state.Payload;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceState;
import org.spanwise.model.internal.design.Detour;
import org.spanwise.network.Route;

/** Finds a finished service's detours, and prices each by trying its traffic on the shortest route. The allocation is left as it was. */
final class Detours {
    private Detours() {}

    /** @param protecting whether the design shows this role as the protection */
    static Optional<Detour> of(Allocation allocation, ServiceState state, Carrier.Role role, boolean protecting) {
        List<PlacedCarrier> own = PlacedCarrier.of(role, state.fixed());
        BitSet risks = PlacedCarrier.risksOf(PlacedCarrier.opposite(role), state.fixed());
        Route shortest = own.isEmpty()
                ? null
                : state.routes()
                        .find(role, allocation.model().graph()::km, risks)
                        .orElse(null);
        if (shortest == null) {
            return Optional.empty();
        }
        List<PlacedCarrier> far = own.stream()
                .filter(carrier -> km(carrier) > Detour.FACTOR * shortest.lengthKm())
                .toList();
        if (far.isEmpty()) {
            return Optional.empty();
        }
        double before = allocation.shared().full()
                + far.stream().mapToDouble(allocation.costs()::ownCost).sum();
        far.forEach(allocation::remove);
        OptionalDouble after = costOn(
                allocation,
                state.routes().candidate(shortest),
                far.get(0),
                state.packing(role).carriedBy(far));
        far.forEach(allocation::add);
        return Optional.of(new Detour(
                protecting,
                far.stream().mapToDouble(Detours::km).max().orElseThrow(),
                shortest.lengthKm(),
                after.isPresent() ? Double.valueOf(after.getAsDouble() - before) : null));
    }

    private static double km(PlacedCarrier carrier) {
        return carrier.route().route().lengthKm();
    }

    /** Of new carriers for the payload, and of all shared equipment with them; empty if they do not fit. */
    private static OptionalDouble costOn(
            Allocation allocation, CandidateRoute route, PlacedCarrier like, Payload payload) {
        CarrierPlacer placer =
                new CarrierPlacer(allocation, route, null, allocation.costs().tieBreak(), null);
        List<PlacedCarrier> tried = new ArrayList<>();
        Payload left = payload;
        while (!left.isEmpty()) {
            Optional<PlacedCarrier> next = placer.placeNext(like.role(), like.year(), left, left);
            if (next.isEmpty()) {
                break;
            }
            tried.add(next.get());
            left = left.after(next.get().gbps());
        }
        double cost = allocation.shared().full()
                + tried.stream().mapToDouble(allocation.costs()::ownCost).sum();
        tried.forEach(allocation::remove);
        return left.isEmpty() ? OptionalDouble.of(cost) : OptionalDouble.empty();
    }
}
