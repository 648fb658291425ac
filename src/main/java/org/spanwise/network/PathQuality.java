package org.spanwise.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Link;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Units;
import org.spanwise.network.internal.Terminals;
import org.spanwise.network.internal.calibration.ModelError;

/** End-to-end GSNR over links whose power is set. Safe across threads. */
public final class PathQuality {
    private final Settings settings;
    private final int channels;
    private final Map<Integer, Directions> links = new HashMap<>();

    private final @Nullable ModelError correction;

    private record Directions(Step there, Step back) {}

    /** One direction of a link, with the calibration's factor for each channel's noise if that is on. */
    private record Step(
            int linkId, int fromNode, int toNode, LinkNoise noise, LinkRoadms roadms, double @Nullable [] factors) {
        double factor(int channel) {
            return factors == null ? 1 : factors[channel];
        }
    }

    public PathQuality(Settings settings, List<LinkPower> powers) {
        this.settings = settings;
        channels = settings.channels().size();
        correction = powers.isEmpty() ? null : powers.get(0).correction();
        for (LinkPower power : powers) {
            LinkNoise forward = new LinkNoise(power, settings);
            Link link = power.link();
            links.put(
                    link.id(),
                    new Directions(
                            new Step(
                                    link.id(),
                                    link.from(),
                                    link.to(),
                                    forward,
                                    new LinkRoadms(power, settings, false),
                                    power.noiseFactors(link.from(), settings)),
                            new Step(
                                    link.id(),
                                    link.to(),
                                    link.from(),
                                    power.symmetric() ? forward : new LinkNoise(power.reversed(), settings),
                                    new LinkRoadms(power.reversed(), settings, true),
                                    power.noiseFactors(link.to(), settings))));
        }
    }

    /** How far its figures may be from the real network's: after calibration if that is on, and else before any reading. */
    public ModelError modelError() {
        return correction != null ? correction : ModelError.prior(settings);
    }

    /** Each channel's GSNR in the worse direction, after the transceivers' noise and all penalties. */
    public double[] gsnrDb(Route route) {
        double[] there = noise(steps(route, false));
        double[] back = noise(steps(route, true));
        double transceiver = transceiverRatio();
        double penaltyDb = penaltyDb(route);
        Arrays.setAll(there, i -> -Units.toDb(Math.max(there[i], back[i]) + transceiver) - penaltyDb);
        return there;
    }

    public Beam beam(Route route, boolean reverse) {
        return beam(steps(route, reverse));
    }

    private static Beam beam(List<Step> steps) {
        LinkNoise[] noises = new LinkNoise[steps.size()];
        LinkRoadms[] roadms = new LinkRoadms[steps.size()];
        double[][] factors = new double[steps.isEmpty() || steps.get(0).factors == null ? 0 : steps.size()][];
        for (int n = 0; n < noises.length; n++) {
            Step step = steps.get(n);
            noises[n] = step.noise;
            roadms[n] = step.roadms;
            if (step.factors != null && factors.length > 0) {
                factors[n] = step.factors;
            } else if (step.factors != null || factors.length > 0) {
                throw new IllegalStateException("Only some of the links are corrected");
            }
        }
        return new Beam(noises, roadms, factors);
    }

    public NoiseBudget budget(Route route, int channel) {
        NoiseBudget there = budget(route, channel, false);
        NoiseBudget back = budget(route, channel, true);
        // Equal directions differ by rounding only, and should read in the route's own order.
        return back.totalRatio() > there.totalRatio() * (1 + 1e-12) ? back : there;
    }

    private NoiseBudget budget(Route route, int channel, boolean reverse) {
        double[] dispersionPs2 = new double[channels];
        List<NoiseBudget.Hop> hops = new ArrayList<>();
        List<Step> steps = steps(route, reverse);
        double level = 1;
        for (int n = 0; n < steps.size(); n++) {
            Step step = steps.get(n);
            level = step.roadms.level(channel, n == 0 ? null : steps.get(n - 1).roadms, level);
            double[] nli = new double[channels];
            step.noise.addNli(dispersionPs2, nli);
            hops.add(new NoiseBudget.Hop(
                    step.linkId,
                    step.fromNode,
                    step.toNode,
                    step.factor(channel)
                            * (step.noise.booster[channel] / level
                                    + step.roadms.noiseRatio(channel, n == 0, n == steps.size() - 1)),
                    step.factor(channel) * step.noise.ase[channel] / level,
                    step.factor(channel) * nli[channel] * level * level));
        }
        return new NoiseBudget(channel, List.copyOf(hops), transceiverRatio(), penaltyDb(route));
    }

    private double[] noise(List<Step> steps) {
        double[] total = new double[channels];
        if (!steps.stream().allMatch(step -> step.roadms.isIdeal() && step.factors == null)) {
            Beam beam = beam(steps);
            Arrays.setAll(total, channel -> beam.noiseRatio(0, steps.size(), channel));
            return total;
        }
        double[] dispersionPs2 = new double[channels];
        for (Step step : steps) {
            LinkNoise.add(total, step.noise.booster);
            LinkNoise.add(total, step.noise.ase);
            step.noise.addNli(dispersionPs2, total);
        }
        return total;
    }

    private List<Step> steps(Route route, boolean reverse) {
        List<Step> steps = new ArrayList<>();
        int count = route.links().size();
        for (int n = 0; n < count; n++) {
            int at = reverse ? count - 1 - n : n;
            int from = route.nodes().get(reverse ? at + 1 : at);
            Directions link = Objects.requireNonNull(links.get(route.links().get(at)));
            steps.add(link.there.fromNode == from ? link.there : link.back);
        }
        return steps;
    }

    /** With the noise of adding and dropping. */
    private double transceiverRatio() {
        return Terminals.noiseRatio(settings);
    }

    private double penaltyDb(Route route) {
        return penaltyDb(route.links().size());
    }

    /** Filtering, aging and PDL together, for a lightpath over so many links. */
    public double penaltyDb(int linkCount) {
        return settings.get(Setting.FILTERING_DB) * (linkCount - 1)
                + settings.get(Setting.AGING_MARGIN_DB)
                + 0.5 * settings.get(Setting.PDL_DB) * Math.sqrt(linkCount + 1);
    }

    /** The same with one link's power replaced. */
    public PathQuality with(LinkPower changed) {
        PathQuality other = new PathQuality(settings, List.of(changed));
        links.forEach(other.links::putIfAbsent);
        return other;
    }
}
