package org.spanwise.ui.results.traffic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.Figure;
import org.spanwise.chart.LightpathFigures;
import org.spanwise.chart.PathFigures;
import org.spanwise.chart.Pick;
import org.spanwise.io.table.Table;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.network.Lightpath;
import org.spanwise.network.NoiseBudget;
import org.spanwise.network.Route;
import org.spanwise.report.tables.LightpathTables;
import org.spanwise.study.LightpathStudy;
import org.spanwise.study.NetworkQuality;
import org.spanwise.study.Studies;
import org.spanwise.study.findings.LightpathFindings;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.Stages;
import org.spanwise.work.Job;

/**
 * A lightpath study as the tabs show it.
 *
 * @param field the same under the field assumptions, where the scenario's own are the optimistic published ones
 */
record Paths(LightpathStudy study, @Nullable LightpathStudy field) {
    static Plan.Study<Paths> study(
            Studies studies, List<Strategy> strategies, BiFunction<List<Strategy>, Job, LightpathStudy> paths) {
        return Stages.quickFirst(strategies, (chosen, job) -> {
            LightpathStudy study = paths.apply(chosen, job);
            return new Paths(study, studies.underField(study, job).orElse(null));
        });
    }

    /** The first pair's paths, shortest first. */
    List<Route> routes() {
        return study.results().get(0).connections().get(0).paths().stream()
                .map(Lightpath::route)
                .toList();
    }

    Page allPairs(ModulationRule rule, int rank) {
        Page page = opening(rule, 1);
        if (study.results().get(0).paths().findAny().isEmpty()) {
            return page;
        }
        LightpathFigures figures = new LightpathFigures(study, rule);
        List<Figure> heatMaps = figures.heatMaps(rank);
        return withPaths(
                        (heatMaps.isEmpty() ? page.noting("No pair has " + rank + " paths.") : page)
                                .wideCharts(heatMaps)
                                .charts(figures.distributions())
                                .charts(figures.statistics())
                                .table("lightpaths-summary", LightpathTables.summary(study, rule, field)),
                        "lightpaths",
                        rule)
                .table("network-statistics", LightpathTables.statistics(study));
    }

    /** With no channel given for the noise budget, each strategy's worst is taken. */
    Page onePair(ModulationRule rule, int wantedRank, OptionalInt channel) {
        if (routes().isEmpty()) {
            return Page.of(LightpathFindings.of(study, rule, field));
        }
        int rank = Math.min(wantedRank, routes().size());
        Scenario scenario = study.scenario();
        Page page = opening(rule, rank).wideCharts(List.of(PathFigures.gsnr(study, rank)));
        for (NetworkQuality result : study.results()) {
            Table margins = LightpathTables.margins(scenario.settings(), path(result, rank));
            page = page.table("path-margins-" + result.strategy().key(), titled(margins, result));
        }
        for (NetworkQuality result : study.results()) {
            Lightpath path = path(result, rank);
            NoiseBudget budget = result.quality()
                    .budget(path.route(), Math.min(path.gsnrDb().length - 1, channel.orElse(path.worstChannel())));
            page = page.wideCharts(List.of(PathFigures.budget(scenario, result.strategy(), budget)))
                    .table(
                            "path-budget-" + result.strategy().key(),
                            titled(LightpathTables.budget(scenario.topology(), budget), result),
                            row -> budget.hops().stream()
                                    .skip(row)
                                    .findFirst()
                                    .map(hop -> new Pick.OfLink(hop.linkId())));
        }
        return withPaths(page, "path-candidates", rule);
    }

    private Page opening(ModulationRule rule, int rank) {
        return Page.of(LightpathFindings.of(study, rule, field, rank)).warning(study.warnings());
    }

    private Page withPaths(Page page, String fileName, ModulationRule rule) {
        List<Lightpath> rows =
                study.results().stream().flatMap(NetworkQuality::paths).toList();
        return page.table(
                fileName,
                LightpathTables.paths(study, rule),
                row -> Optional.of(Pick.OfPath.of(rows.get(row).route())));
    }

    private static Lightpath path(NetworkQuality result, int rank) {
        return result.connections().get(0).paths().get(rank - 1);
    }

    private static Table titled(Table table, NetworkQuality result) {
        return new Table(table.title() + ": " + result.strategy().label(), table.columns(), table.rows());
    }
}
