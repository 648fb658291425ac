package org.spanwise.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Link;
import org.spanwise.model.Pumps;
import org.spanwise.model.Scenario;
import org.spanwise.model.SpanEquipment;
import org.spanwise.model.Topology;
import org.spanwise.network.Commissioning;
import org.spanwise.network.LinkPower;
import org.spanwise.network.SpanSite;
import org.spanwise.power.SpanResult;

/** Takes a strategy's launch powers, amplifiers and automatic pumps as the network's own, as built. */
public final class AsBuiltCopy {
    private AsBuiltCopy() {}

    /** For the links of the result. Under the as-built strategy itself, this fills in what was missing. */
    public static Scenario of(Scenario scenario, NetworkPower result) {
        Commissioning commissioning = new Commissioning(scenario);
        Map<Integer, Link> built = result.links().stream()
                .collect(Collectors.toMap(power -> power.link().id(), power -> {
                    Link link = withChosenPumps(scenario, power);
                    return link.withEquipment(link.equipment().withAsBuilt(commissioning.asBuilt(power)));
                }));
        Topology topology = scenario.topology();
        return scenario.withTopology(topology.withLinks(topology.links().stream()
                .map(link -> built.getOrDefault(link.id(), link))
                .toList()));
    }

    /** The launch powers hold only with the pumps that were chosen for them. */
    private static Link withChosenPumps(Scenario scenario, LinkPower power) {
        Link link = scenario.topology().link(power.link().id());
        List<SpanSite> there = SpanSite.along(scenario, link);
        List<SpanSite> back = SpanSite.along(scenario, link, true);
        List<SpanResult> returning = power.reversed().spans();
        int last = there.size() - 1;
        List<SpanEquipment> chosen = IntStream.rangeClosed(0, last)
                .mapToObj(n -> new SpanEquipment(
                        null,
                        chosen(there.get(n), power.spans().get(n)),
                        chosen(back.get(last - n), returning.get(last - n))))
                .toList();
        if (link.spans().isEmpty() && chosen.stream().distinct().count() == 1) {
            return link.withEquipment(link.equipment()
                    .withOfSpans(chosen.get(0).within(link.equipment().ofSpans())));
        }
        return link.withSpans(IntStream.rangeClosed(0, last)
                .mapToObj(n -> there.get(n)
                        .span()
                        .withEquipment(chosen.get(n).within(there.get(n).span().equipment())))
                .toList());
    }

    private static @Nullable Pumps chosen(SpanSite site, SpanResult result) {
        return site.pumps().auto() ? result.state().setup().pumps() : null;
    }
}
