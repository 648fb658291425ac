package org.spanwise.physics;

import java.util.Arrays;
import org.spanwise.model.ChannelPlan;

/**
 * The Raman gain that the channels give each other, Σj Cij Pj, with C interpolated between anchors in both i and j. Each
 * channel keeps its own power, which a pump's gain curve leaves far from smooth. The sum is smooth all the same.
 */
final class ChannelCoupling {
    /** Costs under 0.02 dB. */
    private static final double SPACING_GHZ = 380;

    private final int[] channels;
    private final double[] share;
    private final double[][] columns;

    ChannelCoupling(ChannelPlan plan, float[][] raman) {
        Anchors anchors = Anchors.spaced(plan, SPACING_GHZ);
        channels = anchors.channels;
        share = anchors.share;
        columns = Arrays.stream(channels)
                .mapToObj(j ->
                        Arrays.stream(channels).mapToDouble(i -> raman[j][i]).toArray())
                .toArray(double[][]::new);
    }

    /** Writes each channel's gain in 1/m. Both arrays may be longer than the comb. */
    void gain(double[] watts, double[] gain) {
        int last = channels.length - 1;
        double[] atAnchors = new double[channels.length];
        double carriedW = 0;
        for (int k = 0; k < last; k++) {
            double totalW = 0;
            double upperW = 0;
            for (int j = channels[k]; j < channels[k + 1]; j++) {
                totalW += watts[j];
                upperW += watts[j] * share[j];
            }
            Vectors.addScaled(atAnchors, columns[k], carriedW + totalW - upperW);
            carriedW = upperW;
        }
        Vectors.addScaled(atAnchors, columns[last], carriedW + watts[channels[last]]);
        for (int k = 0; k < last; k++) {
            double low = atAnchors[k];
            double rise = atAnchors[k + 1] - low;
            for (int i = channels[k]; i < channels[k + 1]; i++) {
                gain[i] = low + rise * share[i];
            }
        }
        gain[channels[last]] = atAnchors[last];
    }
}
