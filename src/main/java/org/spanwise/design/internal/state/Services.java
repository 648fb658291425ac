package org.spanwise.design.internal.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.spanwise.design.Service;
import org.spanwise.model.Demand;
import org.spanwise.model.ForcedRoute;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.RouteTerms;
import org.spanwise.network.Pair;

/** Groups a scenario's demands and locked carriers into services. */
public final class Services {
    private Services() {}

    /** In the order of their first demands. */
    public static List<Service> of(Scenario scenario) {
        return of(scenario, demand -> demand.terms().protection());
    }

    /** The same, with each demand under this scheme. */
    static List<Service> of(Scenario scenario, Function<Demand, Protection> scheme) {
        Map<Service.Key, List<Demand>> demands = new LinkedHashMap<>();
        Map<Service.Key, Pair> ends = new HashMap<>();
        for (Demand demand : scenario.demands()) {
            if (demand.gbps() > 0) {
                Service.Key key = new Service.Key(
                        Set.of(demand.from(), demand.to()),
                        scheme.apply(demand),
                        demand.terms().maxLatencyMs(),
                        demand.terms().route().id());
                demands.computeIfAbsent(key, each -> new ArrayList<>()).add(demand);
                // A route of its own lists its nodes in the direction of the first demand.
                ends.merge(
                        key,
                        new Pair(demand.from(), demand.to()),
                        (one, other) -> demand.terms().route().isFree() ? direction(one, other) : one);
            }
        }
        for (LockedCarrier carrier : scenario.brief().locked()) {
            Service.Key key = key(carrier, demands.keySet());
            demands.putIfAbsent(key, List.of());
            ends.putIfAbsent(
                    key, new Pair(carrier.route().from(), carrier.route().to()));
        }
        return demands.entrySet().stream()
                .map(entry -> {
                    Pair pair = Objects.requireNonNull(ends.get(entry.getKey()));
                    RouteTerms own = entry.getValue().isEmpty()
                            ? RouteTerms.FREE
                            : entry.getValue().get(0).terms().route();
                    return new Service(
                            pair.from(),
                            pair.to(),
                            entry.getKey().protection(),
                            entry.getKey().maxLatencyMs(),
                            List.copyOf(entry.getValue()),
                            forced(scenario, pair, true, own.via()),
                            forced(scenario, pair, false, own.around()),
                            own);
                })
                .toList();
    }

    /** Where demands run both ways, it must not matter which is listed first. */
    private static Pair direction(Pair one, Pair other) {
        return one.from() <= other.from() ? one : other;
    }

    /** The order in which services are searched, which their rows' order has no part in: the largest first, then by their ends. */
    public static Comparator<Service> searchOrder(Topology topology) {
        ToIntFunction<Service> first = each -> Math.min(topology.nodeIndex(each.from()), topology.nodeIndex(each.to()));
        ToIntFunction<Service> second =
                each -> Math.max(topology.nodeIndex(each.from()), topology.nodeIndex(each.to()));
        return Comparator.<Service>comparingLong(each -> -each.demands().stream()
                        .mapToLong(demand -> Math.round(demand.gbps()))
                        .sum())
                .thenComparingInt(first)
                .thenComparingInt(second)
                .thenComparing(Service::protection)
                .thenComparingDouble(each -> Objects.requireNonNullElse(each.maxLatencyMs(), 0.0))
                // Of two like demands that must be disjoint, the one that is listed first is meant to have the better
                // route.
                .thenComparing(
                        each -> each.route().groups().isEmpty() ? each.route().id() : "");
    }

    private static List<Integer> forced(Scenario scenario, Pair pair, boolean through, List<Integer> own) {
        return Stream.concat(
                        own.stream(),
                        scenario.brief().rules().stream()
                                .filter(rule -> rule.through() == through && rule.holdsFor(pair.from(), pair.to()))
                                .map(ForcedRoute::node))
                .distinct()
                .toList();
    }

    /** A carrier whose demand has lost its own route belongs to the service of those that have none. */
    static Service.Key key(LockedCarrier carrier, Set<Service.Key> known) {
        Service.Key own = Service.key(carrier);
        return known.contains(own) ? own : new Service.Key(own.ends(), own.protection(), own.maxLatencyMs());
    }
}
