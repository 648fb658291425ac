package org.spanwise.io.importers;

import org.jspecify.annotations.Nullable;
import org.spanwise.model.Dispersion;
import org.spanwise.model.FiberType;
import org.spanwise.model.LossCurve;

/**
 * A length of one fiber. What is null was not given.
 *
 * @param type the fiber type with this section's dispersion and area, under the file's name for it
 * @param loss splices included
 * @param lumpedDb attenuators and other losses at points along it
 */
record FiberSection(
        double km,
        FiberType type,
        @Nullable LossCurve loss,
        @Nullable Double inputDb,
        @Nullable Double outputDb,
        double lumpedDb) {
    static final FiberType STANDARD = FiberType.G652D.withName("SSMF");

    FiberSection {
        Cable.of(km);
    }

    /** GNPy's type of that name. All but the standard one are described in an equipment file, which is not at hand. */
    static FiberType type(String variety, Remarks remarks) {
        if (variety.isBlank() || variety.equalsIgnoreCase(STANDARD.name())) {
            return STANDARD;
        }
        return FiberType.SHIPPED.stream()
                .filter(type -> type.name().equals(variety))
                .findFirst()
                .orElseGet(() -> {
                    remarks.warn(
                            "Some fiber types are described in GNPy's equipment file, and start as copies of G.652.D; check their dispersion and area",
                            variety);
                    return STANDARD.withName(variety);
                });
    }

    static FiberType with(FiberType base, Dispersion dispersion, double areaUm2) {
        return new FiberType(
                base.name(), base.loss(), dispersion, areaUm2, base.n2E20M2PerW(), base.ramanScale(), base.cutoffNm());
    }
}
