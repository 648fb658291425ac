package org.spanwise.power;

import java.util.Arrays;
import java.util.List;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Units;
import org.spanwise.physics.SpanState;

/**
 * What a search loses for passing the caps: the squares of each channel's and each band's excess. Under FRP the launch
 * power follows from the pumps, so no bound on a variable could hold it.
 */
record CapPenalty(List<ChannelPlan.Block> bands, double channelW, double[] bandsW) {
    /** For each squared neper of excess. It leaves about 0.1 dB, which the strategy then takes off. */
    private static final double CHANNEL_WEIGHT = 3;

    private static final double BAND_WEIGHT = 6;

    /** With the caps on the bands at the gain of this state. */
    static CapPenalty of(SpanState state, Caps caps) {
        List<ChannelPlan.Block> bands = state.setup().channels().blocks();
        double[] bandsW = new double[bands.size()];
        Arrays.setAll(bandsW, b -> Units.toWatts(caps.launchLimitDbm(state, b)));
        return new CapPenalty(bands, Units.toWatts(caps.channelDbm()), bandsW);
    }

    /** Zero or less; its slope in each channel's power is written to {@code slopes}. */
    double of(double[] launchW, double[] slopes) {
        double penalty = 0;
        for (int b = 0; b < bands.size(); b++) {
            double totalW = bands.get(b).sum(launchW);
            double bandExcess = totalW > bandsW[b] ? Math.log(totalW / bandsW[b]) : 0;
            penalty -= BAND_WEIGHT * bandExcess * bandExcess;
            for (int i = bands.get(b).first(); i < bands.get(b).end(); i++) {
                double excess = launchW[i] > channelW ? Math.log(launchW[i] / channelW) : 0;
                penalty -= CHANNEL_WEIGHT * excess * excess;
                slopes[i] = -2 * (CHANNEL_WEIGHT * excess / launchW[i] + BAND_WEIGHT * bandExcess / totalW);
            }
        }
        return penalty;
    }
}
