package org.spanwise.study;

import org.spanwise.model.Pumps;
import org.spanwise.model.Strategy;
import org.spanwise.physics.PowerTrace;
import org.spanwise.power.SpanResult;

/**
 * What pumps do for one span under one strategy.
 *
 * @param off the same span with its pumps off, and its launch power chosen anew
 * @param onOffGainDb by channel, at the launch power that the pumped span has
 */
public record PumpedSpan(SpanResult on, SpanResult off, double[] onOffGainDb, PowerTrace trace) {
    public Strategy strategy() {
        return on.strategy();
    }

    public Pumps pumps() {
        return on.state().setup().pumps();
    }
}
