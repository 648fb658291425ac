package org.spanwise.physics;

import java.util.Arrays;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Units;

/**
 * The channels for which the power profile is solved and fitted; those between are interpolated linearly. Raman gain
 * summed over a loaded band is smooth in frequency, so anchors 0.3 THz apart cost under 0.03 dB.
 * Band edges are anchors, and so is any channel where the loss curve bends or is steep.
 */
final class Anchors {
    private static final double MAX_SPACING_GHZ = 300;
    private static final double MAX_LOSS_STEP = Units.toPerMeter(0.003);
    private static final double MAX_LOSS_BEND = Units.toPerMeter(0.0001);

    /** Each anchor's channel. */
    final int[] channels;
    /** For each channel, the anchor at or below it. */
    final int[] below;
    /** For each channel, how far it lies toward the next anchor; 0 on an anchor. */
    final double[] share;

    Anchors(ChannelPlan plan, double[] alpha) {
        this(plan, alpha, MAX_SPACING_GHZ);
    }

    /** At most this far apart, whatever the loss does between them. With 0, every channel is one. */
    static Anchors spaced(ChannelPlan plan, double spacingGhz) {
        return new Anchors(plan, new double[plan.size()], spacingGhz);
    }

    private Anchors(ChannelPlan plan, double[] alpha, double spacingGhz) {
        int stride = Math.max(1, (int) (spacingGhz / plan.slotGhz()));
        int[] chosen = new int[alpha.length];
        int count = 0;
        for (ChannelPlan.Block block : plan.blocks()) {
            int at = block.first();
            chosen[count++] = at;
            while (at < block.end() - 1) {
                int next = Math.min(at + stride, block.end() - 1);
                while (next > at + 1 && !smooth(alpha, at, next)) {
                    next--;
                }
                chosen[count++] = next;
                at = next;
            }
        }
        channels = Arrays.copyOf(chosen, count);
        below = new int[alpha.length];
        share = new double[alpha.length];
        for (int k = 0; k < channels.length; k++) {
            int next = k + 1 < channels.length ? channels[k + 1] : alpha.length;
            for (int i = channels[k]; i < next; i++) {
                below[i] = k;
                share[i] = (double) (i - channels[k]) / (next - channels[k]);
            }
        }
    }

    private static boolean smooth(double[] alpha, int from, int to) {
        double step = alpha[to] - alpha[from];
        for (int i = from + 1; i < to; i++) {
            if (Math.abs(alpha[i] - alpha[from] - step * (i - from) / (to - from)) > MAX_LOSS_BEND) {
                return false;
            }
        }
        return Math.abs(step) <= MAX_LOSS_STEP;
    }

    int count() {
        return channels.length;
    }

    /** The anchor at or above the channel. */
    int above(int channel) {
        return share[channel] == 0 ? below[channel] : below[channel] + 1;
    }

    /** Each channel's value, shared between the two anchors around it. The array may be longer than the comb. */
    double[] gather(double[] perChannel) {
        int last = channels.length - 1;
        double[] atAnchors = new double[channels.length];
        for (int k = 0; k < last; k++) {
            double total = 0;
            double upper = 0;
            for (int j = channels[k]; j < channels[k + 1]; j++) {
                total += perChannel[j];
                upper += perChannel[j] * share[j];
            }
            atAnchors[k] = atAnchors[k] + total - upper;
            atAnchors[k + 1] = upper;
        }
        atAnchors[last] += perChannel[channels[last]];
        return atAnchors;
    }

    /** Writes each channel's interpolated value, and returns that array, which may be longer than the comb. */
    double[] spread(double[] atAnchors, double[] perChannel) {
        int last = channels.length - 1;
        for (int k = 0; k < last; k++) {
            double low = atAnchors[k];
            double rise = atAnchors[k + 1] - low;
            for (int i = channels[k]; i < channels[k + 1]; i++) {
                perChannel[i] = low + rise * share[i];
            }
        }
        perChannel[channels[last]] = atAnchors[last];
        return perChannel;
    }

    double[] spread(double[] atAnchors) {
        return spread(atAnchors, new double[share.length]);
    }

    /** The anchors' own entries. */
    double[] pick(float[] perChannel) {
        double[] atAnchors = new double[channels.length];
        for (int k = 0; k < atAnchors.length; k++) {
            atAnchors[k] = perChannel[channels[k]];
        }
        return atAnchors;
    }

    /** One channel's value at each sample, from the anchors' by sample. */
    double[] profile(double[][] samples, int channel) {
        int low = below[channel];
        int high = above(channel);
        double toHigh = share[channel];
        double[] profile = new double[samples.length];
        for (int s = 0; s < profile.length; s++) {
            profile[s] = samples[s][low] + toHigh * (samples[s][high] - samples[s][low]);
        }
        return profile;
    }
}
