package org.spanwise.design.internal.reach;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spanwise.model.Catalog;
import org.spanwise.model.ChannelPlan;

/** A few channels of each band, with its first and its last among them. A sample goes by its place among all. */
final class SampledChannels {
    private static final int SAMPLE_EVERY = 12;

    /** An amplifier's ripple can hide a quiet channel anywhere. */
    private static final int UNDER_RIPPLE_EVERY = 3;

    private final int[] sampled;
    private final int[] below;
    private final int[] above;

    SampledChannels(ChannelPlan plan, Catalog catalog) {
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
