package org.spanwise.ui.results.power;

import java.util.List;
import javafx.scene.control.Button;
import org.spanwise.chart.Figure;
import org.spanwise.chart.PowerFigures;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.report.tables.LinkedTable;
import org.spanwise.report.tables.PowerTables;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.findings.PowerFindings;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.NetworkKey;
import org.spanwise.ui.results.view.Obstacles;
import org.spanwise.ui.results.view.Page;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.results.view.Stages;

/** The Amplifiers tab. Its study also colors the map and fills the Problems list, so it runs whichever tab is on show. */
public final class AmplifiersPanel extends Panel {
    private static final String TABLE_FILE = "amplifier-settings";

    public AmplifiersPanel(Desk desk) {
        super(desk, "Amplifiers");
        MapResults map = new MapResults(workspace.results());
        addFeed("amplifiers", Feed.Pace.ALWAYS, this::plan)
                .unless(() -> Obstacles.toLinks(workspace.topology()))
                .onResult(map::publish)
                .onFailure(map::fail);
        workspace
                .inputsProperty()
                .addListener(inputs -> Obstacles.toLinks(workspace.topology()).ifPresent(reason -> map.withdraw()));
        Button save = Controls.button("Save settings…", this::saveSettings);
        save.setId("save-amplifiers");
        addTools(save);
    }

    /** Saves the amplifier settings as CSV or xlsx, computing them first if they are out of date. */
    public void saveSettings() {
        Scenario scenario = workspace.scenario();
        List<Strategy> strategies = desk.strategies();
        desk.exports()
                .saveTable(
                        TABLE_FILE,
                        job -> PowerTables.amplifiers(desk.studies().power(scenario, strategies, job))
                                .table());
    }

    private Plan<MapResults.Mapped> plan() {
        Scenario scenario = workspace.scenario();
        List<Strategy> strategies = desk.strategies();
        return Plan.of(
                List.of(NetworkKey.of(scenario), strategies),
                Stages.quickFirst(
                        strategies,
                        (chosen, job) -> MapResults.Mapped.of(desk.studies().power(scenario, chosen, job))),
                mapped -> page(mapped.study()));
    }

    private static Page page(PowerStudy study) {
        List<Figure> figures = PowerFigures.of(study);
        LinkedTable settings = PowerTables.amplifiers(study);
        return Page.of(PowerFindings.network(study))
                .warning(study.warnings())
                .charts(figures.subList(0, 2))
                .linkTable(TABLE_FILE, settings.table(), settings.linkIdByRow())
                .charts(figures.subList(2, figures.size()))
                .linkTable(
                        "link-power",
                        PowerTables.links(study),
                        study.scenario().topology().links().stream()
                                .map(Link::id)
                                .toList());
    }
}
