package org.spanwise.model.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Protection;

/**
 * A stored route of an accepted design.
 *
 * @param start the first segment of the carrier that it restores
 * @param cuts the names of those that it serves
 */
public record KeptDetour(LockedCarrier.Leg start, List<String> cuts, LockedCarrier route) {
    public KeptDetour {
        cuts = List.copyOf(cuts);
    }

    /** Empty if it cannot follow the edit, and is planned anew. */
    Optional<KeptDetour> following(Function<LockedCarrier, Optional<LockedCarrier>> edit) {
        return edit.apply(new LockedCarrier(Protection.NONE, null, false, 0, List.of(start)))
                .flatMap(first -> edit.apply(route)
                        .map(moved -> new KeptDetour(first.segments().get(0), cuts, moved)));
    }
}
