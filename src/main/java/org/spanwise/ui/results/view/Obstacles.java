package org.spanwise.ui.results.view;

import java.util.Optional;
import org.spanwise.model.Topology;
import org.spanwise.report.questions.Readiness;

/** {@link Readiness}, for a panel that makes its own {@link Feed}. */
public final class Obstacles {
    private Obstacles() {}

    public static Optional<String> toLinks(Topology topology) {
        return Readiness.forLinks(topology);
    }

    public static Optional<String> toTraffic(Topology topology) {
        return Readiness.forTraffic(topology);
    }
}
