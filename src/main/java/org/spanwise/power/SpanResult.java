package org.spanwise.power;

import org.spanwise.model.Strategy;
import org.spanwise.physics.SpanState;

/**
 * A span under one strategy.
 *
 * @param powerDbm the flat launch or received power; for shaped power, the mean of the channels' launch powers in dBm
 * @param cap the limit that decided the power; for fixed power, the limit that it breaks
 */
public record SpanResult(Strategy strategy, double powerDbm, Cap cap, SpanState state) {}
