package org.spanwise.io.internal.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.InputFile;
import org.spanwise.io.internal.cells.Sheet;
import org.spanwise.io.internal.source.SourceFile;
import org.spanwise.io.text.Row;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.InputException;
import org.spanwise.model.LitChannel;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Protection;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.CostTerms;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.model.internal.design.KeptDetour;

/**
 * A design, read back from the channel plan of its own workbook.
 *
 * @param costTerms its note on {@link CostTerms what its cost counts}; empty if it has none
 */
public record DesignWorkbook(AcceptedDesign design, String costTerms, List<String> warnings) {
    private static final List<String> NEEDED = List.of("service", "carrier", "transceiver", "mode", "center", "route");
    private static final List<String> NAMING_A_CARRIER =
            List.of("service", "protection", "limit", "request", "carrier");

    /** A sheet, with its headings in lower case and without their units. */
    private record Headed(Sheet sheet, List<String> headings) {
        static Headed of(Sheet sheet) {
            return new Headed(
                    sheet,
                    sheet.rows().get(0).cells().stream()
                            .map(cell -> cell.replaceFirst("\\(.*", "").strip().toLowerCase(Locale.ROOT))
                            .toList());
        }

        String cell(Row row, String heading) {
            return row.cell(headings.indexOf(heading));
        }

        /** The rows of segments, by their cells under these headings. */
        Map<List<String>, List<Row>> carriers(List<String> naming) {
            return rows().filter(row -> !cell(row, "transceiver").isEmpty())
                    .collect(Collectors.groupingBy(
                            row -> naming.stream()
                                    .map(heading -> cell(row, heading))
                                    .toList(),
                            LinkedHashMap::new,
                            Collectors.toList()));
        }

        boolean listsDetours() {
            return headings.containsAll(NEEDED) && headings.contains("detour");
        }

        Stream<Row> rows() {
            return sheet.rows().stream().skip(1);
        }
    }

    /** Carriers that the network cannot have are named and left out. If that is all of them, the workbook is refused. */
    public static DesignWorkbook read(Path file, Topology topology) {
        return InputFile.read(file, bytes -> read(new SourceFile(bytes, ImportOptions.DEFAULTS), topology));
    }

    private static DesignWorkbook read(SourceFile source, Topology topology) {
        List<Headed> sheets = source.isTable()
                ? source.sheets().stream()
                        .filter(sheet -> !sheet.rows().isEmpty())
                        .map(Headed::of)
                        .toList()
                : List.of();
        Headed plan = sheets.stream()
                .filter(sheet -> sheet.headings.containsAll(NEEDED) && !sheet.listsDetours())
                .findFirst()
                .orElseThrow(() ->
                        new InputException("It has no channel plan. Give the workbook (.xlsx) of an earlier design."));
        RouteParser routes = new RouteParser(topology);
        Map<List<String>, LockedCarrier> named = new LinkedHashMap<>();
        List<String> misfits = new ArrayList<>();
        plan.carriers(NAMING_A_CARRIER).forEach((name, rows) -> {
            try {
                named.put(name, carrier(plan, rows, routes));
            } catch (InputException e) {
                misfits.add(plan.sheet.place(rows.get(0)) + ": " + e.getMessage());
            }
        });
        List<LockedCarrier> carriers = List.copyOf(named.values());
        if (carriers.isEmpty()) {
            throw new InputException(
                    misfits.isEmpty()
                            ? "Its channel plan has no carriers."
                            : "It is a design of another network: none of its carriers fits this one. "
                                    + misfits.get(0));
        }
        Strategy strategy = Stream.of(Strategy.values())
                .filter(each -> plan.sheet.name().endsWith(", " + each.label()))
                .findFirst()
                .orElse(null);
        return new DesignWorkbook(
                new AcceptedDesign(
                        carriers,
                        strategy,
                        misfits.isEmpty() ? cost(sheets).orElse(null) : null,
                        false,
                        sheets.stream()
                                .filter(Headed::listsDetours)
                                .flatMap(sheet -> detours(sheet, named, routes).stream())
                                .toList()),
                costTerms(sheets),
                misfits.isEmpty()
                        ? List.of()
                        : List.of("The kept design may be of another network. Of its "
                                + (carriers.size() + misfits.size()) + " carriers, " + misfits.size()
                                + " cannot be kept, the first at " + misfits.get(0)));
    }

    /** One that the network cannot have is planned anew. */
    private static List<KeptDetour> detours(
            Headed sheet, Map<List<String>, LockedCarrier> carriers, RouteParser routes) {
        List<KeptDetour> detours = new ArrayList<>();
        sheet.carriers(Stream.concat(NAMING_A_CARRIER.stream(), Stream.of("detour"))
                        .toList())
                .forEach((name, rows) -> Optional.ofNullable(carriers.get(name.subList(0, NAMING_A_CARRIER.size())))
                        .flatMap(restored -> ifItFits(sheet, rows, routes)
                                .map(route -> new KeptDetour(
                                        restored.segments().get(0),
                                        List.of(sheet.cell(rows.get(0), "cuts").split("; ", -1)),
                                        route)))
                        .ifPresent(detours::add));
        return detours;
    }

    private static Optional<LockedCarrier> ifItFits(Headed sheet, List<Row> rows, RouteParser routes) {
        try {
            return Optional.of(carrier(sheet, rows, routes));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static LockedCarrier carrier(Headed plan, List<Row> rows, RouteParser routes) {
        Row first = rows.get(0);
        String limit = plan.cell(first, "limit");
        String year = plan.cell(first, "year");
        return new LockedCarrier(
                Protection.parse(plan.cell(first, "protection")),
                limit.isEmpty() ? null : DemandTerms.LATENCY.parse(limit),
                plan.cell(first, "carrier").startsWith("protection"),
                year.isEmpty() ? 0 : (int) DemandTerms.YEAR.parse(year),
                rows.stream()
                        .map(row -> new LockedCarrier.Leg(
                                routes.read(plan.cell(row, "route")),
                                plan.cell(row, "transceiver"),
                                plan.cell(row, "mode"),
                                LitChannel.CENTER.parse(plan.cell(row, "center"))))
                        .toList(),
                plan.cell(first, "request"));
    }

    private static String costTerms(List<Headed> sheets) {
        return sheets.stream()
                .filter(sheet -> sheet.headings.equals(List.of("note")))
                .flatMap(Headed::rows)
                .map(row -> row.cell(0))
                .filter(note -> note.startsWith(CostTerms.OPENING))
                .findFirst()
                .orElse("");
    }

    /** The last total of its bill of materials, which is the discounted one if it has two. */
    private static Optional<Double> cost(List<Headed> sheets) {
        return sheets.stream()
                .filter(sheet -> sheet.sheet.name().startsWith("Bill of materials"))
                .flatMap(bill -> bill.rows()
                        .filter(row -> row.cell(0).matches("Total(, discounted .*)?"))
                        .map(row -> bill.cell(row, "cost")))
                .filter(cell -> cell.matches("\\d+(\\.\\d+)?([eE]\\d+)?"))
                .map(Double::valueOf)
                .reduce((earlier, later) -> later);
    }
}
