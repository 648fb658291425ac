package org.spanwise.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.model.Units;
import org.spanwise.network.internal.calibration.ModelError;
import org.spanwise.network.internal.line.Line;
import org.spanwise.network.internal.line.LineSolver;
import org.spanwise.physics.Booster;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanSetup;
import org.spanwise.physics.SpanState;
import org.spanwise.physics.Vectors;
import org.spanwise.power.Cap;
import org.spanwise.power.Launch;
import org.spanwise.power.SpanResult;
import org.spanwise.work.Job;

/**
 * A link's spans under one strategy.
 *
 * @param spans from the link's {@code from} node to its {@code to} node, at the powers that enter them
 * @param ends null for the boosters that the settings give
 * @param opposite the other direction; null where it is the same spans in reverse
 * @param line what the amplifiers really deliver; null where each gives the next span exactly its planned power
 * @param correction what readings show of the model's error; null while calibration is off
 */
public record LinkPower(
        Link link,
        List<SpanResult> spans,
        @Nullable Ends ends,
        @Nullable LinkPower opposite,
        @Nullable Line line,
        @Nullable ModelError correction) {
    /** The booster, and what the preamplifier delivers as built, by the place of each band that says; the others restore their launch power. */
    public record Ends(Booster booster, Map<Integer, Launch> preamplifier) {}

    /** With the boosters of the settings that it is used under, and the same spans in both directions. */
    public LinkPower(Link link, List<SpanResult> spans) {
        this(link, spans, null, null);
    }

    /** With amplifiers that give each span exactly its planned power. */
    public LinkPower(Link link, List<SpanResult> spans, @Nullable Ends ends, @Nullable LinkPower opposite) {
        this(link, spans, ends, opposite, null);
    }

    /** With the model's own noise. */
    public LinkPower(
            Link link, List<SpanResult> spans, @Nullable Ends ends, @Nullable LinkPower opposite, @Nullable Line line) {
        this(link, spans, ends, opposite, line, null);
    }

    public LinkPower withCorrection(@Nullable ModelError value) {
        return new LinkPower(link, spans, ends, opposite, line, value);
    }

    /** With each span of both directions replaced. */
    public LinkPower withSpans(UnaryOperator<SpanResult> change) {
        return new LinkPower(
                link,
                spans.stream().map(change).toList(),
                ends,
                opposite == null ? null : opposite.withSpans(change),
                line,
                correction);
    }

    /** What each channel's noise is multiplied by, for the light that leaves this node; null while calibration is off. */
    double @Nullable [] noiseFactors(int fromNode, Settings settings) {
        return correction == null ? null : correction.factors(link.id(), fromNode, settings);
    }

    /** With each span's power planned by the solver, and the light passed along the line as it is set. */
    public static LinkPower of(Scenario scenario, Link link, Strategy strategy, Function<SpanSite, SpanResult> solver) {
        Job job = Job.unwatched();
        Function<Strategy, LinkPower> plans = each -> planned(
                scenario,
                link,
                each,
                each == strategy ? solver : site -> site.strategy(each).choose(new SpanModel(site.setup(each)), job));
        return new LineSolver().link(scenario.settings(), strategy, plans, job);
    }

    /** With each span at the power that the solver plans for it, whatever the amplifiers can deliver. */
    public static LinkPower planned(
            Scenario scenario, Link link, Strategy strategy, Function<SpanSite, SpanResult> solver) {
        LinkPower opposite = SpanSite.differsByPlace(link)
                ? oneWay(SpanSite.along(scenario, link, true), link, strategy, solver, null)
                : null;
        return oneWay(SpanSite.along(scenario, link), link, strategy, solver, opposite);
    }

    private static LinkPower oneWay(
            List<SpanSite> sites,
            Link link,
            Strategy strategy,
            Function<SpanSite, SpanResult> solver,
            @Nullable LinkPower opposite) {
        Map<Span, SpanResult> equal = new HashMap<>();
        LineAmplifiers line = sites.get(0).line(strategy);
        return new LinkPower(
                link,
                sites.stream()
                        .map(site -> site.place() < 0
                                ? equal.computeIfAbsent(site.span(), span -> solver.apply(site))
                                : solver.apply(site))
                        .toList(),
                new Ends(line.booster(), line.asBuilt() ? line.launches(sites.size()) : Map.of()),
                opposite);
    }

    /** The same fibers in the other direction. */
    public LinkPower reversed() {
        if (opposite != null) {
            return new LinkPower(
                    link,
                    opposite.spans,
                    opposite.ends,
                    new LinkPower(link, spans, ends, null, line),
                    opposite.line,
                    correction);
        }
        List<SpanResult> back = new ArrayList<>(spans);
        Collections.reverse(back);
        return new LinkPower(link, List.copyOf(back), ends, null, null, correction);
    }

    /** Whether both directions see the same spans in the same order. */
    public boolean symmetric() {
        if (opposite != null) {
            return spans.equals(opposite.spans)
                    && Objects.equals(ends, opposite.ends)
                    && Objects.equals(line, opposite.line);
        }
        return IntStream.range(0, spans.size() / 2).allMatch(n -> setup(n).equals(setup(spans.size() - 1 - n)));
    }

    /** The amplifier at the end of a span, for each band. */
    public List<AmplifierSetting> amplifierAfter(int span) {
        return AmplifierSetting.after(spans.get(span).state(), outputW(span));
    }

    Booster booster(Settings settings) {
        return ends == null ? new LineAmplifiers(settings, link, false, false).booster() : ends.booster;
    }

    /** What the amplifier after this span delivers. */
    public double[] outputW(int span) {
        if (line != null) {
            return line.outputsW().get(span).clone();
        }
        double[] outputW = fedBy(span).feedW();
        if (!restores(span) && span == spans.size() - 1 && ends != null) {
            ChannelPlan plan = setup(span).channels();
            double[] builtW = Launch.watts(plan, band -> ends.preamplifier.getOrDefault(band, new Launch(0, 0)));
            ends.preamplifier.keySet().stream()
                    .map(plan.blocks()::get)
                    .forEach(band -> System.arraycopy(builtW, band.first(), outputW, band.first(), band.size()));
        }
        return outputW;
    }

    /** What reaches the far ROADM as built; infinite in the bands where that is not known. */
    double[] arrivingW() {
        int last = spans.size() - 1;
        SpanSetup setup = setup(last);
        double[] outputW = outputW(last);
        double[] receivedW = spans.get(last).state().receivedW();
        double[] arrivingW = new double[outputW.length];
        for (int b = 0; b < setup.amplifiers().size(); b++) {
            ChannelPlan.Block band = setup.channels().blocks().get(b);
            boolean known = (ends != null && ends.preamplifier.containsKey(b))
                    || (line != null && line.heldAtEnd().contains(b));
            if (setup.amplifiers().get(b).absent()) {
                double[] passedW = Vectors.scaled(receivedW, Units.fromDb(-setup.outputLossDb()));
                System.arraycopy(passedW, band.first(), arrivingW, band.first(), band.size());
            } else if (known) {
                System.arraycopy(outputW, band.first(), arrivingW, band.first(), band.size());
            } else {
                Arrays.fill(arrivingW, band.first(), band.end(), Double.POSITIVE_INFINITY);
            }
        }
        return arrivingW;
    }

    /** Whether the amplifier after this span delivers the span's own launch power again. */
    boolean restores(int span) {
        return span == spans.size() - 1
                ? ends == null || ends.preamplifier.isEmpty()
                : fedBy(span).equals(spans.get(span).state());
    }

    /** The span whose launch power the amplifier after this span delivers. */
    private SpanState fedBy(int span) {
        return spans.get(Math.min(span + 1, spans.size() - 1)).state();
    }

    private SpanSetup setup(int span) {
        return spans.get(span).state().setup();
    }

    /** Each channel's launch power, as the mean in dB over the spans. */
    public double[] meanLaunchDbm() {
        IdentityHashMap<SpanState, double[]> known = new IdentityHashMap<>();
        return Means.of(spans.stream().map(span -> known.computeIfAbsent(span.state(), SpanState::launchDbm)));
    }

    /** The span with the least capacity. */
    public SpanResult worstSpan() {
        // Equal spans share one result, whose hash would take longer than its capacity.
        Set<SpanResult> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return Stream.concat(spans.stream(), opposite == null ? Stream.empty() : opposite.spans.stream())
                .filter(seen::add)
                .min(Comparator.comparingDouble(span -> span.state().capacityTbps()))
                .orElseThrow();
    }

    /** The capacity of the link's worst span. */
    public double capacityTbps() {
        return worstSpan().state().capacityTbps();
    }

    /** One for each pumped span in each direction. */
    public int pumpUnits() {
        return (int) Stream.concat(spans.stream(), reversed().spans.stream())
                .filter(span -> span.state().setup().pumped())
                .count();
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
