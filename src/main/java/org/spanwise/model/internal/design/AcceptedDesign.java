package org.spanwise.model.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Quantity;
import org.spanwise.model.Strategy;

/**
 * The design that the planner has accepted. The next one keeps its carriers wherever they are still needed and close.
 *
 * @param carriers empty if no design is accepted
 * @param strategy null if it is not known
 * @param cost when it was accepted; null if it is not known
 * @param mayMove whether its carriers may move where that saves money or places more
 * @param detours its stored routes for restoration
 */
public record AcceptedDesign(
        List<LockedCarrier> carriers,
        @Nullable Strategy strategy,
        @Nullable Double cost,
        boolean mayMove,
        List<KeptDetour> detours) {
    public static final Quantity COST =
            Quantity.real("Accepted cost", "", 0, 1e18, "What the design cost when it was accepted.");
    public static final AcceptedDesign NONE = new AcceptedDesign(List.of(), null, null, false, List.of());

    public AcceptedDesign {
        carriers = List.copyOf(carriers);
        detours = List.copyOf(detours);
        if (cost != null) {
            COST.check(cost);
        }
    }

    public boolean exists() {
        return !carriers.isEmpty();
    }

    public AcceptedDesign withMayMove(boolean value) {
        return new AcceptedDesign(carriers, strategy, cost, value, detours);
    }

    public AcceptedDesign withoutCost() {
        return new AcceptedDesign(carriers, strategy, null, mayMove, detours);
    }

    /** With each carrier as an edit leaves it. One that cannot follow the edit goes, and is designed anew. */
    public AcceptedDesign following(Function<LockedCarrier, Optional<LockedCarrier>> edit) {
        List<LockedCarrier> followed =
                carriers.stream().map(edit).flatMap(Optional::stream).toList();
        return followed.isEmpty() && exists()
                ? NONE
                : new AcceptedDesign(
                        followed,
                        strategy,
                        cost,
                        mayMove,
                        detours.stream()
                                .flatMap(detour -> detour.following(edit).stream())
                                .toList());
    }
}
