package org.spanwise.report.questions;

import java.util.List;
import org.spanwise.chart.DesignFigures;
import org.spanwise.report.tables.DesignTables;
import org.spanwise.study.Comparison;
import org.spanwise.study.DesignCase;
import org.spanwise.study.Outcome;
import org.spanwise.study.Sweep;
import org.spanwise.study.Warning;
import org.spanwise.study.findings.DesignFindings;
import org.spanwise.study.internal.CaseCosts;

/** Adds the cost of designing the demands to a comparison or a sweep, where there are demands. */
final class DesignCosts {
    private DesignCosts() {}

    static Answer.Builder add(Answer.Builder answer, Comparison comparison) {
        return add(
                answer,
                "scenarios",
                "Scenario",
                DesignCase.of(comparison),
                comparison.outcomes().stream().flatMap(List::stream).toList());
    }

    static Answer.Builder add(Answer.Builder answer, Sweep sweep) {
        return add(
                answer,
                "sweep",
                sweep.setting().label(),
                DesignCase.of(sweep),
                sweep.points().stream()
                        .flatMap(point -> point.outcomes().stream())
                        .toList());
    }

    private static Answer.Builder add(
            Answer.Builder answer, String key, String kind, List<DesignCase> cases, List<Outcome> outcomes) {
        answer.warnings(outcomes.stream()
                .filter(outcome -> !outcome.whyNoDesign().isEmpty())
                .map(outcome -> new Warning(
                        "The demands of " + outcome.scenario().name() + " were not designed: " + outcome.whyNoDesign(),
                        null))
                .distinct()
                .toList());
        if (cases.isEmpty()) {
            return answer;
        }
        boolean alike = CaseCosts.units(cases).size() == 1;
        return answer.statement("Design cost", DesignFindings.compared(cases))
                .table(
                        Outlet.EVERYWHERE,
                        key + "-designs",
                        () -> DesignTables.compared("Designs of the " + key, kind, cases))
                .charts(
                        Outlet.ON_PAGES,
                        () -> alike ? List.of(DesignFigures.compared(key + "-design-cost", cases)) : List.of());
    }
}
