package org.spanwise.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.spanwise.chart.DesignFigures;
import org.spanwise.chart.Picture;
import org.spanwise.chart.export.Drawing;
import org.spanwise.chart.map.MapPainter;
import org.spanwise.design.Design;
import org.spanwise.design.Horizon;
import org.spanwise.design.Purchase;
import org.spanwise.design.Segment;
import org.spanwise.io.internal.files.FileSet;
import org.spanwise.io.table.Table;
import org.spanwise.io.table.TableWriter;
import org.spanwise.model.AmplifierChoice;
import org.spanwise.model.Band;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.internal.live.Readings;
import org.spanwise.report.tables.CommissioningTables;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.Words;
import org.spanwise.study.internal.design.Odds;
import org.spanwise.work.Job;

/** A request for quotation: what to price, and the network that it must work on. It never holds leases, rent or energy prices. */
final class VendorPack {
    private static final String WORKBOOK = "vendor-pack.xlsx";
    private static final String PDF = "vendor-pack.pdf";

    private final DesignStudy study;
    private final Design design;
    private final Scenario scenario;
    private final VendorTables tables;
    private final boolean withPrices;

    VendorPack(DesignStudy study, Design design, boolean withPrices) {
        this.study = study;
        this.design = design;
        this.withPrices = withPrices;
        scenario = study.scenario();
        tables = new VendorTables(study, design, withPrices);
    }

    List<String> write(String name, Path folder, Job job) {
        try (FileSet set = new FileSet()) {
            set.addFolder(folder);
            List<Section> sections = sections();
            Cover cover = new Cover(
                    name,
                    years() + " · " + LocalDate.now(ZoneId.systemDefault()),
                    "Request for quotation",
                    "Made with Spanwise. " + WORKBOOK
                            + " has these tables, and each amplifier's gain, tilt and output.");
            List<String> warnings = new ArrayList<>();
            set.add(
                    folder.resolve(PDF),
                    Pdf.of(cover, sections, shown -> new Drawing(shown.picture(), shown.size()), warnings::add, job));
            set.add(
                    folder.resolve(WORKBOOK),
                    TableWriter.workbook(sections.stream()
                            .flatMap(section -> section.sheets().stream())
                            .toList()));
            set.commit();
            return warnings;
        }
    }

    private List<Section> sections() {
        CommissioningTables commissioning = new CommissioningTables(study, design);
        Table channels = commissioning.channels();
        List<String> assumptions = assumptions();
        Picture map = new Picture(
                "Spectrum taken by the design",
                "design-map",
                new MapPainter(scenario).colored(new DesignFigures(study, design).fill())::paint);
        return List.of(
                whole(new Section("What to quote").add(new Part.Lead(request())), tables.parts()),
                new Section("Assumptions")
                        .add(new Part.Bullets(assumptions))
                        .sheet(new Table(
                                "Assumptions",
                                List.of(Table.Column.text("Assumption")),
                                assumptions.stream().map(Table::row).toList()))
                        .sheet(tables.modes())
                        .add(new Part.Grid(tables.modes(), Integer.MAX_VALUE)),
                whole(
                        whole(
                                new Section("Network").add(new Part.Gallery(List.of(map), Part.Gallery.TALL)),
                                tables.sites()),
                        tables.spans()),
                whole(new Section("Demands"), tables.demands()),
                whole(new Section("Parts by site"), tables.partsBySite()),
                new Section("Channel plan")
                        .sheet(channels)
                        .sheet(commissioning.amplifiers())
                        .add(new Part.Grid(
                                channels.keeping(column -> Set.of(
                                                "Service", "Carrier", "Year", "Mode", "Center", "Slot", "Margin",
                                                "Route")
                                        .contains(channels.columns().get(column).name())),
                                Integer.MAX_VALUE)));
    }

    private static Section whole(Section section, Table table) {
        return section.sheet(table).add(new Part.Grid(table, Integer.MAX_VALUE));
    }

    private String years() {
        Horizon horizon = study.horizon();
        return horizon.count() == 1
                ? "One delivery"
                : "Deliveries from " + horizon.label(horizon.firstYear()) + " to " + horizon.label(horizon.lastYear());
    }

    private Finding request() {
        List<Purchase> parts = tables.equipment();
        List<String> details = new ArrayList<>(
                List.of(
                        "Give a part number and a unit price for each row, and name whatever else your equipment needs, such as shelves, controllers and licenses."));
        if (withPrices) {
            details.add("At the prices shown, the equipment comes to "
                    + design.basis()
                            .format(parts.stream().mapToDouble(Purchase::cost).sum()) + BillWords.caution(design)
                    + ".");
        }
        if (!design.basis().isWhole()) {
            details.add("ROADMs and add/drop units are not in the list.");
        }
        if (!design.unplaced().isEmpty()) {
            details.add("The list falls short for "
                    + Numbers.count(design.unplaced().size(), "service") + "; the table of demands says why.");
        }
        return new Finding(
                "Please quote "
                        + Numbers.count(
                                parts.stream().mapToLong(Purchase::count).sum(), "unit") + " for "
                        + Numbers.count(
                                parts.stream()
                                        .filter(each -> each.kind() != Purchase.Kind.SPARE)
                                        .map(Purchase::site)
                                        .distinct()
                                        .count(),
                                "site")
                        + ", to carry " + Words.rate(design.placedGbps())
                        + (study.horizon().count() > 1
                                ? " by " + study.horizon().label(study.horizon().lastYear())
                                : "")
                        + ".",
                details);
    }

    private List<String> assumptions() {
        Settings settings = scenario.settings();
        List<String> all = new ArrayList<>(List.of(
                "A demand runs both ways. Under 1+1 it has a second set of transceivers, on a route that shares no link or duct with the first. A regenerator is two transceivers.",
                "Amplifiers are counted for each band and direction. A ROADM degree serves one band of one link, at one end.",
                "Margins are for a fully lit " + settings.channels().label() + " line, launched for "
                        + design.strategy().label() + " ("
                        + design.strategy().help().replaceFirst("\\.$", "") + ").",
                "A margin is what is left after " + Words.db(settings.get(Setting.AGING_MARGIN_DB)) + " for aging, "
                        + Words.db(settings.get(Setting.FILTERING_DB))
                        + " of filtering at each node passed, and the penalties for PDL, dispersion and PMD. It comes from a model: please confirm it for your equipment.",
                "A loss that is not measured is the fiber's, with its splices and "
                        + Numbers.plain(settings.get(Setting.CONNECTOR_LOSS_DB)) + " dB for each connector."));
        if (design.segments().findAny().isPresent()) {
            all.add("Each segment is at least " + Odds.percent(Odds.leastChance(design))
                    + "% sure to close, by a model that is " + (Readings.calibrates(scenario) ? "" : "not ")
                    + "calibrated on readings of this network.");
        }
        if (design.restores()) {
            all.add(
                    "Under 1+R and 1+1+R, a carrier that is cut moves to a stored route with the same end transceivers, so the ROADMs must reroute and retune it. "
                            + (design.pools().isEmpty()
                                    ? "No route needs a regenerator."
                                    : "Of the transceivers, " + design.poolTransceivers()
                                            + " stand by as regenerators for those routes."));
        }
        if (!scenario.brief().existing().isEmpty()) {
            all.add("The network keeps "
                    + Numbers.count(scenario.brief().existing().size(), "channel")
                    + " in service. No amplifier or ROADM degree is asked for a band that a link has lit already.");
        }
        settings.bands().stream()
                .filter(Band::on)
                .forEach(band -> all.add("The " + band.name() + " band runs from "
                        + Numbers.fixed(band.lowerEdgeThz(), 2) + " to "
                        + Numbers.fixed(band.upperEdgeThz(), 2) + " THz"
                        + (settings.equipment().amplifierOf(band.name()).equals(AmplifierChoice.CONSTANT)
                                ? ", with a noise figure of " + Words.db(band.noiseFigureDb())
                                : "")
                        + (design.lit().stream().anyMatch(lit -> lit.band().equals(band.name()))
                                ? "."
                                : ". No link lights it yet.")));
        long extended = design.segments().filter(Segment::needsExtendedCBand).count();
        if (extended > 0) {
            all.add("Extended C-band equipment is needed for " + Numbers.count(extended, "channel") + ".");
        }
        if (scenario.brief().amplifiersExist()) {
            all.add("The amplifiers exist already.");
        }
        if (design.count(Purchase.Kind.SPARE) > 0) {
            all.add("Spares are " + Numbers.plain(scenario.brief().bill().sparesPercent())
                    + "% of each part, rounded up.");
        }
        all.add("Fiber, sites, power and installation are not part of this request.");
        return all;
    }
}
