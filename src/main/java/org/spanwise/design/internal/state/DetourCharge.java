package org.spanwise.design.internal.state;

import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.SegmentPlan;

/** What a service's restoration is expected to cost, by how a carrier of it ends. The search adds it to the carrier's price; no bill has it. */
@FunctionalInterface
public interface DetourCharge {
    /** For one end of a carrier on this route, in this mode and band. */
    double atEnd(CandidateRoute route, Mode mode, int band);

    default double of(PlacedCarrier carrier) {
        SegmentPlan first = carrier.slots().get(0).segment();
        SegmentPlan last = carrier.slots().get(carrier.slots().size() - 1).segment();
        return atEnd(carrier.route(), first.mode(), first.band()) + atEnd(carrier.route(), last.mode(), last.band());
    }
}
