package org.spanwise.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.model.Link;
import org.spanwise.physics.SpanSetup;
import org.spanwise.physics.SpanState;
import org.spanwise.power.Cap;
import org.spanwise.power.SpanResult;

/**
 * A link's spans under one strategy.
 *
 * @param spans from the link's {@code from} node to its {@code to} node, each as it was optimized: on its own
 */
public record LinkPower(Link link, List<SpanResult> spans) {
    /** The same fibers in the other direction. */
    public LinkPower reversed() {
        List<SpanResult> back = new ArrayList<>(spans);
        Collections.reverse(back);
        return new LinkPower(link, List.copyOf(back));
    }

    /** Whether both directions see the same spans in the same order. */
    public boolean symmetric() {
        return IntStream.range(0, spans.size() / 2).allMatch(n -> setup(n).equals(setup(spans.size() - 1 - n)));
    }

    /** The amplifier at the end of a span, for each band. */
    public List<AmplifierSetting> amplifierAfter(int span) {
        return AmplifierSetting.between(spans.get(span).state(), fedBy(span));
    }

    /** The span whose launch power the amplifier after this span delivers. */
    SpanState fedBy(int span) {
        return spans.get(Math.min(span + 1, spans.size() - 1)).state();
    }

    private SpanSetup setup(int span) {
        return spans.get(span).state().setup();
    }

    /** Each channel's launch power, as the mean in dB over the spans. */
    public double[] meanLaunchDbm() {
        return Means.of(spans.stream().map(span -> span.state().launchDbm()));
    }

    /** The span with the least capacity. */
    public SpanResult worstSpan() {
        return spans.stream()
                .distinct()
                .min(Comparator.comparingDouble(span -> span.state().capacityTbps()))
                .orElseThrow();
    }

    /** The capacity of the link's worst span. */
    public double capacityTbps() {
        return worstSpan().state().capacityTbps();
    }

    /** The first limit that decided any span's power. */
    public Cap cap() {
        return spans.stream()
                .map(SpanResult::cap)
                .filter(cap -> cap != Cap.NONE)
                .findFirst()
                .orElse(Cap.NONE);
    }
}
