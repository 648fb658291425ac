package org.spanwise.ui.edit;

import java.util.List;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Position;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;

/** A small network for tests of edits. */
final class Networks {
    private Networks() {}

    /** Three nodes at the corners of a 3-4-5 triangle, with links 1 (Node 1 to 2) and 2 (Node 2 to 3) estimated. */
    static Scenario corner() {
        Scenario scenario = empty();
        for (Position at : List.of(new Position(0, 0), new Position(300, 0), new Position(300, 400))) {
            scenario = NetworkEdits.addNode(scenario, at);
        }
        return NetworkEdits.addChain(scenario, List.of(1, 2, 3));
    }

    static Scenario empty() {
        return Project.of("Test", new Topology(Coordinates.DRAWING, List.of(), List.of()))
                .active();
    }
}
