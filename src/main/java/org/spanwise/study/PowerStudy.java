package org.spanwise.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;

/**
 * The whole network's launch power and amplifier settings under several strategies, in the order asked for.
 *
 * @param retuning what optimizing would gain over the network as built; null where that was not studied
 */
public record PowerStudy(
        Scenario scenario,
        List<NetworkPower> results,
        List<Warning> warnings,
        @Nullable Retuning retuning) {
    public PowerStudy(Scenario scenario, List<NetworkPower> results, List<Warning> warnings) {
        this(scenario, results, warnings, null);
    }

    PowerStudy withRetuning(Optional<Retuning> value) {
        return new PowerStudy(scenario, results, warnings, value.orElse(null));
    }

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
