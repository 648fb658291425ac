package org.spanwise.design.internal.reach;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.model.Catalog;
import org.spanwise.model.ChannelPlan;
import org.spanwise.network.Beam;

/**
 * A few channels of each band, with its first and its last among them, and how far the noise of the others can lie under the straight
 * line between two samples. A sample goes by its place among all.
 */
final class SampledChannels {
    private static final int SAMPLE_EVERY = 12;

    /** An amplifier's ripple can hide a quiet channel anywhere. */
    private static final int UNDER_RIPPLE_EVERY = 3;

    /** No channel is taken to be more than 0.2 dB under that line. */
    private static final double LEAST_SHARE = 1 / 1.05;

    /** For the dispersion gathered so far, which differs a little from channel to channel. */
    private static final double SAFETY = 0.003;

    private final int[] sampled;
    private final int[] below;
    private final int[] above;
    /** By channel, the least share of the line that its noise is over any stretch; and by sample, the least up to the next. */
    private final double[] shares;

    private final double[] sharesOnward;

    /** @param links each direction of each link alone; none if they are not known */
    SampledChannels(ChannelPlan plan, Catalog catalog, List<Beam> links) {
        int step = catalog.amplifiers().stream()
                        .anyMatch(type -> type.noise().offsetsDb().points().size() > 2)
                ? UNDER_RIPPLE_EVERY
                : SAMPLE_EVERY;
        below = new int[plan.size()];
        above = new int[below.length];
        sampled = IntStream.range(0, below.length)
                .filter(channel -> {
                    ChannelPlan.Block band = plan.blockOf(channel);
                    return (channel - band.first()) % step == 0 || channel == band.end() - 1;
                })
                .toArray();
        for (int channel = 0; channel < below.length; channel++) {
            ChannelPlan.Block band = plan.blockOf(channel);
            int under = channel - (channel - band.first()) % step;
            below[channel] = Arrays.binarySearch(sampled, under);
            above[channel] = Arrays.binarySearch(sampled, Math.min(under + step, band.end() - 1));
        }
        shares = new double[below.length];
        Arrays.fill(shares, LEAST_SHARE);
        if (!links.isEmpty() && links.stream().allMatch(Beam::hasIdealRoadms)) {
            measureShares(links);
        }
        sharesOnward = new double[sampled.length];
        Arrays.fill(sharesOnward, 1);
        for (int channel = 0; channel < below.length; channel++) {
            sharesOnward[below[channel]] = Math.min(sharesOnward[below[channel]], shares[channel]);
        }
    }

    /**
     * A stretch's noise is the sum of its links', so it dips no more than the link that dips the most. But a link's interference
     * is up to twice as strong within a stretch as alone, so a dip counts double, and a rise half.
     */
    private void measureShares(List<Beam> links) {
        Arrays.fill(shares, Double.POSITIVE_INFINITY);
        double[] noise = new double[shares.length];
        for (Beam link : links) {
            for (int channel = 0; channel < noise.length; channel++) {
                noise[channel] = link.noiseRatio(0, 1, channel);
            }
            for (int channel = 0; channel < noise.length; channel++) {
                double line = line(channel, noise[sampled[below[channel]]], noise[sampled[above[channel]]]);
                shares[channel] = Math.min(shares[channel], noise[channel] / line);
            }
        }
        for (int channel = 0; channel < shares.length; channel++) {
            double rise = shares[channel] - 1;
            shares[channel] = Math.max(LEAST_SHARE, 1 + (rise > 0 ? rise / 2 : 2 * rise) - SAFETY);
        }
    }

    private double line(int channel, double lowNoise, double highNoise) {
        int low = sampled[below[channel]];
        return channel == low
                ? lowNoise
                : lowNoise + (highNoise - lowNoise) * (channel - low) / (sampled[above[channel]] - low);
    }

    /** Of a channel in one direction, from the noise of the samples on either side. */
    double leastNoise(int channel, double lowNoise, double highNoise) {
        return shares[channel]
                * (shares[channel] > LEAST_SHARE ? line(channel, lowNoise, highNoise) : Math.min(lowNoise, highNoise));
    }

    /** Of any channel between those samples. */
    double leastNoiseAround(int channel, double lowNoise, double highNoise) {
        return sharesOnward[below[channel]] * Math.min(lowNoise, highNoise);
    }

    int count() {
        return sampled.length;
    }

    /** Of the whole comb. */
    int channelCount() {
        return below.length;
    }

    int channel(int sample) {
        return sampled[sample];
    }

    /** The sample at or under a channel. */
    int below(int channel) {
        return below[channel];
    }

    /** The next one after that in its band. */
    int above(int channel) {
        return above[channel];
    }
}
