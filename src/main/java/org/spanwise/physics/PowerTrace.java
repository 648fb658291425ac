package org.spanwise.physics;

import java.util.Arrays;
import org.spanwise.model.Units;

/**
 * Power along the fiber.
 *
 * @param powerDbm by channel, then by distance
 * @param pumpsDbm by pump that has power, then by distance
 */
public record PowerTrace(double[] distanceKm, double[][] powerDbm, double[][] pumpsDbm) {
    /** With no pumps. */
    public PowerTrace(double[] distanceKm, double[][] powerDbm) {
        this(distanceKm, powerDbm, new double[0][]);
    }

    /** @param watts by sample, each channel's power and then each pump's */
    static PowerTrace of(double[][] watts, int channels, double lengthKm) {
        double[][] dbm = new double[watts[0].length][];
        Arrays.setAll(
                dbm,
                n -> Arrays.stream(watts)
                        .mapToDouble(sample -> Units.toDbm(sample[n]))
                        .toArray());
        double[] km = new double[watts.length];
        Arrays.setAll(km, s -> s * lengthKm / (km.length - 1));
        return new PowerTrace(km, Arrays.copyOf(dbm, channels), Arrays.copyOfRange(dbm, channels, dbm.length));
    }
}
