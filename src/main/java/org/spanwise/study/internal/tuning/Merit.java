package org.spanwise.study.internal.tuning;

import java.util.Comparator;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.traffic.Throughput;

/**
 * How well some powers do: under random traffic, or in a design of the demands.
 *
 * @param unservedShare of the traffic. Under random traffic it is 0 unless it makes the throughput 0
 * @param carried the throughput among the pairs that can be served, or what the design places
 * @param cost of the design; NaN under random traffic
 * @param basis what the cost is in
 */
public record Merit(double unservedShare, Throughput carried, double cost, BillBasis basis) {
    static final Comparator<Merit> BEST_FIRST = Comparator.comparingDouble(Merit::unservedShare)
            .thenComparingDouble(merit -> merit.designed() ? merit.cost : -merit.carried.tbps());

    public boolean designed() {
        return !Double.isNaN(cost);
    }

    /** Whether it is better beyond the noise. */
    public boolean beats(Merit other) {
        if (unservedShare != other.unservedShare) {
            return unservedShare < other.unservedShare;
        }
        Throughput lead = carried.minus(other.carried);
        return designed()
                ? cost < (1 - Recommendation.SEARCH_SPREAD) * other.cost
                : lead.tbps() > 0 && lead.beyondNoise();
    }

    /** How much more it carries, or how much less it costs. NaN where the two do not serve the same share of the traffic. */
    public double gainPercent(Merit other) {
        if (unservedShare != other.unservedShare) {
            return Double.NaN;
        }
        return 100 * (designed() ? 1 - cost / other.cost : carried.tbps() / other.carried.tbps() - 1);
    }
}
