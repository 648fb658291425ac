package org.spanwise.model;

/** Chromatic dispersion as Taylor coefficients at 1550 nm. */
public record Dispersion(double beta2Ps2PerKm, double beta3Ps3PerKm, double beta4Ps4PerKm) {
    public static final Quantity BETA2 =
            Quantity.real("β2", "ps²/km", -300, 300, "Group-velocity dispersion at 1550 nm.");
    public static final Quantity BETA3 = Quantity.real("β3", "ps³/km", -5, 5, "Third-order dispersion at 1550 nm.");
    public static final Quantity BETA4 =
            Quantity.real("β4", "ps⁴/km", -0.1, 0.1, "Fourth-order dispersion at 1550 nm.");
    public static final Quantity D =
            Quantity.real("Dispersion", "ps/nm/km", -200, 200, "The dispersion parameter D at 1550 nm.");
    public static final Quantity SLOPE =
            Quantity.real("Dispersion slope", "ps/nm²/km", -2, 2, "How D changes with wavelength at 1550 nm.");

    public static final Dispersion REFERENCE = new Dispersion(-21.86, 0.1331, -2.7e-4);

    // λ²/(2πc), with c in nm/ps.
    private static final double NM_PS =
            Units.REFERENCE_NM * Units.REFERENCE_NM / (2 * Math.PI * Units.LIGHT_SPEED_M_PER_S / 1000);

    public Dispersion {
        BETA2.check(beta2Ps2PerKm);
        BETA3.check(beta3Ps3PerKm);
        BETA4.check(beta4Ps4PerKm);
    }

    /** From a data sheet's D and slope. Data sheets give no β4, so the reference fiber's stands. */
    public static Dispersion of(double psPerNmKm, double slopePsPerNm2Km) {
        D.check(psPerNmKm);
        SLOPE.check(slopePsPerNm2Km);
        double beta3 = NM_PS * NM_PS * (slopePsPerNm2Km + 2 * psPerNmKm / Units.REFERENCE_NM);
        return new Dispersion(-psPerNmKm * NM_PS, beta3, REFERENCE.beta4Ps4PerKm);
    }

    /** β2 away from 1550 nm, by its Taylor series. */
    public double beta2Ps2PerKmAt(double frequencyThz) {
        double omega = 2 * Math.PI * (frequencyThz - Units.toThz(Units.REFERENCE_NM));
        return beta2Ps2PerKm + beta3Ps3PerKm * omega + beta4Ps4PerKm * omega * omega / 2;
    }

    public double psPerNmKm() {
        return -beta2Ps2PerKm / NM_PS;
    }

    public double slopePsPerNm2Km() {
        return beta3Ps3PerKm / (NM_PS * NM_PS) - 2 * psPerNmKm() / Units.REFERENCE_NM;
    }
}
