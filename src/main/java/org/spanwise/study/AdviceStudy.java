package org.spanwise.study;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;
import org.spanwise.traffic.Throughput;

/**
 * Where one more amplifier site helps most, and where a pump unit does.
 *
 * @param base the throughput as the network stands
 * @param amongServable whether throughputs leave out the pairs that the network cannot serve, with which they are 0
 * @param advice best first: those that were simulated by their throughput gain, then the rest by their GSNR gain
 * @param pumps likewise, for automatic pumps on one span of a link, in both directions
 */
public record AdviceStudy(
        Scenario scenario,
        Variant variant,
        Throughput base,
        boolean amongServable,
        List<Advice> advice,
        List<Advice> pumps) {
    /** With no advice on pumps. */
    public AdviceStudy(
            Scenario scenario, Variant variant, Throughput base, boolean amongServable, List<Advice> advice) {
        this(scenario, variant, base, amongServable, advice, List.of());
    }

    /**
     * One more site, or one more pumped span, on one link.
     *
     * @param changed the link with its new spans
     * @param gsnrGainDb the gain of the mean lightpath, weighted by traffic
     * @param gain null where it was not simulated
     */
    public record Advice(
            Link changed, double gsnrGainDb, @Nullable Throughput gain) {
        /** Whether it was simulated and gains more than the noise. Other advice has no rank. */
        public boolean ranked() {
            return gain != null && gain.tbps() > 0 && gain.beyondNoise();
        }

        public Scenario applyTo(Scenario scenario) {
            return scenario.withTopology(scenario.topology().withLink(changed));
        }
    }

    /** Each piece of advice's rank, or 0. Those that differ by less than the noise share one. */
    public int[] ranks() {
        return ranks(advice);
    }

    /** Likewise, among the advice on pumps. */
    public int[] pumpRanks() {
        return ranks(pumps);
    }

    /** Which of its link's spans a piece of advice on pumps is for, from 0. */
    public int pumpedSpan(Advice pumped) {
        List<Span> before = scenario.spans(scenario.topology().link(pumped.changed.id()));
        return IntStream.range(0, before.size())
                .filter(n -> !before.get(n).equals(pumped.changed.spans().get(n)))
                .findFirst()
                .orElseThrow();
    }

    private static int[] ranks(List<Advice> advice) {
        return Ranks.of(
                advice,
                Advice::ranked,
                (a, b) -> Objects.requireNonNull(a.gain)
                        .minus(Objects.requireNonNull(b.gain))
                        .beyondNoise());
    }
}
