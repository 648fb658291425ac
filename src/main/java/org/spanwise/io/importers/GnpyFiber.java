package org.spanwise.io.importers;

import org.jspecify.annotations.Nullable;
import org.spanwise.model.FiberType;
import org.spanwise.model.LossCurve;

/**
 * One of GNPy's fiber sections. What is null was not given.
 *
 * @param type the fiber type with this section's dispersion and area, under its GNPy name
 * @param loss splices included
 * @param lumpedDb attenuators and other losses at points along it
 */
record GnpyFiber(
        double km,
        FiberType type,
        @Nullable LossCurve loss,
        @Nullable Double inputDb,
        @Nullable Double outputDb,
        double lumpedDb) {
    static final FiberType STANDARD = FiberType.G652D.withName("SSMF");

    GnpyFiber {
        Cable.of(km);
    }

    /** The type of that name. All but the standard one are described in an equipment file, which is not at hand. */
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
}
