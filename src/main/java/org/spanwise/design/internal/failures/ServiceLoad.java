package org.spanwise.design.internal.failures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.design.Carrier;
import org.spanwise.design.DesignedService;

/** What a service loses when some of its carriers are down. It runs on the better of its two sets, and a circuit goes down with its carrier. */
public final class ServiceLoad {
    private static final double SAME_GBPS = 1e-6;

    private final double placedGbps;
    private final double[] gbps;
    private final double[] circuitsGbps;

    /** By role, its carriers by their places. */
    private final List<BitSet> sets = new ArrayList<>();

    public ServiceLoad(DesignedService service) {
        List<Carrier> carriers = service.carriers();
        placedGbps = service.placedGbps();
        gbps = carriers.stream()
                .mapToDouble(carrier -> carrier.closes() ? carrier.gbps() : 0)
                .toArray();
        circuitsGbps = carriers.stream()
                .mapToDouble(carrier -> carrier.circuitsGbps().stream()
                        .mapToDouble(each -> each)
                        .sum())
                .toArray();
        for (Carrier.Role role : Carrier.Role.values()) {
            BitSet set = new BitSet();
            IntStream.range(0, gbps.length)
                    .filter(n -> carriers.get(n).role() == role)
                    .forEach(set::set);
            if (!set.isEmpty()) {
                sets.add(set);
            }
        }
    }

    double placedGbps() {
        return placedGbps;
    }

    /** With these carriers down, by their places. */
    public double lostGbps(BitSet down) {
        double least = placedGbps;
        for (BitSet set : sets) {
            least = Math.min(least, lostGbps(set, down));
        }
        return least;
    }

    private double lostGbps(BitSet set, BitSet down) {
        double roomGbps = 0;
        double circuitsDownGbps = 0;
        for (int n = set.nextSetBit(0); n >= 0; n = set.nextSetBit(n + 1)) {
            roomGbps += down.get(n) ? 0 : gbps[n];
            circuitsDownGbps += down.get(n) ? circuitsGbps[n] : 0;
        }
        double lost = Math.max(circuitsDownGbps, placedGbps - roomGbps);
        return lost < SAME_GBPS ? 0 : lost;
    }

    /** The same state, where a set that has lost any traffic counts as down whole. */
    BitSet collapsed(BitSet down) {
        BitSet all = (BitSet) down.clone();
        sets.stream().filter(set -> lostGbps(set, down) > 0).forEach(all::or);
        return all;
    }
}
