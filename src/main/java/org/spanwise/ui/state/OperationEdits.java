package org.spanwise.ui.state;

import java.util.function.UnaryOperator;
import org.spanwise.model.Operation;
import org.spanwise.model.RouteRule;
import org.spanwise.model.TrafficModel;

/** The undoable edits of how the network is run, which the inspector and the result tabs share. */
public final class OperationEdits {
    public static final String REGENERATORS_HELP =
            "Cut each path on which fewer than half of the channels are usable into parts on which at least half are.";
    public static final String LOADS_HELP =
            "The loads of the curve in Erlang, such as 800, 900. Leave it blank for loads around the blocking target.";

    private OperationEdits() {}

    public static void setRoutes(Workspace workspace, RouteRule value) {
        edit(workspace, "Change routes", old -> old.withRoutes(value));
    }

    public static void setRegenerate(Workspace workspace, boolean value) {
        edit(workspace, "Turn regenerators " + (value ? "on" : "off"), old -> old.withRegenerate(value));
    }

    public static void setTraffic(Workspace workspace, TrafficModel value) {
        edit(workspace, "Change traffic", old -> old.withTraffic(value));
    }

    /** Throws an {@link InputException} for anything but a list of loads. */
    public static void setLoads(Workspace workspace, String text) {
        edit(workspace, "Change loads", old -> old.withLoadsErlang(Operation.parseLoads(text)));
    }

    public static void setMostRequests(Workspace workspace, double value) {
        edit(workspace, "Change requests per load", old -> old.withMostRequests((int) value));
    }

    private static void edit(Workspace workspace, String name, UnaryOperator<Operation> change) {
        workspace.editScenario(name, scenario -> scenario.withOperation(change.apply(scenario.operation())));
    }
}
