package org.spanwise.study;

import java.util.List;
import java.util.Optional;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Strategy;
import org.spanwise.network.SpanSite;
import org.spanwise.power.SpanResult;

/** One span under several strategies, in the order asked for. */
public record SpanStudy(SpanSite site, List<SpanResult> results, List<Warning> warnings) {
    public ChannelPlan channels() {
        return site.settings().channels();
    }

    public double lengthKm() {
        return site.span().lengthKm();
    }

    public Optional<SpanResult> result(Strategy strategy) {
        return results.stream().filter(result -> result.strategy() == strategy).findFirst();
    }
}
