package org.spanwise.design.internal.reach;

import java.util.List;
import java.util.function.Supplier;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.design.internal.routing.RouteCache;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.design.AllowedModes;
import org.spanwise.network.LinkPower;
import org.spanwise.work.Memo;

/**
 * Remembers the routes of the last network, and each mode's reach along them, so that a design after an edit of the demands
 * need not find them again. It changes no result. Safe across threads.
 */
public final class ReachCache {
    /** A larger network's routes take too much memory to keep. */
    private static final int MOST_LINKS = 200;

    /** All that a {@link RouteCache} reads. */
    private record Network(Topology topology, double pathsPerPair, double longestDetour) {}

    private record Physics(Topology topology, Settings settings, AllowedModes modes, List<LinkPower> powers) {}

    private final Memo<Network, RouteCache> routes = new Memo<>(1, cache -> 1);
    private final Memo<Physics, ReachModel> models = new Memo<>(3, model -> 1);

    public RouteCache routes(Scenario scenario) {
        Supplier<RouteCache> fresh = () -> new RouteCache(new RiskGraph(scenario.topology()), scenario.settings());
        return isSmall(scenario) ? routes.get(network(scenario), fresh) : fresh.get();
    }

    public ReachModel model(Scenario scenario, RiskGraph graph, List<LinkPower> powers) {
        AllowedModes modes = scenario.brief().modes();
        Supplier<ReachModel> fresh = () -> new ReachModel(scenario.settings(), modes, graph, powers);
        return isSmall(scenario)
                ? models.get(new Physics(scenario.topology(), scenario.settings(), modes, powers), fresh)
                : fresh.get();
    }

    private static Network network(Scenario scenario) {
        return new Network(
                scenario.topology(),
                scenario.settings().get(Setting.PATHS_PER_PAIR),
                scenario.settings().get(Setting.LONGEST_DETOUR));
    }

    private static boolean isSmall(Scenario scenario) {
        return scenario.topology().links().size() <= MOST_LINKS;
    }
}
