package org.spanwise.report.questions;

import static org.spanwise.report.questions.Outlet.EVERYWHERE;
import static org.spanwise.report.questions.Outlet.IN_FILES;
import static org.spanwise.report.questions.Outlet.IN_WINDOW;
import static org.spanwise.report.questions.Outlet.ON_PAGES;
import static org.spanwise.report.questions.Outlet.ON_SCREEN;
import static org.spanwise.report.questions.Outlet.REPORT;
import static org.spanwise.report.questions.Outlet.WINDOW;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.DesignFigures;
import org.spanwise.chart.Pick;
import org.spanwise.chart.Picture;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.chart.map.MapPainter;
import org.spanwise.design.Cut;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Purchase;
import org.spanwise.design.Service;
import org.spanwise.io.table.Table;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Numbers;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.bill.CostTerms;
import org.spanwise.model.internal.failures.Schemes;
import org.spanwise.report.questions.internal.AddedBand;
import org.spanwise.report.questions.internal.Supplies;
import org.spanwise.report.questions.internal.bill.BandOrPair;
import org.spanwise.report.questions.internal.bill.CostByYear;
import org.spanwise.report.questions.internal.changes.ChangeParts;
import org.spanwise.report.questions.internal.failures.FailureTables;
import org.spanwise.report.tables.CommissioningTables;
import org.spanwise.report.tables.DesignTables;
import org.spanwise.report.tables.LinkedTable;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.Warning;
import org.spanwise.study.findings.DesignFindings;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.design.FailureFindings;
import org.spanwise.study.internal.design.Odds;
import org.spanwise.work.Job;

/**
 * From the demand list to routes, spectrum, regenerators and a bill of materials.
 *
 * @param shown the strategy whose design is given in full; null for the best
 * @param chosen the service whose segments the window shows; null for the first
 */
public record DesignQuestion(@Nullable Strategy shown, Service.@Nullable Key chosen) implements Question<DesignStudy> {
    private static final QuestionInfo INFO = new QuestionInfo(
            "design",
            "design",
            "What do I order? A design gives each demand its routes, modes, frequencies and regenerators, and a bill of materials.",
            new QuestionInfo.Tab(QuestionInfo.Tab.DESIGN, "Design", ""),
            new QuestionInfo.Chapter("Design", QuestionInfo.Reported.IF_READY),
            Set.of(QuestionInfo.Input.DEMANDS),
            List.of());
    private static final int MOST_LINKS_TO_FOLLOW = 200;
    private static final int MOST_DEMAND_YEARS_TO_FOLLOW = 1_500;

    private static final int NAMED_ON_PAPER = 2;
    private static final Set<Outlet> ON_PAPER = Set.of(REPORT);

    public DesignQuestion() {
        this(null, null);
    }

    @Override
    public QuestionInfo info() {
        return INFO;
    }

    @Override
    public Optional<String> obstacle(Project project) {
        return Readiness.forLinks(project.active().topology())
                .or(() -> project.active().demands().isEmpty()
                        ? Optional.of(INFO.asks()
                                + " Give your own under Demands, or make a list that follows the traffic weights.")
                        : Optional.empty());
    }

    @Override
    public boolean tooSlowToFollow(Project project) {
        Scenario scenario = project.active();
        return scenario.topology().links().size() > MOST_LINKS_TO_FOLLOW
                || scenario.demands().size() * Math.max(1, scenario.brief().years()) > MOST_DEMAND_YEARS_TO_FOLLOW;
    }

    @Override
    public DesignStudy run(StudyRequest request, Job job, Consumer<DesignStudy> soFar) {
        return request.studies().design(request.scenario(), request.strategies(), job, soFar);
    }

    /** The design that is given in full. */
    public Design design(DesignStudy study) {
        return study.results().stream()
                .filter(each -> each.strategy() == shown)
                .findFirst()
                .orElseGet(study::best);
    }

    public DesignedService service(Design design) {
        return design.services().stream()
                .filter(each -> each.service().key().equals(chosen))
                .findFirst()
                .orElse(design.services().get(0));
    }

    @Override
    public Answer answer(DesignStudy study, StudyRequest request) {
        Design design = design(study);
        DesignFindings findings = new DesignFindings(study, design);
        Answer.Builder answer =
                request.answer(findings.main()).cautioning(study.scenario()).warnings(findings.warnings());
        findings.obstacles().ifPresent(finding -> answer.statement("What stands in the way", finding));
        Odds odds = Odds.of(study.scenario(), design);
        if (odds.segments() > 0) {
            answer.statement("Confidence", odds.finding(study.scenario()));
        }
        if (Odds.isDoubtful(study.scenario(), design)) {
            answer.remedy(Supplies.atUsualConfidence());
        }
        if (Schemes.concernFailures(study.scenario())) {
            FailureFindings failures = new FailureFindings(study.scenario(), design);
            answer.statement("Availability", failures.finding(Optional.empty()));
            failures.restoration().ifPresent(finding -> answer.statement("Restoration", finding));
        }
        findings.strategies().ifPresent(finding -> answer.statement("Strategies", finding));
        findings.growth().ifPresent(finding -> answer.statement("Growth", finding));
        AddedBand.of(design, study.scenario().settings()).stream()
                .findFirst()
                .ifPresent(added -> answer.note(
                        EVERYWHERE,
                        "Lighting " + added.band() + " beside " + added.beside()
                                + " changes the channels in service: see Lines, New band, or the upgrade command."));
        List<Cut> cuts = Cut.all(design, study.scenario().topology());
        boolean onPaper = request.outlet() == REPORT;
        answer.statement("Cuts", findings.cuts(cuts))
                .note(IN_WINDOW, findings.briefCaveat())
                .tiles(() -> tiles(design, odds));
        DesignedService picked = chosen == null ? null : service(design);
        DesignPicture.add(answer, study, design, picked, request.outlet());
        answer.paragraph(
                String.join(" ", findings.caveats())
                        + " The throughput under Blocking is for random requests by the paper's modulation table, and is no limit on a design.");
        // The terminal's first table, which a CSV file takes, is that of the services.
        if (request.outlet() == Outlet.TERMINAL) {
            addServices(answer, study, design, Outlet.TERMINAL);
        }
        ChangeParts.addTo(answer, study, design);
        addBill(answer, study, design);
        if (ON_PAGES.contains(request.outlet())) {
            addServices(answer, study, design, request.outlet());
        }
        DesignPicture.addAllLinks(answer, study, design, picked);
        addLinks(answer, study, design, cuts, onPaper);
        FailureTables.addTo(answer, study.scenario(), design);
        CommissioningTables commissioning = new CommissioningTables(study, design);
        return answer.table(IN_FILES, "design-channels", commissioning::channels)
                .table(IN_FILES, "design-amplifiers", commissioning::amplifiers)
                .table(
                        IN_FILES,
                        "design-notes",
                        () -> notes(findings, study.scenario().brief()))
                .build();
    }

    private static Table notes(DesignFindings findings, DesignBrief brief) {
        return new Table(
                "Notes on the design",
                List.of(Table.Column.text("Note")),
                Stream.of(
                                List.of(findings.main().headline()),
                                findings.main().details(),
                                findings.warnings().stream()
                                        .map(Warning::message)
                                        .toList(),
                                findings.caveats(),
                                List.of(CostTerms.of(brief)))
                        .flatMap(List::stream)
                        .map(Table::row)
                        .toList());
    }

    private void addServices(Answer.Builder answer, DesignStudy study, Design design, Outlet outlet) {
        DesignTables tables = new DesignTables(study, design);
        CommissioningTables commissioning = new CommissioningTables(study, design);
        if (outlet == REPORT) {
            answer.table(
                            ON_PAPER,
                            "design-services-brief",
                            () -> brief(DesignTables.without(tables.services(), "Carriers", "Bound", "Limit", "Note")))
                    .table(ON_PAPER, "design-routes", commissioning::routes);
        }
        DesignedService service = service(design);
        answer.rows(
                ON_SCREEN,
                () -> new Answer.Rows(
                        "design-services",
                        tables.services(),
                        row -> Optional.of(Pick.OfService.of(design.services().get(row))),
                        false));
        if (outlet == WINDOW) {
            answer.table(IN_WINDOW, "design-segments", () -> commissioning.segments(service))
                    .table(IN_WINDOW, "design-noise", () -> commissioning.noise(service));
        }
    }

    private static List<Answer.Tile> tiles(Design design, Odds odds) {
        return List.of(
                new Answer.Tile(
                        design.basis().format(design.cost()),
                        "cost",
                        design.hasPlaceholders()
                                ? BillWords.caution(design).substring(", ".length())
                                : "at your prices",
                        "design-materials"),
                new Answer.Tile(
                        String.valueOf(design.count(Purchase.Kind.TRANSCEIVER)),
                        "transceivers",
                        design.poolTransceivers() > 0
                                ? design.poolTransceivers() + " stand by in pools"
                                : design.regenerators() == 0
                                        ? "no regenerators"
                                        : "with " + Numbers.count(design.regenerators(), "regenerator"),
                        "design-materials"),
                new Answer.Tile(
                        odds.segments() == 0 ? "–" : String.valueOf(Odds.percent(odds.allClose())),
                        "%",
                        "chance that all close; " + Numbers.fixed(odds.expectedFailing(), 1) + " of " + odds.segments()
                                + " expected not to",
                        "confidence-price"),
                new Answer.Tile(
                        String.valueOf(
                                design.services().size() - design.unplaced().size()),
                        "of " + design.services().size(),
                        "services placed",
                        "design-services"));
    }

    /** The workbook also has the whole table. */
    private static Table brief(Table table) {
        return Titles.of(table.title().replaceFirst(",", " in brief,"), table);
    }

    private static void addBill(Answer.Builder answer, DesignStudy study, Design design) {
        DesignTables tables = new DesignTables(study, design);
        DesignFigures figures = new DesignFigures(study, design);
        boolean growing = study.horizon().count() > 1;
        answer.table(EVERYWHERE, "design-materials", tables::materials)
                .table(EVERYWHERE, "design-strategies", tables::strategies)
                .charts(
                        ON_PAGES,
                        () -> growing ? List.of(figures.strategies(), figures.years()) : List.of(figures.strategies()));
        if (design.basis().isWhole()) {
            answer.table(EVERYWHERE, "design-cost-kinds", new CostByYear(study, design)::table);
        }
        new BandOrPair(study, design).addTo(answer);
        if (growing) {
            answer.table(EVERYWHERE, "design-by-year", tables::years)
                    .table(IN_FILES, "design-orders", () -> tables.orders(false));
        }
        answer.rows(ON_PAGES, () -> new Answer.Rows("design-nodes", tables.nodes(), row -> Optional.empty(), true))
                .table(IN_WINDOW, "design-sites", () -> tables.orders(true));
    }

    private static void addLinks(
            Answer.Builder answer, DesignStudy study, Design design, List<Cut> cuts, boolean onPaper) {
        DesignTables tables = new DesignTables(study, design);
        DesignFigures figures = new DesignFigures(study, design);
        answer.map(() -> new Picture(
                        "Spectrum taken by the design",
                        "design-map",
                        new MapPainter(study.scenario()).colored(figures.fill())::paint))
                .rows(ON_PAGES, () -> {
                    LinkedTable bands = tables.bands();
                    return Answer.Rows.ofLinks("design-bands", bands.table(), bands.linkIdByRow(), true);
                });
        if (onPaper) {
            answer.rows(
                    ON_PAPER,
                    () -> new Answer.Rows(
                            "design-cuts-brief",
                            brief(tables.cuts(cuts, NAMED_ON_PAPER)),
                            row -> Optional.empty(),
                            true));
        }
        answer.rows(
                IN_WINDOW,
                () -> new Answer.Rows(
                        "design-cuts",
                        tables.cuts(cuts, Integer.MAX_VALUE),
                        row -> Optional.of(cuts.get(row))
                                .filter(cut -> !cut.duct())
                                .map(cut -> new Pick.OfLink(cut.links().get(0))),
                        true));
    }

    @Override
    public Optional<LinkMetric> mapColors(DesignStudy study) {
        return Optional.of(new DesignFigures(study, design(study)).fill());
    }
}
