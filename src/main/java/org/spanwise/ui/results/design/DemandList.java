package org.spanwise.ui.results.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.DemandReader;
import org.spanwise.io.ImportedDemands;
import org.spanwise.model.Demand;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.RouteTerms;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.ui.edit.Column;
import org.spanwise.ui.edit.Grid;
import org.spanwise.ui.results.view.Desk;

/** The planner's demands. */
final class DemandList extends PlannerList<DemandList.Line, Demand> {
    private static final String CIRCUIT = "circuit";
    private static final String BARE_RATE = "bare rate";
    private static final Line BLANK = new Line("", "", 400, DemandTerms.NONE);

    /** An end is blank until it has been named. */
    record Line(String from, String to, double gbps, DemandTerms terms) {
        Line with(String name, Protection protection, @Nullable Double maxLatencyMs, int year) {
            return new Line(
                    from,
                    to,
                    gbps,
                    new DemandTerms(
                            name,
                            protection,
                            maxLatencyMs,
                            year,
                            terms.route(),
                            terms.circuit(),
                            terms.growthPercent(),
                            terms.availabilityPercent()));
        }
    }

    DemandList(Desk desk, Messages messages) {
        super(desk, messages, "demand", "from, to and Gb/s");
    }

    @Override
    List<Line> rows() {
        Topology topology = workspace.topology();
        List<Line> rows = workspace.scenario().demands().stream()
                .map(demand -> new Line(
                        topology.node(demand.from()).name(),
                        topology.node(demand.to()).name(),
                        demand.gbps(),
                        demand.terms()))
                .toList();
        return rows.isEmpty() ? List.of(BLANK) : rows;
    }

    @Override
    List<Demand> entries(List<Line> rows) {
        Topology topology = workspace.topology();
        List<Demand> demands = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < rows.size(); i++) {
            Line row = rows.get(i);
            try {
                if (row.from.isEmpty() != row.to.isEmpty()) {
                    throw new InputException("A demand needs both of its nodes.");
                }
                if (!row.from.isEmpty()) {
                    demands.add(new Demand(
                            topology.nodeNamed(row.from).id(),
                            topology.nodeNamed(row.to).id(),
                            row.gbps,
                            row.terms.withRoute(distinct(row.terms.route(), ids))));
                }
            } catch (InputException e) {
                throw e.at("Row " + (i + 1));
            }
        }
        return demands;
    }

    /** Typed and copied rows repeat an id, and would then share one route. */
    private static RouteTerms distinct(RouteTerms route, Set<String> ids) {
        String id = route.id();
        for (int n = 2; !route.isFree() && !ids.add(id); n++) {
            id = route.id() + " " + n;
        }
        return new RouteTerms(id, route.via(), route.around(), route.groups());
    }

    @Override
    Grid<Line> grid() {
        Topology topology = workspace.topology();

        return new Grid<>(
                List.of(
                        column(
                                        new Column.Heading("From", "", "The name of one end.", 140),
                                        Column.Kind.TEXT,
                                        Line::from,
                                        (row, name) -> new Line(
                                                topology.nodeNamed(name).name(), row.to, row.gbps, row.terms))
                                .suggesting(topology),
                        column(
                                        new Column.Heading("To", "", "The name of the other end.", 140),
                                        Column.Kind.TEXT,
                                        Line::to,
                                        (row, name) -> new Line(
                                                row.from,
                                                topology.nodeNamed(name).name(),
                                                row.gbps,
                                                row.terms))
                                .suggesting(topology),
                        column(
                                heading("Rate", Demand.RATE, 80),
                                Column.Kind.NUMBER,
                                row -> Numbers.plain(row.gbps),
                                (row, text) -> new Line(row.from, row.to, rate(text), row.terms),
                                "gbps"),
                        protection(),
                        availability(),
                        column(
                                heading("Latency limit", DemandTerms.LATENCY, 100),
                                Column.Kind.NUMBER,
                                row -> Optional.ofNullable(row.terms.maxLatencyMs())
                                        .map(Numbers::plain)
                                        .orElse(""),
                                (row, text) -> row.with(
                                        row.terms.name(),
                                        row.terms.protection(),
                                        text.isBlank() ? null : DemandTerms.LATENCY.parse(text),
                                        row.terms.year()),
                                "latency"),
                        column(
                                heading("Year", DemandTerms.YEAR, 60),
                                Column.Kind.NUMBER,
                                row -> row.terms.year() == 0 ? "" : String.valueOf(row.terms.year()),
                                (row, text) -> row.with(
                                        row.terms.name(),
                                        row.terms.protection(),
                                        row.terms.maxLatencyMs(),
                                        text.isBlank() ? 0 : (int) DemandTerms.YEAR.parse(text))),
                        column(
                                new Column.Heading("Name", "", "What you call the demand, if anything.", 130),
                                Column.Kind.TEXT,
                                row -> row.terms.name(),
                                (row, text) -> row.with(
                                        text, row.terms.protection(), row.terms.maxLatencyMs(), row.terms.year())),
                        route(topology),
                        kind(),
                        growth()),
                place -> BLANK,
                null);
    }

    private Column<Line> route(Topology topology) {
        return column(
                new Column.Heading("Route", "", RouteCell.HELP, 160),
                Column.Kind.TEXT,
                row -> RouteCell.text(row.terms.route(), topology),
                (row, text) -> new Line(
                        row.from,
                        row.to,
                        row.gbps,
                        row.terms.withRoute(RouteCell.parse(
                                text,
                                row.terms.route().isFree()
                                        ? "route"
                                        : row.terms.route().id(),
                                topology))));
    }

    private static Column<Line> kind() {
        Function<Line, String> kind = row -> row.terms.circuit() ? CIRCUIT : BARE_RATE;
        return new Column<>(
                new Column.Heading(
                        "Kind",
                        "",
                        "A circuit, such as one 400GE, rides one carrier whole. A bare rate may be split.",
                        90),
                Column.Kind.CHOICE,
                kind,
                kind,
                (row, text) -> new Line(row.from, row.to, row.gbps, row.terms.withCircuit(isCircuit(text))),
                () -> List.of(BARE_RATE, CIRCUIT),
                List.of());
    }

    private static boolean isCircuit(String text) {
        if (!List.of("", BARE_RATE, CIRCUIT).contains(text.strip().toLowerCase(Locale.ROOT))) {
            throw new InputException("The kind must be circuit or bare rate, not \"" + text.strip() + "\".");
        }
        return text.strip().equalsIgnoreCase(CIRCUIT);
    }

    private static Column<Line> protection() {
        // With an availability and no scheme the design chooses, which "none" would deny.
        Function<Line, String> protection = row ->
                row.terms.leavesSchemeOpen() ? "" : row.terms.protection().label();
        return new Column<>(
                new Column.Heading(
                        "Protection",
                        "",
                        Protection.cheapestFirst().stream()
                                .skip(1)
                                .map(each -> each.label() + ": " + each.help())
                                .collect(Collectors.joining(
                                        " ", "", " Blank: the design chooses one that reaches the availability.")),
                        90),
                Column.Kind.CHOICE,
                protection,
                protection,
                (row, text) ->
                        row.with(row.terms.name(), Protection.parse(text), row.terms.maxLatencyMs(), row.terms.year()),
                () -> Protection.cheapestFirst().stream().map(Protection::label).toList(),
                List.of());
    }

    /** The model's own message gives an upper limit that no planner means. */
    private static double rate(String text) {
        try {
            return Demand.RATE.parse(text);
        } catch (InputException e) {
            throw new InputException("The rate must be a number of Gb/s, such as 400, not "
                    + (text.isBlank() ? "blank" : "\"" + text.strip() + "\"") + ".");
        }
    }

    @Override
    Read<Demand> parse(String text, Scenario scenario) {
        ImportedDemands read = DemandReader.parse(text, scenario.topology());
        return new Read<>(read.demands(), read.warnings());
    }

    @Override
    Scenario with(Scenario scenario, List<Demand> entries) {
        return scenario.withDemands(entries);
    }

    private static Column<Line> growth() {
        return percent(
                heading("Growth", DemandTerms.GROWTH, 80),
                DemandTerms::growthPercent,
                (terms, text) -> terms.withGrowthPercent(text.isBlank() ? null : DemandTerms.GROWTH.parse(text)));
    }

    private static Column<Line> availability() {
        return percent(
                heading("Availability", Availabilities.TARGET, 100),
                DemandTerms::availabilityPercent,
                (terms, text) -> terms.withAvailabilityPercent(Availabilities.parsePercent(text)));
    }

    /** Of a term that may be blank. */
    private static Column<Line> percent(
            Column.Heading heading,
            Function<DemandTerms, @Nullable Double> get,
            BiFunction<DemandTerms, String, DemandTerms> set) {
        return column(
                heading,
                Column.Kind.NUMBER,
                row -> Optional.ofNullable(get.apply(row.terms))
                        .map(Numbers::plain)
                        .orElse(""),
                (row, text) -> new Line(row.from, row.to, row.gbps, set.apply(row.terms, text)));
    }
}
