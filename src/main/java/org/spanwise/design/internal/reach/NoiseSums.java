package org.spanwise.design.internal.reach;

import org.spanwise.network.Beam;

/** The running sums of the noise of one direction's sampled channels, from each node. For one thread. */
final class NoiseSums {
    private final Beam beam;
    private final SampledChannels samples;
    private final Beam.Onward[][] known;

    NoiseSums(Beam beam, int hops, SampledChannels samples) {
        this.beam = beam;
        this.samples = samples;
        known = new Beam.Onward[hops][];
    }

    double noiseRatio(int first, int last, int sample) {
        if (known[first] == null) {
            known[first] = new Beam.Onward[samples.count()];
        }
        if (known[first][sample] == null) {
            known[first][sample] = beam.from(first, samples.channel(sample));
        }
        return known[first][sample].noiseRatio(last);
    }
}
