package org.spanwise.physics;

/**
 * Power along the fiber.
 *
 * @param powerDbm by channel, then by distance
 */
public record PowerTrace(double[] distanceKm, double[][] powerDbm) {}
