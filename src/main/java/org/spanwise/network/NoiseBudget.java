package org.spanwise.network;

import java.util.List;
import org.spanwise.model.Units;

/**
 * Where one channel's noise arises along a path, in the worse direction. Noise is a share of the signal.
 *
 * @param hops in the order in which the light passes them
 * @param penaltyDb filtering, aging and PDL together
 */
public record NoiseBudget(int channel, List<Hop> hops, double transceiverRatio, double penaltyDb) {
    /** One link's part. */
    public record Hop(int linkId, int fromNode, int toNode, double boosterRatio, double aseRatio, double nliRatio) {
        public double ratio() {
            return boosterRatio + aseRatio + nliRatio;
        }
    }

    public double totalRatio() {
        return hops.stream().mapToDouble(Hop::ratio).sum() + transceiverRatio;
    }

    public double gsnrDb() {
        return -Units.toDb(totalRatio()) - penaltyDb;
    }
}
