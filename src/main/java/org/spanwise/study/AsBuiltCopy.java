package org.spanwise.study;

import java.util.Map;
import java.util.stream.Collectors;
import org.spanwise.model.AsBuilt;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.network.Commissioning;

/** Takes a strategy's launch powers and amplifiers as the network's own, as built. */
public final class AsBuiltCopy {
    private AsBuiltCopy() {}

    /** For the links of the result. Under the as-built strategy itself, this fills in what was missing. */
    public static Scenario of(Scenario scenario, NetworkPower result) {
        Commissioning commissioning = new Commissioning(scenario);
        Map<Integer, AsBuilt> built = result.links().stream()
                .collect(Collectors.toMap(power -> power.link().id(), commissioning::asBuilt));
        Topology topology = scenario.topology();
        return scenario.withTopology(topology.withLinks(topology.links().stream()
                .map(link -> link.withEquipment(link.equipment()
                        .withAsBuilt(
                                built.getOrDefault(link.id(), link.equipment().asBuilt()))))
                .toList()));
    }
}
