package org.spanwise.study;

import java.util.List;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.network.Pair;
import org.spanwise.traffic.Throughput;

/**
 * Each link out of service in turn.
 *
 * @param base the uncut network's throughput among the pairs that it can serve
 * @param cuts worst first: by the share stranded, then by the throughput lost
 */
public record CutStudy(Scenario scenario, Variant variant, Throughput base, List<Cut> cuts) {
    /**
     * What one cut costs.
     *
     * @param stranded the pairs with traffic that it leaves with no route, or none with a usable channel
     * @param strandedShare their share of all traffic
     * @param lost how much less the remaining pairs carry than they do, on the same requests, with no cut
     */
    public record Cut(Link link, List<Pair> stranded, double strandedShare, Throughput lost) {
        /** Whether it strands traffic, or loses more than the noise. Other cuts have no rank. */
        public boolean ranked() {
            return strandedShare > 0 || (lost.tbps() > 0 && lost.beyondNoise());
        }
    }

    /** Each cut's rank, or 0. Cuts that differ by less than the noise share one. */
    public int[] ranks() {
        return Ranks.of(
                cuts,
                Cut::ranked,
                (a, b) -> a.strandedShare != b.strandedShare
                        || a.lost.minus(b.lost).beyondNoise());
    }
}
