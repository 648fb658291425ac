package org.spanwise.ui.results.power;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import javafx.scene.layout.HBox;
import org.spanwise.chart.LengthFigures;
import org.spanwise.model.Quantity;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.network.SpanSite;
import org.spanwise.report.tables.PowerTables;
import org.spanwise.study.SpanStudy;
import org.spanwise.study.Warning;
import org.spanwise.study.findings.PowerFindings;
import org.spanwise.ui.common.NumberField;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.Stages;

/** The Lengths tab: the selected link's fiber and amplifiers over a range of span lengths. */
public final class LengthsPanel extends Panel {
    private LengthRange range = new LengthRange(40, 140, 20);

    public LengthsPanel(Desk desk) {
        super(desk, "Lengths");
        addTools(new HBox(
                8,
                field(
                        "From",
                        "The shortest span.",
                        range.fromKm(),
                        km -> new LengthRange(km, range.toKm(), range.stepKm())),
                field(
                        "To",
                        "The longest span.",
                        range.toKm(),
                        km -> new LengthRange(range.fromKm(), km, range.stepKm())),
                field(
                        "Step",
                        "From one length to the next.",
                        range.stepKm(),
                        km -> new LengthRange(range.fromKm(), range.toKm(), km))));
        addFeed("lengths", Feed.Pace.WHILE_SHOWN, this::plan);
        workspace.selectionProperty().addListener((property, before, now) -> refresh());
    }

    private NumberField field(String label, String help, double start, DoubleFunction<LengthRange> change) {
        return new NumberField(Quantity.real(label, "km", Span.LENGTH.min(), Span.LENGTH.max(), help), start, km -> {
                    range = change.apply(km);
                    refresh();
                })
                .withId("lengths-" + label.toLowerCase(Locale.ROOT));
    }

    private Plan<List<SpanStudy>> plan() {
        SpanSite site =
                SpanChoice.of(workspace.scenario(), workspace.selection(), 0).site();
        LengthRange lengths = range;
        List<Strategy> strategies = desk.strategies();
        return Plan.of(
                List.of(site, lengths, strategies),
                Stages.quickFirst(
                        strategies, (chosen, job) -> desk.studies().lengths(site, lengths.lengthsKm(), chosen, job)),
                LengthsPanel::page);
    }

    private static Page page(List<SpanStudy> studies) {
        SpanStudy longest = studies.get(studies.size() - 1);
        return Page.of(PowerFindings.lengths(studies))
                .warning(longest.warnings().stream()
                        .map(warning -> new Warning(
                                "At " + Span.LENGTH.format(longest.lengthKm()) + ": " + warning.message(), null))
                        .toList())
                .charts(LengthFigures.of(studies))
                .table("lengths-summary", PowerTables.spans(studies));
    }
}
