package org.spanwise.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spanwise.network.internal.CarrierScale;

/**
 * One direction of a route, for asking about single channels over any stretch of it. Stretches go by the places of their
 * first and last nodes, in the order that the light meets them. Safe across threads.
 */
public final class Beam {
    private final PackedNoise[] links;
    private final LinkNoise[] noises;
    private final LinkRoadms[] roadms;
    private final boolean idealRoadms;
    /** By link and channel, what the calibration multiplies the noise by; empty while it is off. */
    private final double[][] factors;

    Beam(LinkNoise[] noises, LinkRoadms[] roadms, double[][] factors) {
        this.factors = factors;
        this.noises = noises;
        this.roadms = roadms;
        links = new PackedNoise[noises.length];
        boolean ideal = true;
        for (int n = 0; n < links.length; n++) {
            links[n] = noises[n].packed();
            ideal &= roadms[n].isIdeal();
        }
        idealRoadms = ideal;
    }

    /** Whether its ROADMs add no noise, and bring every channel to its planned power. */
    public boolean hasIdealRoadms() {
        return idealRoadms;
    }

    /** Of the spans and boosters, as a share of the signal. */
    public double noiseRatio(int first, int last, int channel) {
        if (!idealRoadms) {
            return noiseRatio(first, last, channel, CarrierScale.COMB);
        }
        double sum = 0;
        double dispersionPs2 = 0;
        for (int n = first; n < last; n++) {
            sum += factor(n, channel) * links[n].ratio(channel, dispersionPs2);
            dispersionPs2 += links[n].dispersionPs2(channel);
        }
        return sum;
    }

    /** The same for a carrier that is launched at another density. */
    public double noiseRatio(int first, int last, int channel, CarrierScale scale) {
        return sum(first, last, channel, scale, null);
    }

    /** Each link's part of that, over the whole route. */
    public double[] linkRatios(int channel, CarrierScale scale) {
        return linkRatios(0, links.length, channel, scale);
    }

    /** The same between two nodes. */
    public double[] linkRatios(int first, int last, int channel, CarrierScale scale) {
        double[] ratios = new double[last];
        sum(first, last, channel, scale, ratios);
        return Arrays.copyOfRange(ratios, first, last);
    }

    private double factor(int link, int channel) {
        return factors.length == 0 ? 1 : factors[link][channel];
    }

    private double sum(int first, int last, int channel, CarrierScale scale, double @Nullable [] parts) {
        double linear = 0;
        double nonlinear = 0;
        double dispersionPs2 = 0;
        double level = 1;
        for (int n = first; n < last; n++) {
            level = roadms[n].level(channel, n == first ? null : roadms[n - 1], level);
            double amplifiers = noises[n].booster[channel] + noises[n].ase[channel];
            double ownLinear = factor(n, channel)
                    * (amplifiers / level + roadms[n].noiseRatio(channel, n == first, n == last - 1));
            double ownNonlinear =
                    factor(n, channel) * (links[n].ratio(channel, dispersionPs2) - amplifiers) * level * level;
            if (parts != null) {
                parts[n] = ownLinear * scale.linear() + ownNonlinear * scale.nonlinear();
            }
            linear += ownLinear;
            nonlinear += ownNonlinear;
            dispersionPs2 += links[n].dispersionPs2(channel);
        }
        return linear * scale.linear() + nonlinear * scale.nonlinear();
    }

    public Onward from(int first, int channel) {
        return new Onward(first, channel);
    }

    /** One channel's noise from one node to any later one, summed once and only as far as it is asked for. For one thread. */
    public final class Onward {
        private final double[] sums = new double[links.length + 1];
        private final int channel;
        private final int first;
        private int reached;
        private double dispersionPs2;

        private Onward(int first, int channel) {
            this.channel = channel;
            this.first = first;
            reached = first;
        }

        public double noiseRatio(int last) {
            if (!idealRoadms) {
                return Beam.this.noiseRatio(first, last, channel);
            }
            for (; reached < last; reached++) {
                sums[reached + 1] =
                        sums[reached] + factor(reached, channel) * links[reached].ratio(channel, dispersionPs2);
                dispersionPs2 += links[reached].dispersionPs2(channel);
            }
            return sums[last];
        }
    }

    /** Σ |β2| L. */
    public double dispersionPs2(int first, int last, int channel) {
        double sum = 0;
        for (int n = first; n < last; n++) {
            sum += links[n].dispersionPs2(channel);
        }
        return sum;
    }

    public double pmdPs(int first, int last) {
        double sum = 0;
        for (int n = first; n < last; n++) {
            sum += links[n].pmdPs2;
        }
        return Math.sqrt(sum);
    }
}
