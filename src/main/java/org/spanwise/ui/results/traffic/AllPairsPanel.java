package org.spanwise.ui.results.traffic;

import java.util.List;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.NetworkKey;
import org.spanwise.ui.results.view.Obstacles;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.Plan;

/** The Lightpaths tab's view of every pair of core nodes. */
public final class AllPairsPanel extends Panel {
    private final PathTools tools;

    public AllPairsPanel(Desk desk) {
        super(desk, "All pairs");
        tools = new PathTools("lightpaths", workspace, this::refresh);
        addTools(tools);
        addFeed("all-pairs", Feed.Pace.WHILE_SHOWN, this::plan).unless(() -> Obstacles.toTraffic(workspace.topology()));
    }

    private Plan<Paths> plan() {
        Scenario scenario = workspace.scenario();
        List<Strategy> strategies = desk.strategies();
        ModulationRule rule = tools.rule();
        int rank = tools.rank();
        return Plan.of(
                        List.of(NetworkKey.of(scenario), strategies),
                        Paths.study(
                                desk.studies(),
                                strategies,
                                (chosen, job) -> desk.studies().lightpaths(scenario, chosen, job)),
                        paths -> paths.allPairs(rule, rank))
                .looking(List.of(rule, rank));
    }
}
