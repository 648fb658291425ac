package org.spanwise.study;

import org.spanwise.physics.PowerTrace;
import org.spanwise.power.CapacityCurve;
import org.spanwise.power.SpanResult;

/**
 * A closer look at one strategy's span.
 *
 * @param trace the power along the fiber
 */
public record SpanDetails(SpanResult result, PowerTrace trace, CapacityCurve capacity) {}
