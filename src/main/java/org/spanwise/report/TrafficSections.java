package org.spanwise.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.BlockingFigures;
import org.spanwise.chart.LightpathFigures;
import org.spanwise.chart.LinkMetrics;
import org.spanwise.chart.Picture;
import org.spanwise.chart.map.MapPainter;
import org.spanwise.io.table.Table;
import org.spanwise.model.Assumptions;
import org.spanwise.model.InputException;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.report.tables.BlockingTables;
import org.spanwise.report.tables.LightpathTables;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.LightpathStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.BlockingFindings;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.findings.LightpathFindings;
import org.spanwise.work.Job;

/** The sections on lightpaths and blocking. A network that allows neither study gets the reason in their place. */
record TrafficSections(Studies studies, Variants variants, Job job) {
    /** Returns the simulation, if there could be one. */
    Optional<BlockingStudy> fill(Scenario scenario, Section lightpaths, Section blocking) {
        LightpathStudy paths;
        try {
            paths = studies.lightpaths(scenario, variants.strategies(), job);
        } catch (InputException e) {
            lightpaths.finding("Lightpaths", notStudied("Lightpaths and blocking were not studied.", e));
            blocking.add(new Part.Prose("With no lightpaths there is no traffic to simulate."));
            return Optional.empty();
        }
        Optional<LightpathStudy> field = studies.underField(paths, job);
        lightpaths(lightpaths, paths, field.orElse(null));
        BlockingStudy loaded;
        try {
            loaded = studies.blocking(scenario, variants, job);
        } catch (InputException e) {
            blocking.finding("Throughput", notStudied("Blocking was not studied.", e));
            return Optional.empty();
        }
        blocking(blocking, loaded, field.map(study -> studies.blocking(study.scenario(), variants, job)));
        return Optional.of(loaded);
    }

    static Finding notStudied(String headline, InputException reason) {
        return new Finding(headline, List.of(String.valueOf(reason.getMessage())));
    }

    private void lightpaths(Section section, LightpathStudy study, @Nullable LightpathStudy field) {
        ModulationRule rule = variants.modulationRules().get(0);
        section.finding("Lightpaths", LightpathFindings.of(study, rule, field));
        if (study.results().get(0).paths().findAny().isEmpty()) {
            return;
        }
        LightpathFigures figures = new LightpathFigures(study, rule);
        section.table(LightpathTables.summary(study, rule, field))
                .sheet(LightpathTables.paths(study, rule))
                .add(Part.Gallery.abreast(figures.distributions()))
                .add(Part.Gallery.of(figures.heatMaps(1), Part.Gallery.WIDE));
    }

    private static void blocking(Section section, BlockingStudy study, Optional<BlockingStudy> field) {
        Scenario scenario = study.scenario();
        section.finding("Throughput", BlockingFindings.of(study))
                .add(
                        new Part.Prose(
                                "Random requests were added to the empty network until it turned them away, "
                                        + Numbers.count(
                                                (long) scenario.settings().get(Setting.RUNS), "time")
                                        + " over and with the same requests for every strategy. Blocking is the share of the offered traffic"
                                        + " that found no room, and throughput is the traffic carried when that share reaches the target."))
                .table(BlockingTables.throughput(study))
                .sheet(BlockingTables.curves(study))
                .sheet(BlockingTables.fill(study));
        if (field.isPresent()) {
            underField(section, field.get());
            section.add(new Part.Heading("Under the " + Assumptions.describe(scenario.settings())));
        }
        section.add(Part.Gallery.abreast(BlockingFigures.of(study)));
        if (study.best().throughput().tbps() > 0) {
            MapPainter map = new MapPainter(scenario).colored(LinkMetrics.of(study));
            section.add(new Part.Heading("Where the network fills up"))
                    .add(new Part.Gallery(
                            List.of(new Picture("Where the network fills up", "map-fill", map::paint)),
                            Part.Gallery.TALL));
        }
    }

    /** The published assumptions flatter, and can even favor another strategy, so nobody should see them alone. */
    private static void underField(Section section, BlockingStudy study) {
        Finding finding = BlockingFindings.of(study);
        Table table = BlockingTables.throughput(study);
        section.add(new Part.Heading("Under the field assumptions"))
                .finding(
                        "In the field",
                        new Finding(
                                finding.headline(),
                                Stream.concat(
                                                Stream.of(
                                                        "This counts the connectors, splices and boosters of a deployed network."),
                                                finding.details().stream())
                                        .toList()))
                .table(new Table("Throughput in the field", table.columns(), table.rows()));
    }
}
