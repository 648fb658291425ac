package org.spanwise.ui.results.traffic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spanwise.chart.BlockingFigures;
import org.spanwise.chart.LinkMetrics;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Link;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.PathRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.report.tables.BlockingTables;
import org.spanwise.study.BlockingResult;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.Variant;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.BlockingFindings;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.results.view.NetworkKey;
import org.spanwise.ui.results.view.Obstacles;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.state.MetricKind;

/** The Blocking tab. Hiding a strategy or a rule hides its curves; showing one that was not simulated asks for a run. */
public final class BlockingPanel extends Panel {
    private final RuleToggles<ModulationRule> modulation =
            new RuleToggles<>(List.of(ModulationRule.values()), this::refresh);
    private final RuleToggles<PathRule> paths = new RuleToggles<>(List.of(PathRule.values()), this::refresh);
    private final Feed<BlockingStudy> feed;

    public BlockingPanel(Desk desk) {
        super(desk, "Blocking");
        feed = addFeed("blocking", Feed.Pace.ON_REQUEST, this::plan)
                .unless(() -> Obstacles.toTraffic(workspace.topology()))
                .inviting(
                        "How much traffic does the network carry? Simulate loads it with random requests until they block, under each strategy and rule that is on.")
                .onResult(study -> shown(study, variants())
                        .ifPresent(part -> workspace.results().publish(MetricKind.FILL, LinkMetrics.of(part))));
        addTools(
                runButton("Simulate", feed),
                Fields.labeled("Modulation", modulation),
                Fields.labeled("Path rule", paths));
    }

    @Override
    public void run() {
        feed.run();
        workspace.results().colorByProperty().set(MetricKind.FILL);
    }

    public Variants variants() {
        return new Variants(desk.strategies(), modulation.chosen(), paths.chosen());
    }

    private Plan<BlockingStudy> plan() {
        Scenario scenario = workspace.scenario();
        Variants variants = variants();
        return Plan.<BlockingStudy>of(
                        NetworkKey.of(scenario),
                        (job, soFar) -> desk.studies().blocking(scenario, variants, job, soFar),
                        study -> page(study, variants))
                .looking(variants);
    }

    private static Optional<BlockingStudy> shown(BlockingStudy study, Variants variants) {
        List<BlockingResult> results = study.results().stream()
                .filter(result -> variants.all().contains(result.variant()))
                .toList();
        return results.isEmpty()
                ? Optional.empty()
                : Optional.of(new BlockingStudy(study.lightpaths(), results, study.warnings()));
    }

    private static Page page(BlockingStudy all, Variants variants) {
        List<Variant> simulated =
                all.results().stream().map(BlockingResult::variant).toList();
        String missing = variants.all().stream()
                .filter(variant -> !simulated.contains(variant))
                .map(Variant::label)
                .collect(Collectors.joining("; "));
        Page page = shown(all, variants)
                .map(BlockingPanel::page)
                .orElse(Page.empty("Nothing that is on has been simulated."));
        if (!missing.isEmpty()) {
            return page.noting("Still to simulate: " + missing + ".");
        }
        return variants.strategies().contains(Strategy.FIXED)
                ? page
                : page.noting("Turn on Fixed to compare with one power for all spans.");
    }

    private static Page page(BlockingStudy study) {
        Page page = Page.of(BlockingFindings.of(study));
        return (Assumptions.nearest(study.scenario().settings()) == Assumptions.PUBLISHED
                        ? page.noting("These assumptions are optimistic: try Field in the inspector.")
                        : page)
                .warning(study.warnings())
                .charts(BlockingFigures.of(study))
                .table("throughput", BlockingTables.throughput(study))
                .ranking(
                        "link-fill",
                        BlockingTables.fill(study),
                        study.fullestFirst().stream().map(Link::id).toList(),
                        null);
    }
}
