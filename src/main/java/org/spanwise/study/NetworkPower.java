package org.spanwise.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spanwise.model.Strategy;
import org.spanwise.network.LinkPower;
import org.spanwise.network.Means;
import org.spanwise.power.Cap;
import org.spanwise.power.SpanResult;

/**
 * Every link under one strategy.
 *
 * @param links in the topology's order, those out of service too
 * @param worstGsnrDb for each of them, the worst channel of a lightpath over that link alone
 */
public record NetworkPower(Strategy strategy, List<LinkPower> links, double[] worstGsnrDb) {
    /** Each channel's launch power, as the mean in dB over the links; empty when there are none. */
    public double[] meanLaunchDbm() {
        return Means.of(links.stream().map(LinkPower::meanLaunchDbm));
    }

    /** The mean over all spans; NaN when there are none. */
    public double meanSpanCapacityTbps() {
        Map<SpanResult, Double> known = new HashMap<>();
        return links.stream()
                .flatMap(link -> link.spans().stream())
                .mapToDouble(
                        span -> known.computeIfAbsent(span, key -> key.state().capacityTbps()))
                .average()
                .orElse(Double.NaN);
    }

    /** How many links have a span whose power a limit decided. */
    public long cappedLinks() {
        return links.stream().filter(link -> link.cap() != Cap.NONE).count();
    }

    /** One for each pumped span in each direction. */
    public int pumpUnits() {
        return links.stream().mapToInt(LinkPower::pumpUnits).sum();
    }
}
