package org.spanwise.design.internal.reach;

import org.jspecify.annotations.Nullable;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Units;
import org.spanwise.network.internal.CarrierScale;

/**
 * Whether single channels of one stretch fall short of a margin, or of what the confidence asks for. Noise depends on the
 * dispersion gathered so far, so each stretch has its own. To spare most of that work, each band is sampled at a few channels, and
 * those between two that are far too noisy are passed over. A channel that passes has always been computed in full. For one thread.
 */
final class ChannelTests {
    /** A channel's σ is taken to stay above this share of the lesser of its sampled neighbors'. */
    private static final double LEAST_SIGMA_SHARE = 0.9;

    private final Margins.Stretch stretch;
    private final SampledChannels samples;
    private final double penaltyRatio;
    /** By sample, and 0 until it is needed. */
    private final double[] forward;

    private final double[] backward;
    private final double[] dispersionsPsPerNm;
    /** By mode and sample, what the confidence asks for; null if none is set. */
    private final double @Nullable [][] sureDb;

    // The last limit that was found, and what for.
    private double mostNoise;
    private int limitedMode = -1;
    private int limitedSample;
    private double limitedDb;

    ChannelTests(Margins.Stretch stretch, SampledChannels samples, int modeCount, boolean confident) {
        this.stretch = stretch;
        this.samples = samples;
        penaltyRatio = Units.fromDb(stretch.penaltyDb());
        forward = new double[samples.count()];
        backward = new double[samples.count()];
        dispersionsPsPerNm = new double[samples.count()];
        sureDb = confident ? new double[modeCount][] : null;
    }

    /** Whether the band's top is no quieter than its bottom. */
    boolean rises(ChannelPlan.Block band) {
        return forward(samples.below(band.first())) <= forward(samples.above(band.end() - 1));
    }

    boolean fails(Mode mode, int band, int channel, double leastDb) {
        return isUnder(mode, channel, Math.max(leastDb, leastSureDb(mode, band, channel)))
                || (sureDb != null && stretch.marginDb(mode, channel) < stretch.sureMarginDb(mode, band, channel));
    }

    /** Most that fail do so in both directions, so one is tried first. */
    private boolean isUnder(Mode mode, int channel, double leastDb) {
        int sample = samples.below(channel);
        if (samples.leastNoise(channel, forward(sample), forward(samples.above(channel)))
                > mostNoise(mode, channel, leastDb)) {
            return true;
        }
        if (stretch.scale(mode) != null) {
            return stretch.marginDb(mode, channel) < leastDb;
        }
        if (samples.channel(sample) == channel) {
            return stretch.osnrMarginDb(mode, Math.max(forward(sample), backward(sample)))
                    < tablesDb(mode, sample) + leastDb;
        }
        double neededDb = stretch.tablesDb(mode, stretch.dispersionPsPerNm(channel)) + leastDb;
        return stretch.osnrMarginDb(mode, stretch.noiseForward(channel)) < neededDb
                || stretch.osnrMarginDb(mode, stretch.noiseBackward(channel)) < neededDb;
    }

    /**
     * Whether all channels between the samples on either side of this one fail. The cheaper tests come first: one direction, then
     * the penalty tables, then both directions, and last the confidence.
     */
    boolean isFarTooNoisy(Mode mode, int band, int channel, double leastDb) {
        int low = samples.below(channel);
        int high = samples.above(channel);
        double least = samples.leastNoiseAround(channel, forward(low), forward(high));
        if (least > mostNoise(mode, penaltyRatio) || least > mostNoise(mode, channel, leastDb)) {
            return true;
        }
        least = Math.max(least, samples.leastNoiseAround(channel, backward(low), backward(high)));
        return least > mostNoise(mode, channel, leastDb)
                || (sureDb != null
                        && least > mostNoise(mode, channel, Math.max(leastDb, leastSureDb(mode, band, channel))));
    }

    /** No channel between the samples on either side of this one has the margin with more of the comb's noise. */
    private double mostNoise(Mode mode, int channel, double leastDb) {
        int low = samples.below(channel);
        if (mode.index() != limitedMode || low != limitedSample || leastDb != limitedDb) {
            limitedMode = mode.index();
            limitedSample = low;
            limitedDb = leastDb;
            double tablesDb = Math.min(tablesDb(mode, low), tablesDb(mode, samples.above(channel)));
            mostNoise = mostNoise(mode, penaltyRatio * Units.fromDb(Math.max(0, leastDb + tablesDb)));
        }
        return mostNoise;
    }

    private double mostNoise(Mode mode, double margin) {
        CarrierScale scale = stretch.scale(mode);
        return scale == null ? stretch.mostNoise(mode, margin) : stretch.mostNoise(mode, margin) / scale.least();
    }

    /** The confidence asks for no less. */
    private double leastSureDb(Mode mode, int band, int channel) {
        if (sureDb == null) {
            return Double.NEGATIVE_INFINITY;
        }
        if (sureDb[mode.index()] == null) {
            sureDb[mode.index()] = new double[samples.count()];
        }
        double[] known = sureDb[mode.index()];
        return LEAST_SIGMA_SHARE
                * Math.min(
                        sureDb(known, mode, band, samples.below(channel)),
                        sureDb(known, mode, band, samples.above(channel)));
    }

    private double sureDb(double[] known, Mode mode, int band, int sample) {
        if (known[sample] == 0) {
            known[sample] = stretch.sureMarginDb(mode, band, samples.channel(sample));
        }
        return known[sample];
    }

    private double forward(int sample) {
        if (forward[sample] == 0) {
            forward[sample] = stretch.sampledForward(sample);
        }
        return forward[sample];
    }

    private double backward(int sample) {
        if (backward[sample] == 0) {
            backward[sample] = stretch.sampledBackward(sample);
        }
        return backward[sample];
    }

    private double tablesDb(Mode mode, int sample) {
        if (dispersionsPsPerNm[sample] == 0) {
            dispersionsPsPerNm[sample] = stretch.dispersionPsPerNm(samples.channel(sample));
        }
        return stretch.tablesDb(mode, dispersionsPsPerNm[sample]);
    }
}
