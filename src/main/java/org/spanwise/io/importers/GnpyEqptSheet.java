package org.spanwise.io.importers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.text.Row;
import org.spanwise.model.Position;

/** The sheet Eqpt of GNPy's workbook: at Node A, the east amplifier toward Node Z and the west one from it. */
final class GnpyEqptSheet {
    private final Map<List<String>, GnpyAmplifier> toward = new HashMap<>();
    private final Map<List<String>, GnpyAmplifier> from = new HashMap<>();

    /** Empty unless there is an equipment file, without which the types mean nothing. */
    GnpyEqptSheet(Source source, Draft draft) {
        GnpySheet.find(source, "Eqpt", "Node Z")
                .filter(sheet -> draft.gnpy != null)
                .ifPresent(sheet -> sheet.rows()
                        .forEach(row -> draft.remarks.attempt(sheet.sheet().place(row), () -> {
                            List<String> ends =
                                    List.of(row.cell(sheet.column("Node A")), row.cell(sheet.column("Node Z")));
                            toward.put(ends, amplifier(sheet, row, 0));
                            from.put(ends, amplifier(sheet, row, 1));
                        })));
    }

    /** @param side 0 for the first set of columns, and 1 for the second */
    private static GnpyAmplifier amplifier(GnpySheet sheet, Row row, int side) {
        UnaryOperator<String> cell = heading ->
                row.cell(sheet.columns(heading).stream().skip(side).findFirst().orElse(-1));
        Function<String, Optional<Double>> number = heading -> Optional.of(cell.apply(heading))
                .filter(text -> !text.isEmpty())
                .map(text -> Amounts.number(text, heading));
        return new GnpyAmplifier(
                cell.apply("amp type"),
                number.apply("amp gain").orElse(null),
                number.apply("delta p").orElse(null),
                number.apply("tilt").orElse(0.0),
                number.apply("att_in").orElse(0.0),
                number.apply("att_out").orElse(0.0));
    }

    /** The amplifier at a site on the way from one neighbor to the next; either may be empty, at a ROADM. */
    Optional<GnpyAmplifier> at(String previous, String site, String next) {
        return Optional.ofNullable(toward.get(List.of(site, next)))
                .or(() -> Optional.ofNullable(from.get(List.of(site, previous))));
    }

    /** Adds it to the line; the type "fused" is a joint with no loss. */
    static void add(GnpyAmplifier amplifier, FiberLine line, String site, @Nullable Position position) {
        if (amplifier.variety().equalsIgnoreCase("fused")) {
            line.joint(0);
        } else {
            line.amplifier(site, position, List.of(amplifier));
        }
    }
}
