package org.spanwise.model;

import java.util.List;

/** One row of the modulation table. The rate holds at 64 GBd, and in proportion at other symbol rates. */
public record ModulationLevel(double rateGbps, double requiredGsnrDb) {
    public static final Quantity RATE =
            Quantity.real("Rate at 64 GBd", "Gb/s", 1, 5000, "What one channel carries at this level.");
    public static final Quantity REQUIRED_GSNR =
            Quantity.real("Required GSNR", "dB", -10, 50, "The least GSNR at which this level works.");

    public static final List<ModulationLevel> DEFAULTS = List.of(
            new ModulationLevel(100, 3.45),
            new ModulationLevel(200, 6.5),
            new ModulationLevel(300, 8.4),
            new ModulationLevel(400, 12.4),
            new ModulationLevel(500, 16.5),
            new ModulationLevel(600, 19.3));

    public ModulationLevel {
        RATE.check(rateGbps);
        REQUIRED_GSNR.check(requiredGsnrDb);
    }

    double rateGbpsAt(double symbolRateGbd) {
        return rateGbps * symbolRateGbd / 64;
    }
}
