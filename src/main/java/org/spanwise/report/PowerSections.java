package org.spanwise.report;

import java.util.Comparator;
import java.util.List;
import org.spanwise.chart.Figure;
import org.spanwise.chart.LengthFigures;
import org.spanwise.chart.PowerFigures;
import org.spanwise.chart.SpanFigures;
import org.spanwise.io.table.Table;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.network.SpanSite;
import org.spanwise.report.tables.PowerTables;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.SpanStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.findings.PowerFindings;
import org.spanwise.work.Job;

/** The sections on launch power: one span, the whole network, and the appendix of settings. */
final class PowerSections {
    private static final List<Double> LENGTHS_KM = List.of(40.0, 50.0, 60.0, 70.0, 80.0, 90.0, 100.0, 110.0, 120.0);
    private static final int MOST_ROWS = 400;

    private record Typical(SpanSite site, String subject) {}

    private PowerSections() {}

    /** The span of median length, or a free one where there are no links. */
    private static Typical typical(Scenario scenario) {
        List<Typical> spans = scenario.topology().links().stream()
                .flatMap(link -> SpanSite.along(scenario, link).stream()
                        .map(site -> new Typical(site, scenario.topology().label(link))))
                .sorted(Comparator.comparingDouble(span -> span.site.span().lengthKm()))
                .toList();
        return spans.isEmpty()
                ? new Typical(
                        SpanSite.free(scenario.settings(), scenario.settings().get(Setting.MAX_SPAN_KM)), "")
                : spans.get(spans.size() / 2);
    }

    static Section span(Scenario scenario, Studies studies, List<Strategy> strategies, Job job) {
        Typical typical = typical(scenario);
        SpanStudy study = studies.span(typical.site, strategies, job);
        SpanFigures figures = new SpanFigures(study, Numbers.fixed(study.lengthKm(), 1) + " km span");
        Section section = new Section("Span study").finding("A typical span", PowerFindings.span(study));
        if (!typical.subject.isEmpty()) {
            section.add(new Part.Prose(
                    "This is the network's span of median length, on the link " + typical.subject + "."));
        }
        section.table(PowerTables.spans(List.of(study)))
                .sheet(PowerTables.spread(study))
                .sheet(PowerTables.channels(study));
        section.add(Part.Gallery.abreast(figures.spectra().subList(0, 6)))
                .add(Part.Gallery.abreast(figures.details(studies.details(study, job))));
        try {
            List<SpanStudy> lengths = studies.lengths(typical.site, LENGTHS_KM, strategies, job);
            section.add(new Part.Heading("Other span lengths"))
                    .finding("Span length", PowerFindings.lengths(lengths))
                    .add(Part.Gallery.abreast(LengthFigures.of(lengths).subList(0, 2)))
                    .sheet(titled("Capacity by span length", PowerTables.spans(lengths)));
        } catch (InputException e) {
            section.add(new Part.Note("Other span lengths were not studied. " + e.getMessage()));
        }
        return section;
    }

    private static Table titled(String title, Table table) {
        return new Table(title, table.columns(), table.rows());
    }

    static Section amplifiers(PowerStudy study) {
        Section section = new Section("Amplifier settings").finding("All links", PowerFindings.network(study));
        List<Figure> figures = PowerFigures.of(study);
        if (figures.isEmpty()) {
            return section;
        }
        return section.add(
                        new Part.Prose(
                                "The appendix gives each amplifier's input and output power, gain, tilt and attenuators, band by band, and each link's power and capacity."))
                .add(Part.Gallery.abreast(figures))
                .sheet(PowerTables.amplifiers(study).table())
                .sheet(PowerTables.links(study));
    }

    static Section appendix(PowerStudy study) {
        Section section = new Section("Appendix: link by link")
                .add(new Part.Prose(
                        "Each link lists its amplifiers in the order that the light meets them; ↔ marks one whose two"
                                + " directions are set alike. For each band: the total power in, the mean gain and its tilt, and the total power out and"
                                + " its tilt. A tilt is positive where it rises with frequency. Attenuators, before or after an amplifier, keep its gain"
                                + " at the minimum or above, and a cap is named where one decides the power. In the last table, a link's figures are"
                                + " those of its worst span."));
        PowerTables.amplifiersInBrief(study).forEach(table -> section.add(new Part.Grid(table, MOST_ROWS)));
        return section.add(new Part.Grid(PowerTables.links(study), MOST_ROWS));
    }
}
