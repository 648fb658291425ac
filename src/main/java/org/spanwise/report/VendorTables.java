package org.spanwise.report;

import static org.spanwise.io.table.Table.Column.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Horizon;
import org.spanwise.design.Purchase;
import org.spanwise.io.table.Table;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Position;
import org.spanwise.model.Price;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.SparePairs;
import org.spanwise.study.DesignStudy;

/** The tables of a {@link VendorPack}. */
final class VendorTables {
    private final Design design;
    private final Horizon horizon;
    private final Scenario scenario;
    private final Topology topology;
    private final boolean withPrices;

    VendorTables(DesignStudy study, Design design, boolean withPrices) {
        this.design = design;
        this.withPrices = withPrices;
        horizon = study.horizon();
        scenario = study.scenario();
        topology = scenario.topology();
    }

    /** What a vendor supplies. Without prices, a part goes by its plain name alone. */
    List<Purchase> equipment() {
        return design.purchases().stream()
                .filter(each -> each.kind().isEquipment())
                .map(each -> withPrices
                        ? each
                        : new Purchase(
                                each.kind(),
                                each.item().replaceFirst(", priced as [^,]*", ""),
                                new Price(0, 0),
                                each.site(),
                                each.year(),
                                each.count()))
                .toList();
    }

    Table parts() {
        String unit = withPrices && !design.basis().money() && design.hasPlaceholders()
                ? "placeholder"
                : withPrices ? design.basis().currency() : "";
        List<Table.Column> columns = new ArrayList<>(List.of(text("Item"), text("Part number")));
        columns.addAll(countColumns());
        columns.addAll(List.of(new Table.Column("Unit price", unit, 2), new Table.Column("Total", unit, 2)));
        List<Purchase> byYear = Purchase.summed(equipment(), false, true);
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (Purchase each : Purchase.summed(byYear, false, false)) {
            List<Object> row = new ArrayList<>(List.of(each.item(), each.partNumber()));
            row.addAll(counts(each, byYear));
            row.addAll(
                    !withPrices
                            ? List.of("", "")
                            : each.isUnpriced()
                                    ? List.of("unpriced", "")
                                    : List.of(each.price().cost(), each.cost()));
            rows.add(Table.row(row.toArray()));
        }
        return new Table("Parts to quote", columns, rows);
    }

    Table partsBySite() {
        List<Table.Column> columns = new ArrayList<>(List.of(text("Site"), text("Item")));
        columns.addAll(countColumns());
        Map<String, List<Purchase>> bySite =
                equipment().stream().collect(Collectors.groupingBy(Purchase::site, TreeMap::new, Collectors.toList()));
        return new Table(
                "Parts by site and year",
                columns,
                bySite.values().stream()
                        .flatMap(atSite -> Purchase.summed(atSite, true, false).stream()
                                .map(each -> Table.row(Stream.<Object>concat(
                                                Stream.of(each.site(), each.item()), counts(each, atSite).stream())
                                        .toArray())))
                        .toList());
    }

    private IntStream years() {
        return horizon.count() > 1 ? IntStream.rangeClosed(horizon.firstYear(), horizon.lastYear()) : IntStream.empty();
    }

    private List<Table.Column> countColumns() {
        return Stream.concat(years().mapToObj(horizon::label), Stream.of("Count"))
                .map(name -> text(name))
                .toList();
    }

    /** In each year, and in all. */
    private List<Integer> counts(Purchase sum, List<Purchase> byYear) {
        Purchase part = sum.at("", 0, 0);
        return IntStream.concat(
                        years().map(year -> byYear.stream()
                                .filter(each ->
                                        each.year() == year && each.at("", 0, 0).equals(part))
                                .mapToInt(Purchase::count)
                                .sum()),
                        IntStream.of(sum.count()))
                .boxed()
                .toList();
    }

    Table modes() {
        return new Table(
                "Modes that the design uses",
                List.of(
                        text("Transceiver"),
                        text("Mode"),
                        new Table.Column("Rate", "Gb/s", 0),
                        new Table.Column("Symbol rate", "GBd", 1),
                        new Table.Column("Slot", "GHz", 1),
                        new Table.Column("Required OSNR", "dB", 1)),
                Stream.concat(design.segments(), design.detourSegments())
                        .sorted(Comparator.comparing(each -> each.mode().name()))
                        .map(each -> Table.row(
                                each.transceiver().name(),
                                each.mode().name(),
                                each.mode().gbps(),
                                each.mode().symbolRateGbd(),
                                each.mode().slotGhz(),
                                each.mode().requiredOsnrDb()))
                        .distinct()
                        .toList());
    }

    Table sites() {
        Set<String> equipped = equipment().stream().map(Purchase::site).collect(Collectors.toSet());
        List<List<Table.Cell>> rows = new ArrayList<>();
        topology.nodes().forEach(node -> rows.add(site(node.name(), "node", node.position(), equipped)));
        for (Link link : links()) {
            for (int span = 0; span < scenario.spans(link).size() - 1; span++) {
                rows.add(site(
                        siteName(link, span),
                        "amplifier site",
                        link.plant()
                                .siteAfter(span)
                                .map(AmplifierSite::position)
                                .orElse(null),
                        equipped));
            }
        }
        return new Table(
                        "Sites",
                        List.of(
                                text("Site"),
                                text("Kind"),
                                new Table.Column("Latitude", "", 3),
                                new Table.Column("Longitude", "", 3),
                                text("Gets equipment")),
                        rows.stream().distinct().toList())
                .withoutBlankColumns();
    }

    private List<Table.Cell> site(String name, String kind, @Nullable Position at, Set<String> equipped) {
        Position place = topology.coordinates() == Coordinates.GEOGRAPHIC ? at : null;
        return Table.row(
                name,
                kind,
                place == null ? "" : place.y(),
                place == null ? "" : place.x(),
                equipped.contains(name) ? "yes" : "no");
    }

    /** A spare pair that stays dark would only repeat its link. */
    private List<Link> links() {
        return topology.links().stream()
                .filter(Link::inService)
                .filter(link ->
                        !SparePairs.isSpare(link) || design.lit().stream().anyMatch(band -> band.linkId() == link.id()))
                .toList();
    }

    /** As the bill names it. */
    private String siteName(Link link, int afterSpan) {
        return link.plant()
                .siteAfter(afterSpan)
                .map(AmplifierSite::name)
                .orElse(topology.label(link) + ", " + link.plant().siteName(afterSpan));
    }

    Table spans() {
        Settings settings = scenario.settings();
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (Link link : links()) {
            List<Span> spans = scenario.spans(link);
            String lit = design.lit().stream()
                    .filter(band -> band.linkId() == link.id())
                    .map(Design.LitBand::band)
                    .collect(Collectors.joining("+"));
            for (int n = 0; n < spans.size(); n++) {
                Span span = spans.get(n);
                String fiber = Objects.requireNonNullElse(
                        span.fiber(), Objects.requireNonNullElse(link.fiber(), settings.defaultFiber()));
                double modeledDb = settings.endLossDb(span.inputLossDb())
                        + settings.endLossDb(span.outputLossDb())
                        + settings.dbPerKm(link, fiber) * span.lengthKm();
                rows.add(Table.row(
                        n == 0 ? topology.node(link.from()).name() : siteName(link, n - 1),
                        n == spans.size() - 1 ? topology.node(link.to()).name() : siteName(link, n),
                        span.lengthKm(),
                        fiber,
                        Objects.requireNonNullElse(span.measuredLossDb(false), modeledDb),
                        Objects.requireNonNullElse(span.measuredLossDb(true), modeledDb),
                        span.measuredLossDb() == null ? "estimated" : "measured",
                        n == 0 ? Objects.requireNonNullElse(link.plant().pair().pmdPs(), Double.NaN) : Double.NaN,
                        lit.isEmpty() ? "dark" : SparePairs.isSpare(link) ? lit + ", on " + link.cable() : lit));
            }
        }
        return new Table(
                        "Spans, with their losses at 1550 nm",
                        List.of(
                                text("From"),
                                text("To"),
                                new Table.Column("Length", "km", 1),
                                text("Fiber"),
                                new Table.Column("Loss there", "dB", 1),
                                new Table.Column("Loss back", "dB", 1),
                                text("Loss is"),
                                new Table.Column("PMD of the link", "ps", 2),
                                text("Bands")),
                        rows)
                .withoutBlankColumns();
    }

    /** Demands that are alike share a row. */
    Table demands() {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (DesignedService service : design.services()) {
            service.service().demands().stream()
                    .collect(Collectors.groupingBy(each -> each, LinkedHashMap::new, Collectors.counting()))
                    .forEach((demand, count) -> rows.add(Table.row(
                            demand.terms().name(),
                            topology.node(demand.from()).name(),
                            topology.node(demand.to()).name(),
                            demand.gbps(),
                            count,
                            service.service().protection().label(),
                            Optional.ofNullable(demand.terms().availabilityPercent())
                                    .map(percent -> Numbers.plain(percent) + "%")
                                    .orElse(""),
                            Objects.requireNonNullElse(demand.terms().maxLatencyMs(), Double.NaN),
                            horizon.count() > 1
                                    ? Math.max(
                                            horizon.firstYear(), demand.terms().year())
                                    : "",
                            horizon.count() > 1
                                    ? Objects.requireNonNullElse(
                                            demand.terms().growthPercent(), horizon.growthPercent())
                                    : "",
                            demand.terms().year() > horizon.lastYear()
                                    ? "starts later"
                                    : service.obstacle() == null ? "" : service.status())));
        }
        return new Table(
                        "Demands",
                        List.of(
                                text("Name"),
                                text("From"),
                                text("To"),
                                new Table.Column("Rate", "Gb/s", 0),
                                text("Count"),
                                text("Protection"),
                                text("Availability"),
                                new Table.Column("Latency limit", "ms", 1),
                                text("Starts"),
                                new Table.Column("Growth", "% a year", 0),
                                text("Left out")),
                        rows)
                .withoutBlankColumns();
    }
}
