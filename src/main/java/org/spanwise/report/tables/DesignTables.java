package org.spanwise.report.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.chart.internal.Costs;
import org.spanwise.design.Carrier;
import org.spanwise.design.Cut;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Obstacle;
import org.spanwise.design.Purchase;
import org.spanwise.design.Segment;
import org.spanwise.design.internal.failures.Shortcomings;
import org.spanwise.io.table.Table;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.study.DesignCase;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.CaseCosts;
import org.spanwise.study.internal.design.ChangeFindings;

/** A design as tables: those to read, and those to order and commission from. */
public final class DesignTables {

    private static final int MOST_NAMES = 50;

    private final DesignStudy study;
    private final Design design;
    private final Topology topology;

    /** For one of the study's designs. */
    public DesignTables(DesignStudy study, Design design) {
        this.study = study;
        this.design = design;
        topology = study.scenario().topology();
    }

    static Table.Column text(String name) {
        return Table.Column.text(name);
    }

    static Table.Column gbps(String name) {
        return new Table.Column(name, "Gb/s", 0);
    }

    private String title(String name) {
        return name + ", " + design.strategy().label();
    }

    private String priced(String title) {
        return title + BillWords.inTitle(design);
    }

    Table.Column cost(String name) {
        return Costs.column(name, design.basis());
    }

    public Table strategies() {
        return new Table(
                        priced("Designs by strategy"),
                        List.of(
                                text("Strategy"),
                                gbps("Placed"),
                                text("Services left out"),
                                cost("Cost"),
                                text("Transceivers"),
                                text("Regenerators"),
                                text("Amplifiers"),
                                cost("Transceiver cost"),
                                cost("Of which pools"),
                                cost("Bound"),
                                new Table.Column("Above bound", "%", 1),
                                new Table.Column("Power draw", "kW", 1)),
                        study.results().stream()
                                .map(each -> Table.row(
                                        each.strategy().label(),
                                        each.placedGbps(),
                                        each.unplaced().size(),
                                        each.cost(),
                                        each.count(Purchase.Kind.TRANSCEIVER),
                                        each.regenerators(),
                                        each.count(Purchase.Kind.AMPLIFIER),
                                        each.transceiverCost(),
                                        each.restores() ? each.poolCost() : "",
                                        each.transceiverBound(),
                                        each.percentAboveBound(),
                                        each.watts() / 1000))
                                .toList())
                .withoutBlankColumns();
    }

    /** Of several cases of a kind, such as "Scenario". */
    public static Table compared(String title, String kind, List<DesignCase> cases) {
        boolean alike = CaseCosts.units(cases).size() <= 1;
        return new Table(
                        title + (alike ? CaseCosts.inTitle(cases) : ""),
                        List.of(
                                text(kind),
                                text("Strategy"),
                                gbps("Offered"),
                                gbps("Placed"),
                                Costs.column("Cost", alike ? CaseCosts.basis(cases) : BillBasis.LINE),
                                text("Cost in"),
                                text("Transceivers"),
                                text("Regenerators"),
                                new Table.Column("Power draw", "kW", 1)),
                        cases.stream()
                                .map(each -> Table.row(
                                        each.name(),
                                        each.strategy().label(),
                                        each.totals().offeredGbps(),
                                        each.totals().placedGbps(),
                                        each.totals().cost(),
                                        alike ? "" : CaseCosts.unit(each),
                                        each.totals().transceivers(),
                                        each.totals().regenerators(),
                                        each.totals().watts() / 1000))
                                .toList())
                .withoutBlankColumns();
    }

    /** A row for each, in the design's order. */
    public Table services() {
        Shortcomings shortcomings = new Shortcomings(study.scenario());
        return new Table(
                        priced(title("Services")),
                        List.of(
                                text("Service"),
                                text("Name"),
                                gbps("Rate"),
                                text("Protection"),
                                text("Status"),
                                text("Availability"),
                                text("Regenerators"),
                                cost("Cost"),
                                new Table.Column("Margin", "dB", 2),
                                new Table.Column("Latency", "ms", 2),
                                new Table.Column("Limit", "ms", 2),
                                text("Carriers"),
                                cost("Bound"),
                                text("Note")),
                        design.services().stream()
                                .map(each -> Table.row(
                                        each.service().label(topology),
                                        names(each),
                                        each.gbps(),
                                        each.service().protection().label(),
                                        each.status(),
                                        each.isWhole() && !Double.isNaN(each.availability())
                                                ? Availabilities.format(each.availability())
                                                : "",
                                        each.regenerators(),
                                        each.cost(),
                                        each.carriers().stream()
                                                .mapToDouble(Carrier::marginDb)
                                                .min()
                                                .orElse(Double.NaN),
                                        each.carriers().stream()
                                                .mapToDouble(Carrier::latencyMs)
                                                .max()
                                                .orElse(Double.NaN),
                                        Objects.requireNonNullElse(
                                                each.service().maxLatencyMs(), Double.NaN),
                                        carriers(each),
                                        each.bound(),
                                        note(each, shortcomings)))
                                .toList())
                .withoutBlankColumns();
    }

    /** Of its demands. */
    static String names(DesignedService service) {
        return Phrases.joined(service.service().names(), MOST_NAMES, "; ", name -> name);
    }

    /** Such as "2×400 + 200 | 2×600", with the protection carriers after the bar. */
    private static String carriers(DesignedService service) {
        return Arrays.stream(Carrier.Role.values())
                .map(service::carriers)
                .filter(list -> !list.isEmpty())
                .map(list -> counted(list.stream().map(Carrier::gbps).toList()))
                .collect(Collectors.joining(" | "));
    }

    /** Such as "2×400G + 200G". */
    static String counted(List<Double> ratesGbps) {
        return ratesGbps.stream()
                .collect(Collectors.groupingBy(gbps -> -gbps, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(same -> (same.getValue() > 1 ? same.getValue() + "×" : "") + Numbers.plain(-same.getKey()) + "G")
                .collect(Collectors.joining(" + "));
    }

    private String note(DesignedService each, Shortcomings shortcomings) {
        List<String> notes = new ArrayList<>();
        Obstacle obstacle = each.obstacle();
        if (obstacle != null) {
            notes.add((each.placedGbps() > 0 && each.placedGbps() < each.gbps()
                            ? "Carries " + Numbers.plain(each.placedGbps()) + " Gb/s, too little from "
                                    + study.horizon().label(obstacle.year()) + ". "
                            : "")
                    + obstacle.help());
        }
        notes.addAll(Shortcomings.unrestored(each));
        if (each.isWhole() && each.missesAvailability()) {
            notes.add(shortcomings.missedAvailability(each).orElseThrow());
        }
        each.detours()
                .forEach(detour -> notes.add(
                        (detour.protecting() ? "Its protection " : "It ") + ChangeFindings.of(detour, design) + "."));
        each.sharedNodes()
                .forEach(node ->
                        notes.add("Both routes pass " + topology.node(node).name() + "."));
        each.service()
                .through()
                .forEach(node ->
                        notes.add("Forced through " + topology.node(node).name() + "."));
        each.service()
                .around()
                .forEach(
                        node -> notes.add("Forced around " + topology.node(node).name() + "."));
        each.service().route().groups().forEach(group -> notes.addAll(DisjointNotes.of(each, group, design, topology)));
        if (each.carriers().stream()
                .flatMap(carrier -> carrier.segments().stream())
                .anyMatch(Segment::needsExtendedCBand)) {
            notes.add("Needs extended C-band equipment.");
        }
        long locked = each.carriers().stream().filter(Carrier::locked).count();
        if (locked > 0) {
            notes.add(Numbers.count(locked, "carrier") + " locked.");
        }
        return String.join(" ", notes);
    }

    /** The columns that a page has no room for are left to the workbook. */
    public static Table without(Table table, String... names) {
        return table.keeping(
                column -> !List.of(names).contains(table.columns().get(column).name()));
    }

    public Table materials() {
        return new BillTables(study, design).materials();
    }

    /** What is bought in each year, and if asked for each site. */
    public Table orders(boolean bySite) {
        return new BillTables(study, design).orders(bySite);
    }

    /** The nodes, with what each must house, the costliest first. */
    public Table nodes() {
        return new BillTables(study, design).nodes();
    }

    public Table years() {
        return new Table(
                        priced(title("Years")),
                        List.of(
                                text("Year"),
                                gbps("Offered"),
                                gbps("Placed"),
                                cost("Cost added"),
                                cost("Cost so far"),
                                text("Transceivers added"),
                                text("Links that get another band"),
                                text("First that no longer fits")),
                        design.years().stream()
                                .map(year -> Table.row(
                                        year.year(),
                                        year.offeredGbps(),
                                        year.placedGbps(),
                                        design.costBy(year.year()) - design.costBy(year.year() - 1),
                                        design.costBy(year.year()),
                                        design.purchases().stream()
                                                .filter(each -> each.year() == year.year()
                                                        && each.kind() == Purchase.Kind.TRANSCEIVER)
                                                .mapToInt(Purchase::count)
                                                .sum(),
                                        design.furtherBands(year.year()).stream()
                                                .collect(Collectors.groupingBy(
                                                        Design.LitBand::band, TreeMap::new, Collectors.counting()))
                                                .entrySet()
                                                .stream()
                                                .map(band -> band.getKey() + " on " + band.getValue())
                                                .collect(Collectors.joining(", ")),
                                        design.outgrown(year)
                                                .map(each -> each.service().label(topology))
                                                .orElse("")))
                                .toList())
                .withoutBlankColumns();
    }

    /** When each band of each link is lit, and how full the link ends up. The fullest comes first. */
    public LinkedTable bands() {
        List<String> bands = study.scenario().settings().channels().blocks().stream()
                .map(ChannelPlan.Block::band)
                .toList();
        Map<List<Object>, Object> when = new HashMap<>();
        design.lit()
                .forEach(lit -> when.put(
                        List.of(lit.linkId(), lit.band()),
                        lit.year() == 0
                                ? "lit already"
                                : study.horizon().count() > 1 ? study.horizon().label(lit.year()) : "to light"));
        Map<Integer, Double> fill = study.fillPercent(design);
        List<Table.Column> columns =
                new ArrayList<>(List.of(text("Link"), new Table.Column("Lit spectrum taken", "%", 0)));
        bands.forEach(band -> columns.add(text(band + " band")));
        return new LinkedTable(
                new Table(
                        title("Bands by link"),
                        columns,
                        fill.entrySet().stream()
                                .map(link -> Table.row(Stream.concat(
                                                Stream.of(
                                                        topology.label(topology.link(link.getKey())), link.getValue()),
                                                bands.stream()
                                                        .map(band ->
                                                                when.getOrDefault(List.of(link.getKey(), band), "")))
                                        .toArray()))
                                .toList()),
                List.copyOf(fill.keySet()));
    }

    /** Each row names up to so many of the services that it drops. */
    public Table cuts(List<Cut> cuts, int named) {
        return new Table(
                title("What a cut drops"),
                List.of(
                        text("Link or duct"),
                        gbps("Lost"),
                        text("Services dropped"),
                        text("Saved by protection"),
                        text("Those dropped")),
                cuts.stream()
                        .map(cut -> Table.row(
                                (cut.duct() ? "Duct " : "") + cut.name(),
                                cut.lostGbps(),
                                cut.dropped().size(),
                                cut.saved(),
                                Phrases.joined(
                                        cut.dropped(),
                                        named,
                                        "; ",
                                        each -> each.service().label(topology))))
                        .toList());
    }
}
