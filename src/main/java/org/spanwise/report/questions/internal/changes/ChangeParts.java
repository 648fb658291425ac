package org.spanwise.report.questions.internal.changes;

import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.internal.Costs;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.io.table.Table;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.report.internal.ColumnList;
import org.spanwise.report.internal.JsonFields;
import org.spanwise.report.internal.JsonPrinter;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Outlet;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.internal.design.ChangeFindings;
import org.spanwise.study.internal.design.Changes;

/** The table and the JSON of a design's changes, which the Design view has too. */
public final class ChangeParts {
    private ChangeParts() {}

    /** Adds the changes to a design's answer, if a design was accepted before it. */
    public static void addTo(Answer.Builder answer, DesignStudy study, Design design) {
        Scenario scenario = study.scenario();
        if (scenario.brief().accepted().exists()) {
            Changes changes = Changes.of(scenario, design);
            answer.statement(
                    "Changes",
                    new Finding(
                            ChangeFindings.summary(scenario, design, changes),
                            study
                                    .unmoved(design)
                                    .map(unmoved -> ChangeFindings.moving(scenario, unmoved, design))
                                    .stream()
                                    .toList()));
            if (!changes.list().isEmpty()) {
                answer.table(
                        Set.of(Outlet.TERMINAL, Outlet.REPORT),
                        "design-changes",
                        () -> table(changes, design, scenario.topology()));
            }
        }
    }

    static Table table(Changes changes, Design design, Topology topology) {
        return new ColumnList<Changes.Change>()
                .add(Table.Column.text("Service"), change -> topology.label(change.from(), change.to()))
                .add(Table.Column.text("Carrier"), ChangeParts::role)
                .add(Table.Column.text("Change"), change -> change.kind().label())
                .add(Costs.column("Transceiver cost", design.basis()), Changes.Change::cost)
                .add(Table.Column.text("Now"), change -> describe(change.after(), topology))
                .add(Table.Column.text("Before"), change -> describe(change.before(), topology))
                .table("Changes, " + design.strategy().label(), changes.list());
    }

    private static String role(Changes.Change change) {
        return (change.protecting() ? Carrier.Role.PROTECTION : Carrier.Role.WORKING).label();
    }

    private static String describe(@Nullable LockedCarrier carrier, Topology topology) {
        return carrier == null
                ? ""
                : carrier.segments().stream()
                        .map(leg -> leg.mode() + " at " + Numbers.plain(leg.centerThz()) + " THz, "
                                + leg.route().label(topology))
                        .collect(Collectors.joining("; "));
    }

    public static void writeJson(JsonPrinter json, Scenario scenario, Design design) {
        json.objects("changes", Changes.of(scenario, design).list(), change -> {
            JsonFields.ends(json, scenario.topology(), change.from(), change.to());
            json.text("change", change.kind().label());
            json.text("role", role(change));
            json.number("transceiverCost", change.cost());
        });
    }
}
