package org.spanwise.report.questions;

import java.util.Optional;
import org.spanwise.model.Topology;

/** Why a network is not ready for a study, with what to do about it. */
public final class Readiness {
    private Readiness() {}

    public static Optional<String> forLinks(Topology topology) {
        return topology.links().isEmpty()
                ? Optional.of("This network has no links yet. Draw some on the map, import a file or open a preset.")
                : Optional.empty();
    }

    public static Optional<String> forTraffic(Topology topology) {
        return forLinks(topology)
                .or(() -> topology.coreNodes().size() < 2
                        ? Optional.of(
                                "Traffic runs between core nodes. Mark at least two nodes as core, on the map or in the Nodes table.")
                        : Optional.empty());
    }
}
