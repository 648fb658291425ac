package org.spanwise.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.spanwise.model.Demand;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;
import org.spanwise.model.Protection;
import org.spanwise.model.Quantity;
import org.spanwise.model.Scenario;
import org.spanwise.network.Pair;
import org.spanwise.traffic.TrafficWeights;

/** Demands for a network that has none, in proportion to its traffic weights. */
public final class DemandMaker {
    public static final Quantity TOTAL = Quantity.real(
            "Total traffic",
            "Tb/s",
            0.1,
            10_000,
            "Shared among the pairs of core nodes by their traffic weights, in steps of 100 Gb/s.");
    public static final Quantity PROTECTED = Quantity.real(
            "Protected share",
            "%",
            0,
            100,
            "The share of the traffic that gets 1+1 protection, from the largest demand down.");
    private static final int STEP_GBPS = 100;

    private DemandMaker() {}

    /** The steps go to the pairs by Sainte-Laguë's rule, so they add up to the total. The largest demand comes first. */
    public static List<Demand> fromWeights(Scenario scenario, double totalTbps, double protectedPercent) {
        List<Pair> pairs = Pair.ofCoreNodes(scenario.topology());
        if (pairs.isEmpty()) {
            throw new InputException("Demands are made between core nodes. Mark at least two nodes as core.");
        }
        double[] weights = TrafficWeights.of(scenario, pairs);
        int[] steps = new int[pairs.size()];
        PriorityQueue<Integer> next =
                new PriorityQueue<>(Comparator.<Integer>comparingDouble(n -> -weights[n] / (2 * steps[n] + 1))
                        .thenComparingInt(n -> n));
        IntStream.range(0, pairs.size()).forEach(next::add);
        long total = Math.round(TOTAL.check(totalTbps) * 1000 / STEP_GBPS);
        for (long given = 0; given < total; given++) {
            int n = next.remove();
            steps[n]++;
            next.add(n);
        }
        double toProtect = total * PROTECTED.check(protectedPercent) / 100;
        List<Demand> demands = new ArrayList<>();
        for (int n : IntStream.range(0, steps.length)
                .filter(each -> steps[each] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(each -> -steps[each]))
                .toList()) {
            demands.add(new Demand(
                    pairs.get(n).from(),
                    pairs.get(n).to(),
                    (double) steps[n] * STEP_GBPS,
                    new DemandTerms("", toProtect > 0 ? Protection.ONE_PLUS_ONE : Protection.NONE, null, 0)));
            toProtect -= steps[n];
        }
        Limits.check(demands.size(), Limits.DESIGNED_DEMANDS, "demands to design");
        return List.copyOf(demands);
    }
}
