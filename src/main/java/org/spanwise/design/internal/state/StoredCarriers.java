package org.spanwise.design.internal.state;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.FlexGrid;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.LockedCarrier;
import org.spanwise.network.Route;

/** Finds a carrier of an accepted design on today's network, catalog and grid. */
public final class StoredCarriers {
    private StoredCarriers() {}

    /** Empty if one of its links is gone or out of service. */
    public static Optional<Route> routeOf(LockedCarrier carrier, ReachModel model) {
        try {
            return Optional.of(carrier.route().linksIn(model.graph().topology()))
                    .filter(links -> links.stream().allMatch(Link::inService))
                    .map(links -> RiskGraph.route(carrier.route().from(), links));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** In the route's order. Empty unless a new carrier could have the same modes, bands and regenerators. They may be taken, or not close. */
    public static Optional<List<PlacedCarrier.Slot>> slotsOf(
            LockedCarrier carrier, CandidateRoute route, ReachModel model) {
        List<PlacedCarrier.Slot> slots = carrier.segments().stream()
                .flatMap(leg -> slot(leg, route, model).stream())
                .sorted(Comparator.comparingInt(slot -> slot.segment().first()))
                .toList();
        boolean whole = slots.size() == carrier.segments().size()
                && slots.size() <= route.mostSegments()
                && slots.stream()
                                .map(slot -> slot.segment().mode().gbps())
                                .distinct()
                                .count()
                        == 1;
        return whole ? Optional.of(slots) : Optional.empty();
    }

    private static Optional<PlacedCarrier.Slot> slot(LockedCarrier.Leg leg, CandidateRoute route, ReachModel model) {
        FlexGrid grid = model.grid();
        int one = route.route().nodes().indexOf(leg.route().from());
        int other = route.route().nodes().indexOf(leg.route().to());
        int center = grid.edgeBelow(leg.centerThz());
        Mode mode = model.mode(leg.transceiver(), leg.mode()).orElse(null);
        int band = IntStream.range(0, model.bandCount())
                .filter(each -> grid.bands().get(each).first() <= center
                        && center < grid.bands().get(each).end())
                .findFirst()
                .orElse(-1);
        if (mode == null
                || band < 0
                || center != grid.edgeAbove(leg.centerThz())
                || !route.mayEndSegment(one)
                || !route.mayEndSegment(other)) {
            return Optional.empty();
        }
        return Optional.of(new PlacedCarrier.Slot(
                new SegmentPlan(Math.min(one, other), Math.max(one, other), mode, band), center - mode.cells() / 2));
    }
}
