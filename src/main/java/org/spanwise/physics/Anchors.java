package org.spanwise.physics;

import java.util.stream.IntStream;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Units;

/**
 * The channels for which the power profile is solved and fitted; those between are interpolated linearly. Raman gain
 * summed over a loaded band is smooth in frequency, so anchors 0.3 THz apart cost under 0.03 dB (see docs/performance.md).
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
        IntStream.Builder chosen = IntStream.builder();
        for (ChannelPlan.Block block : plan.blocks()) {
            int at = block.first();
            chosen.add(at);
            while (at < block.end() - 1) {
                int next = Math.min(at + stride, block.end() - 1);
                while (next > at + 1 && !smooth(alpha, at, next)) {
                    next--;
                }
                chosen.add(next);
                at = next;
            }
        }
        channels = chosen.build().toArray();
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

    double interpolate(double[] atAnchors, int channel) {
        double low = atAnchors[below[channel]];
        return low + share[channel] * (atAnchors[above(channel)] - low);
    }
}
