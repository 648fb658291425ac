package org.spanwise.study;

import java.util.List;
import java.util.Optional;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.network.Pair;

/** The lightpaths of the same pairs under several strategies, in the order asked for. All share the same routes. */
public record LightpathStudy(
        Scenario scenario, List<Pair> pairs, List<NetworkQuality> results, List<Warning> warnings) {
    public Optional<NetworkQuality> result(Strategy strategy) {
        return results.stream().filter(result -> result.strategy() == strategy).findFirst();
    }
}
