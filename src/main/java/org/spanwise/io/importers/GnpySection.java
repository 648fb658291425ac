package org.spanwise.io.importers;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.spanwise.io.text.Row;
import org.spanwise.model.LossCurve;

/** A row of GNPy's Links sheet: one fiber section, east from {@code a} to {@code z} and west back. */
record GnpySection(String a, String z, FiberSection east, FiberSection west, String cable, String place) {
    private static final double DEFAULT_KM = 80;
    private static final double DEFAULT_DB_PER_KM = 0.2;

    static GnpySection of(GnpySheet links, Row row, Draft draft) {
        String place = links.sheet().place(row);
        return new GnpySection(
                row.cell(links.column("Node A")),
                row.cell(links.column("Node Z")),
                fiber(links, row, false, draft),
                fiber(links, row, true, draft),
                row.cell(links.column("Cable id", false)),
                place);
    }

    private static FiberSection fiber(GnpySheet links, Row row, boolean west, Draft draft) {
        UnaryOperator<String> cell = heading -> {
            String own = row.cell(links.column(heading, west));
            return own.isEmpty() ? row.cell(links.column(heading, false)) : own;
        };
        Function<String, Optional<Double>> number = heading -> Optional.of(cell.apply(heading))
                .filter(text -> !text.isEmpty())
                .map(text -> Amounts.number(text, heading));
        if (number.apply("Distance").isEmpty()) {
            draft.remarks.warn(
                    "A blank distance means 80 km, as in GNPy", links.sheet().place(row));
        }
        Optional<GnpyProject> gnpy = Optional.ofNullable(draft.gnpy);
        return new FiberSection(
                number.apply("Distance").orElse(DEFAULT_KM),
                FiberSection.type(cell.apply("Fiber type"), draft),
                number.apply("lineic att")
                        .or(() -> gnpy.map(project -> DEFAULT_DB_PER_KM))
                        .map(LossCurve::shiftedTo)
                        .orElse(null),
                number.apply("Con_in")
                        .or(() -> gnpy.map(GnpyProject::inputConnectorDb))
                        .orElse(null),
                number.apply("Con_out")
                        .or(() -> gnpy.map(GnpyProject::outputConnectorDb))
                        .orElse(null),
                0);
    }

    /** The same section, with this node as its {@code a}. */
    GnpySection from(String node) {
        return node.equals(a) ? this : new GnpySection(z, a, west, east, cable, place);
    }
}
