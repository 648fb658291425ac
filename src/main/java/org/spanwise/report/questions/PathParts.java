package org.spanwise.report.questions;

import java.util.List;
import java.util.Optional;
import org.spanwise.chart.Pick;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Scenario;
import org.spanwise.network.Lightpath;
import org.spanwise.report.tables.LightpathTables;
import org.spanwise.study.FieldChecked;
import org.spanwise.study.LightpathStudy;
import org.spanwise.study.NetworkQuality;
import org.spanwise.work.Job;

/** What the two questions on lightpaths share. */
final class PathParts {
    private PathParts() {}

    static FieldChecked<LightpathStudy> checked(LightpathStudy study, StudyRequest request, Job job) {
        return new FieldChecked<>(
                study,
                request.outlet() == Outlet.JSON
                        ? null
                        : request.studies().underField(study, job).orElse(null));
    }

    /** Every path, each of which a click lights on the map. */
    static Answer.Rows paths(String name, LightpathStudy study, ModulationRule rule) {
        List<Lightpath> rows =
                study.results().stream().flatMap(NetworkQuality::paths).toList();
        return new Answer.Rows(
                name,
                LightpathTables.paths(study, rule),
                row -> Optional.of(Pick.OfPath.of(rows.get(row).route())),
                false);
    }

    /** Keeps a planner who has turned regenerators on from reading these figures as the regenerated ones. */
    static void noteRegenerators(Answer.Builder answer, Scenario scenario) {
        if (scenario.operation().regenerate()) {
            answer.note(
                    Outlet.EVERYWHERE,
                    "These figures are end to end, with no regenerator; the list of paths says where each would be regenerated.");
        }
    }
}
