package org.spanwise.design.internal.failures;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.spanwise.design.Carrier;
import org.spanwise.design.DesignedService;

/**
 * A service's availability on its working and protection carriers alone, exactly. Elements that take the same carriers down are
 * in series, and so are one. The chance of each set of carriers being down is then built up element by element, which counts a
 * shared one once.
 */
final class FixedAvailability {
    /** Only a service with many carriers to spare has more states. Its rarest then count as down. */
    private static final int MOST_STATES = 4096;

    private FixedAvailability() {}

    static double of(DesignedService service, FailureModel model) {
        ServiceLoad load = new ServiceLoad(service);
        Map<BitSet, Double> states = new LinkedHashMap<>(Map.of(new BitSet(), 1.0));
        for (Map.Entry<BitSet, Double> group : upByCarriersHit(service, model).entrySet()) {
            Map<BitSet, Double> next = new LinkedHashMap<>();
            states.forEach((down, chance) -> {
                next.merge(down, chance * group.getValue(), Double::sum);
                BitSet more = (BitSet) down.clone();
                more.or(group.getKey());
                if (load.lostGbps(more) == 0) {
                    next.merge(load.collapsed(more), chance * (1 - group.getValue()), Double::sum);
                }
            });
            states = likeliest(next);
        }
        return Math.min(
                1, states.values().stream().mapToDouble(chance -> chance).sum());
    }

    private static Map<BitSet, Double> likeliest(Map<BitSet, Double> states) {
        return states.size() <= MOST_STATES
                ? states
                : states.entrySet().stream()
                        .sorted(Map.Entry.<BitSet, Double>comparingByValue().reversed())
                        .limit(MOST_STATES)
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, Map.Entry::getValue, Double::sum, LinkedHashMap::new));
    }

    /** By a set of carriers, the chance that all the elements that take just those down are up. */
    private static Map<BitSet, Double> upByCarriersHit(DesignedService service, FailureModel model) {
        Map<Integer, BitSet> hit = new TreeMap<>();
        Map<BitSet, Double> up = new LinkedHashMap<>();
        for (int n = 0; n < service.carriers().size(); n++) {
            Carrier carrier = service.carriers().get(n);
            BitSet alone = new BitSet();
            alone.set(n);
            model.elementsOf(carrier).stream()
                    .forEach(element ->
                            hit.computeIfAbsent(element, each -> new BitSet()).or(alone));
            up.put(alone, model.transceiversUp(2 * carrier.segments().size()));
        }
        hit.forEach((element, carriers) ->
                up.merge(carriers, 1 - model.elements().get(element).down(), (one, other) -> one * other));
        up.values().removeIf(chance -> chance == 1);
        return up;
    }
}
