package org.spanwise.report.questions.internal.failures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Segment;
import org.spanwise.design.Service;
import org.spanwise.design.internal.failures.CableCut;
import org.spanwise.design.internal.failures.FailurePlan;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.design.internal.failures.Playback;
import org.spanwise.design.internal.failures.RegeneratorPool;
import org.spanwise.design.internal.failures.Shortcomings;
import org.spanwise.design.internal.failures.StoredRoute;
import org.spanwise.io.table.Table;
import org.spanwise.model.Phrases;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.report.internal.ColumnList;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Outlet;
import org.spanwise.work.Job;

/** A design's availability and restoration as tables. */
public final class FailureTables {
    static final String AVAILABILITY = "failures-availability";
    static final String CUTS = "failures-cuts";

    static final int MOST_DOUBLES = 20;

    private static final int NAMED_SERVICES = 2;
    private static final int NAMED_IN_FILES = 200;

    private final Scenario scenario;
    private final Topology topology;
    private final Design design;

    FailureTables(Scenario scenario, Design design) {
        this.scenario = scenario;
        this.design = design;
        topology = scenario.topology();
    }

    /** The sheets of a design's workbook, and the pools wherever its bill is. */
    public static void addTo(Answer.Builder answer, Scenario scenario, Design design) {
        FailureTables tables = new FailureTables(scenario, design);
        answer.table(Outlet.IN_FILES, "design-availability", tables::availability)
                .table(
                        Outlet.IN_FILES,
                        "design-double-cuts",
                        () -> tables.outages(
                                "Worst double cuts",
                                Outage.worstDoubles(new FailurePlan(scenario, design), MOST_DOUBLES, Job.unwatched()),
                                NAMED_IN_FILES));
        if (design.restores()) {
            answer.table(Outlet.IN_FILES, "design-restoration", tables::restoration);
        }
        if (!design.pools().isEmpty()) {
            answer.table(Outlet.EVERYWHERE, "design-pools", tables::pools);
        }
    }

    private String title(String name) {
        return name + ", " + design.strategy().label();
    }

    /** Those that miss what they ask for, then the least available. */
    List<DesignedService> services() {
        return design.services().stream()
                .sorted(Comparator.<DesignedService, Boolean>comparing(each -> !each.missesAvailability())
                        .thenComparingDouble(DesignedService::availability))
                .toList();
    }

    Table availability() {
        Shortcomings shortcomings = new Shortcomings(scenario);
        return new ColumnList<DesignedService>()
                .add(Table.Column.text("Service"), each -> each.service().label(topology))
                .add(
                        Table.Column.text("Protection"),
                        each -> each.service().protection().label())
                .add(
                        Table.Column.text("Asked"),
                        each -> each.service().askedAvailability().stream()
                                .mapToObj(Availabilities::formatAsked)
                                .collect(Collectors.joining()))
                .add(
                        new Table.Column("Availability", "%", 5),
                        each -> each.isWhole() ? 100 * each.availability() : Double.NaN)
                .add(
                        new Table.Column("Down", "min/yr", 1),
                        each -> each.isWhole() ? each.downMinutesPerYear() : Double.NaN)
                .add(new Table.Column("Rate", "Gb/s", 0), DesignedService::gbps)
                .add(
                        Table.Column.text("Name"),
                        each -> Phrases.joined(each.service().names(), NAMED_SERVICES, "; ", name -> name))
                .add(
                        Table.Column.text("Note"),
                        each -> each.isWhole()
                                ? shortcomings
                                        .missedAvailability(each)
                                        .orElseGet(() -> String.join(" ", Shortcomings.unrestored(each)))
                                : "Not placed whole: " + each.status() + ".")
                .table(title("Availability"), services())
                .withoutBlankColumns();
    }

    Table outages(String title, List<Outage> outages) {
        return outages(title, outages, NAMED_SERVICES);
    }

    /** Each row names up to so many of the services that it drops. */
    private Table outages(String title, List<Outage> outages, int named) {
        return new ColumnList<Outage>()
                .add(Table.Column.text("Cut"), Outage::name)
                .add(new Table.Column("Lost", "Gb/s", 0), Outage::lostGbps)
                .add(new Table.Column("Time cut", "min/yr", 1), Outage::minutesPerYear)
                .add(Table.Column.text("Services hit"), each -> each.hits().size())
                .addIf(design.restores(), Table.Column.text("Restored"), Outage::restored)
                .add(
                        Table.Column.text("Dropped"),
                        each -> Phrases.some(
                                each.dropped(),
                                named,
                                hit -> design.services()
                                        .get(hit.service())
                                        .service()
                                        .label(topology)))
                .table(title(title), outages)
                .withoutBlankColumns();
    }

    /** What becomes of each service that it hits. */
    Table played(Outage outage) {
        return new ColumnList<Playback.Hit>()
                .add(
                        Table.Column.text("Service"),
                        hit -> design.services().get(hit.service()).service().label(topology))
                .add(
                        Table.Column.text("Is"),
                        hit -> hit.lostGbps() > 0 ? "dropped" : hit.isRestored() ? "restored" : "protected")
                .add(new Table.Column("Lost", "Gb/s", 0), Playback.Hit::lostGbps)
                .add(
                        Table.Column.text("Detours"),
                        hit -> hit.detours().stream()
                                .map(detour -> detour.lock().route().label(topology))
                                .distinct()
                                .collect(Collectors.joining("; ")))
                .table("Services hit by " + outage.name(), outage.hits())
                .withoutBlankColumns();
    }

    Table pools() {
        return new ColumnList<RegeneratorPool>()
                .add(
                        Table.Column.text("Node"),
                        pool -> topology.node(pool.node()).name())
                .add(
                        Table.Column.text("Transceiver"),
                        pool -> pool.transceiver().name())
                .add(Table.Column.text("Band"), RegeneratorPool::band)
                .add(Table.Column.text("Count"), RegeneratorPool::transceivers)
                .table(title("Regenerator pools"), design.pools());
    }

    /** Every segment of every stored route. The columns that name a carrier are the channel plan's, so that a later design can keep it. */
    Table restoration() {
        record Row(StoredRoute route, int number, Segment segment) {}
        List<Row> rows = new ArrayList<>();
        for (DesignedService service : design.services()) {
            List<StoredRoute> routes = StoredRoute.of(service);
            IntStream.range(0, routes.size())
                    .forEach(n -> routes.get(n)
                            .detour()
                            .segments()
                            .forEach(segment -> rows.add(new Row(routes.get(n), n + 1, segment))));
        }
        Function<Row, Service> service = row -> row.route.service().service();
        return new ColumnList<Row>()
                .add(Table.Column.text("Service"), row -> service.apply(row).label(topology))
                .add(
                        Table.Column.text("Protection"),
                        row -> service.apply(row).protection().label())
                .add(
                        new Table.Column("Limit", "ms", 2),
                        row -> Objects.requireNonNullElse(service.apply(row).maxLatencyMs(), Double.NaN))
                .add(
                        Table.Column.text("Request"),
                        row -> service.apply(row).route().id())
                .add(Table.Column.text("Carrier"), row -> row.route.service().name(row.route.carrier()))
                .add(Table.Column.text("Detour"), Row::number)
                .add(
                        Table.Column.text("Cuts"),
                        row -> row.route.cuts().stream().map(CableCut::name).collect(Collectors.joining("; ")))
                .add(
                        Table.Column.text("Transceiver"),
                        row -> row.segment.transceiver().name())
                .add(Table.Column.text("Mode"), row -> row.segment.mode().name())
                .add(Table.Column.text("Band"), row -> row.segment.band())
                .add(new Table.Column("Center", "THz", 5), row -> row.segment.centerThz())
                .add(
                        new Table.Column("Slot", "GHz", 1),
                        row -> row.segment.mode().slotGhz())
                .add(new Table.Column("Margin", "dB", 2), row -> row.segment.marginDb())
                .add(new Table.Column("Chance", "%", 1), row -> 100 * row.segment.chance())
                .add(new Table.Column("Latency", "ms", 2), row -> row.segment.latencyMs())
                .add(Table.Column.text("Route"), row -> row.segment.route().label(topology))
                .table(title("Restoration routes"), rows)
                .withoutBlankColumns();
    }
}
