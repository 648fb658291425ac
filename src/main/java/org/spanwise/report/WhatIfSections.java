package org.spanwise.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.spanwise.chart.WhatIfFigures;
import org.spanwise.io.table.Table;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.AdviceStudy;
import org.spanwise.study.Comparison;
import org.spanwise.study.CutStudy;
import org.spanwise.study.DemandStudy;
import org.spanwise.study.Studies;
import org.spanwise.study.Sweep;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.work.Job;

/** A section for each what-if study that was run, or that the project calls for. */
final class WhatIfSections {
    private static final int RANKED_ROWS = 15;
    private static final int DEMAND_ROWS = 200;

    private WhatIfSections() {}

    static List<Section> of(Project project, WhatIf given, Studies studies, Variants variants, Job job) {
        List<Section> sections = new ArrayList<>();
        if (project.scenarios().size() > 1) {
            sections.add(attempt(
                    "Scenarios",
                    () -> scenarios(
                            given.scenarios().orElseGet(() -> studies.compare(project.scenarios(), variants, job)))));
        }
        given.sweep().map(WhatIfSections::sweep).ifPresent(sections::add);
        given.cuts().map(WhatIfSections::cuts).ifPresent(sections::add);
        if (!project.active().demands().isEmpty()) {
            sections.add(attempt(
                    "Demand list",
                    () -> demands(given.demands()
                            .orElseGet(() -> studies.place(
                                    project.active(), variants.all().get(0), job)))));
        }
        given.advice().map(WhatIfSections::advice).ifPresent(sections::add);
        return sections;
    }

    private static Section attempt(String title, Supplier<Section> section) {
        try {
            return section.get();
        } catch (InputException e) {
            return new Section(title).finding(title, TrafficSections.notStudied("This could not be studied.", e));
        }
    }

    private static Section scenarios(Comparison comparison) {
        Section section = new Section("Scenarios")
                .finding("Scenarios", WhatIfFindings.of(comparison))
                .table(WhatIfTables.outcomes(comparison));
        if (!comparison.differences().isEmpty()) {
            section.table(WhatIfTables.differences(comparison));
        }
        return section.add(Part.Gallery.abreast(WhatIfFigures.of(comparison)));
    }

    private static Section sweep(Sweep sweep) {
        return new Section("Sweep")
                .finding("Sweep", WhatIfFindings.of(sweep))
                .table(WhatIfTables.sweep(sweep))
                .add(Part.Gallery.abreast(WhatIfFigures.of(sweep)));
    }

    private static Section cuts(CutStudy study) {
        Table table = WhatIfTables.cuts(study);
        return new Section("Cable cuts")
                .finding("Cable cuts", WhatIfFindings.of(study))
                .add(Part.Gallery.of(WhatIfFigures.of(study), Part.Gallery.WIDE))
                .sheet(table)
                .add(new Part.Grid(table, RANKED_ROWS));
    }

    private static Section demands(DemandStudy study) {
        Table table = WhatIfTables.demands(study);
        return new Section("Demand list")
                .finding("Demand list", WhatIfFindings.of(study))
                .sheet(table)
                .add(new Part.Grid(table, DEMAND_ROWS));
    }

    private static Section advice(AdviceStudy study) {
        Table table = WhatIfTables.advice(study);
        return new Section("The next amplifier site")
                .finding("Next site", WhatIfFindings.of(study))
                .add(Part.Gallery.of(WhatIfFigures.of(study), Part.Gallery.WIDE))
                .sheet(table)
                .add(new Part.Grid(table, RANKED_ROWS));
    }
}
