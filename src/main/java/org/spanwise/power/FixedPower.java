package org.spanwise.power;

import org.spanwise.model.Strategy;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanState;
import org.spanwise.work.Job;

/** The planner's own launch power. It is computed even above a cap, and the result names that cap. */
record FixedPower(double powerDbm, Caps caps) implements PowerStrategy {
    @Override
    public SpanResult choose(SpanModel span, Job job) {
        SpanState state = span.launchFlat(powerDbm);
        return new SpanResult(Strategy.FIXED, powerDbm, caps.reached(state, -Caps.ROUNDING_DB), state);
    }
}
