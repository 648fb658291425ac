package org.spanwise.ui.results.view;

import java.util.Optional;
import org.spanwise.model.Topology;

/** Why a network is not ready for a study, with what to do about it. */
public final class Obstacles {
    private Obstacles() {}

    public static Optional<String> toLinks(Topology topology) {
        return topology.links().isEmpty()
                ? Optional.of("This network has no links yet. Draw some on the map, import a file or open a preset.")
                : Optional.empty();
    }

    public static Optional<String> toTraffic(Topology topology) {
        return toLinks(topology)
                .or(() -> topology.coreNodes().size() < 2
                        ? Optional.of(
                                "Traffic runs between core nodes. Mark at least two nodes as core, on the map or in the Nodes table.")
                        : Optional.empty());
    }
}
