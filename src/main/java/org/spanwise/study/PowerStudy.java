package org.spanwise.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;

/** The whole network's launch power and amplifier settings under several strategies, in the order asked for. */
public record PowerStudy(Scenario scenario, List<NetworkPower> results, List<Warning> warnings) {
    public Optional<NetworkPower> result(Strategy strategy) {
        return results.stream().filter(result -> result.strategy() == strategy).findFirst();
    }

    /** For each link, how much more capacity its worst span has under FRP than under FLP; empty without both. */
    public Optional<double[]> frpGainPercent() {
        return result(Strategy.FLP)
                .flatMap(flp -> result(Strategy.FRP)
                        .map(frp -> IntStream.range(0, flp.links().size())
                                .mapToDouble(n -> 100
                                        * (frp.links().get(n).capacityTbps()
                                                        / flp.links().get(n).capacityTbps()
                                                - 1))
                                .toArray()));
    }

    /** Whether any span has pumps under any strategy. */
    public boolean pumped() {
        return results.stream().anyMatch(result -> result.pumpUnits() > 0);
    }
}
