package org.spanwise.ui.results.traffic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Quantity;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.network.Pair;
import org.spanwise.network.Route;
import org.spanwise.ui.common.NumberField;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.results.view.Feed;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.results.view.NetworkKey;
import org.spanwise.ui.results.view.Obstacles;
import org.spanwise.ui.results.view.Panel;
import org.spanwise.ui.results.view.Plan;
import org.spanwise.ui.state.Selection;

/** The Lightpaths tab's view of any two nodes. It follows the selected connection, and lights its own on the map. */
public final class TwoNodesPanel extends Panel {
    private final NodeList from = new NodeList("path-from", this::chosen);
    private final NodeList to = new NodeList("path-to", this::chosen);
    private final PathTools tools;
    private OptionalInt channel = OptionalInt.empty();
    private boolean following;
    private boolean toLight;

    public TwoNodesPanel(Desk desk) {
        super(desk, "Two nodes");
        tools = new PathTools("path", workspace, this::chosen);
        Quantity number = Quantity.integer(
                "Channel", 0, Limits.CHANNELS - 1, "The channel whose noise budget is shown; blank for the worst.");
        NumberField channelField = new NumberField(number, Double.NaN, this::setChannel)
                .optional(Double.NaN, "worst")
                .withId("path-channel");
        addTools(tools, Fields.labeled("From", from.box()), Fields.labeled("To", to.box()), channelField);
        workspace
                .openedProperty()
                .addListener(opened -> quietly(() -> List.of(from, to).forEach(NodeList::forget)));
        workspace.inputsProperty().addListener(inputs -> offerNodes());
        offerNodes();
        workspace.selectionProperty().addListener((property, before, now) -> follow(now));
        activeProperty()
                .addListener((property, before, active) ->
                        toLight = active && workspace.selection().connection() == null);
        addFeed("two-nodes", Feed.Pace.WHILE_SHOWN, this::plan)
                .unless(() -> Obstacles.toLinks(workspace.topology())
                        .or(() -> from.id() == to.id()
                                ? Optional.of("Choose two different nodes, here or on the map.")
                                : Optional.empty()))
                .onResult(this::link);
    }

    private void setChannel(double number) {
        int channels = workspace.settings().channels().size();
        if (number >= channels) {
            throw new InputException("The last channel is " + (channels - 1) + ".");
        }
        channel = Double.isNaN(number) ? OptionalInt.empty() : OptionalInt.of((int) number);
        refresh();
    }

    private void chosen() {
        if (!following) {
            toLight = activeProperty().get();
            refresh();
        }
    }

    private void quietly(Runnable change) {
        following = true;
        change.run();
        following = false;
    }

    private void offerNodes() {
        quietly(() -> {
            from.offer(workspace.topology(), 0);
            to.offer(workspace.topology(), 1);
        });
    }

    private void follow(Selection selection) {
        Selection.Connection connection = selection.connection();
        List<Integer> ends = connection != null ? List.of(connection.from(), connection.to()) : selection.nodes();
        if (ends.size() == 2) {
            quietly(() -> {
                from.select(ends.get(0));
                to.select(ends.get(1));
            });
            refresh();
        }
    }

    /** Lights the path that was chosen here, or else goes to the rank of the one that was picked elsewhere. */
    private void link(Paths paths) {
        List<Route> routes = paths.routes();
        Selection.Connection picked = workspace.selection().connection();
        if (toLight && !routes.isEmpty()) {
            toLight = false;
            Route route = routes.get(Math.min(tools.rank(), routes.size()) - 1);
            workspace.select(Selection.ofConnection(from.id(), to.id(), route.links()));
        } else if (picked != null) {
            int rank = routes.stream().map(Route::links).toList().indexOf(picked.pathLinks()) + 1;
            if (rank > 0 && rank != Math.min(tools.rank(), routes.size())) {
                quietly(() -> tools.rank.setValue(rank));
                refresh();
            }
        }
    }

    private Plan<Paths> plan() {
        Scenario scenario = workspace.scenario();
        List<Strategy> strategies = desk.strategies();
        Pair pair = new Pair(from.id(), to.id());
        ModulationRule rule = tools.rule();
        int rank = tools.rank();
        OptionalInt budgeted = channel;
        return Plan.of(
                        List.of(NetworkKey.of(scenario), strategies, pair),
                        Paths.study(
                                desk.studies(),
                                strategies,
                                (chosen, job) -> desk.studies().lightpaths(scenario, pair, chosen, job)),
                        paths -> paths.onePair(rule, rank, budgeted))
                .looking(List.of(rule, rank, budgeted));
    }
}
