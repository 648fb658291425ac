package org.spanwise.network;

import java.util.List;

/**
 * One direction of a route, for asking about single channels over any stretch of it. Stretches go by the places of their
 * first and last nodes, in the order that the light meets them. Safe across threads.
 */
public final class Beam {
    private final LinkNoise[] links;

    Beam(List<LinkNoise> links) {
        this.links = links.toArray(LinkNoise[]::new);
    }

    /** Of the spans and boosters, as a share of the signal. */
    public double noiseRatio(int first, int last, int channel) {
        double sum = 0;
        double dispersionPs2 = 0;
        for (int n = first; n < last; n++) {
            sum += links[n].ratio(channel, dispersionPs2);
            dispersionPs2 += links[n].wholeDispersionPs2[channel];
        }
        return sum;
    }

    /** As {@link #noiseRatio}, from one node to each later one, by that one's place. */
    public double[] noiseRatios(int first, int channel) {
        double[] sums = new double[links.length + 1];
        double dispersionPs2 = 0;
        for (int n = first; n < links.length; n++) {
            sums[n + 1] = sums[n] + links[n].ratio(channel, dispersionPs2);
            dispersionPs2 += links[n].wholeDispersionPs2[channel];
        }
        return sums;
    }

    /** Σ |β2| L. */
    public double dispersionPs2(int first, int last, int channel) {
        double sum = 0;
        for (int n = first; n < last; n++) {
            sum += links[n].wholeDispersionPs2[channel];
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
