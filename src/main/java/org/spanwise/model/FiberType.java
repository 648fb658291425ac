package org.spanwise.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A kind of fiber.
 *
 * @param areaUm2 effective area at 1550 nm, which scales the reference fiber's curve
 * @param n2E20M2PerW nonlinear index in units of 1e-20 m²/W
 */
public record FiberType(
        String name,
        LossCurve loss,
        Dispersion dispersion,
        double areaUm2,
        double n2E20M2PerW,
        double ramanScale,
        double cutoffNm,
        double pmdPsPerSqrtKm) {
    public static final double USUAL_PMD = 0.04;
    public static final Quantity PMD = Quantity.real(
            "PMD coefficient",
            "ps/√km",
            0,
            10,
            "Polarization-mode dispersion, which grows with the root of the length.");
    public static final Quantity AREA = Quantity.real(
            "Effective area",
            "µm²",
            20,
            250,
            "The mode's area at 1550 nm. A larger one weakens Raman scattering and nonlinear noise.");
    public static final Quantity N2 =
            Quantity.real("Nonlinear index", "1e-20 m²/W", 0.5, 10, "The Kerr coefficient n2 of the glass.");
    public static final Quantity RAMAN_SCALE =
            Quantity.real("Raman scale", "", 0, 3, "Multiplies the measured Raman gain curve of standard fiber.");
    public static final Quantity CUTOFF =
            Quantity.real("Cutoff", "nm", 1000, 1700, "Below this wavelength the fiber is no longer single-mode.");

    /** γ = 2π n2 / (λ A) at 1550 nm, in 1/(W·m), for n2 and A in the units that they have here. */
    public static final double GAMMA_PER_N2_OVER_AREA = 2 * Math.PI * 1e-20 / (Units.REFERENCE_NM * 1e-9 * 1e-12);

    /** Below this |β2| the model of nonlinear noise fails. */
    public static final double LEAST_BETA2_PS2_PER_KM = 1;

    // The step-index mode of the reference fiber (docs/model.md) at 1550 nm.
    private static final double REFERENCE_AREA_UM2 = referenceAreaUm2(Units.toThz(Units.REFERENCE_NM));

    public static final FiberType REFERENCE = new FiberType(
            "Reference SSMF", LossCurve.REFERENCE, Dispersion.REFERENCE, REFERENCE_AREA_UM2, 2.6, 0.75, 1260);
    public static final FiberType G652D =
            new FiberType("G.652.D", LossCurve.REFERENCE, Dispersion.REFERENCE, REFERENCE_AREA_UM2, 2.6, 0.92, 1260);
    public static final FiberType G654E =
            new FiberType("G.654.E", LossCurve.shiftedTo(0.165), Dispersion.of(21, 0.06), 125, 2.2, 0.92, 1530);
    public static final FiberType G655 =
            new FiberType("G.655", LossCurve.shiftedTo(0.21), Dispersion.of(4.2, 0.085), 72, 2.6, 0.92, 1450);
    public static final List<FiberType> SHIPPED = List.of(REFERENCE, G652D, G654E, G655);

    public FiberType {
        Checks.named(name, "fiber type");
        AREA.check(areaUm2);
        N2.check(n2E20M2PerW);
        RAMAN_SCALE.check(ramanScale);
        CUTOFF.check(cutoffNm);
        PMD.check(pmdPsPerSqrtKm);
    }

    public FiberType(
            String name,
            LossCurve loss,
            Dispersion dispersion,
            double areaUm2,
            double n2E20M2PerW,
            double ramanScale,
            double cutoffNm) {
        this(name, loss, dispersion, areaUm2, n2E20M2PerW, ramanScale, cutoffNm, USUAL_PMD);
    }

    public double areaUm2At(double frequencyThz) {
        return referenceAreaUm2(frequencyThz) * areaUm2 / REFERENCE_AREA_UM2;
    }

    /** Marcuse's mode radius, for a core radius of 4.3 µm and a numerical aperture of 0.1182. */
    public static double referenceAreaUm2(double frequencyThz) {
        double coreUm = 4.3;
        double v = 2 * Math.PI * coreUm * 0.1182 / (Units.toNm(frequencyThz) / 1000);
        double v3 = v * v * v;
        double radiusUm = coreUm * (0.65 + 1.619 / Math.sqrt(v3) + 2.879 / (v3 * v3));
        return Math.PI * radiusUm * radiusUm;
    }

    /** The lit bands that the model refuses in this fiber, because its dispersion zero lies in or beside them. */
    public List<String> refusedBands(ChannelPlan plan) {
        return plan.blocks().stream()
                .filter(band -> IntStream.range(band.first(), band.end())
                        .anyMatch(i ->
                                Math.abs(dispersion.beta2Ps2PerKmAt(plan.frequencyThz(i))) < LEAST_BETA2_PS2_PER_KM))
                .map(ChannelPlan.Block::band)
                .toList();
    }

    public FiberType withName(String value) {
        return new FiberType(value, loss, dispersion, areaUm2, n2E20M2PerW, ramanScale, cutoffNm, pmdPsPerSqrtKm);
    }

    public FiberType withLoss(LossCurve value) {
        return new FiberType(name, value, dispersion, areaUm2, n2E20M2PerW, ramanScale, cutoffNm, pmdPsPerSqrtKm);
    }

    public FiberType withPmdPsPerSqrtKm(double value) {
        return new FiberType(name, loss, dispersion, areaUm2, n2E20M2PerW, ramanScale, cutoffNm, value);
    }
}
