package org.spanwise.design.internal.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Service;
import org.spanwise.design.internal.failures.CableCut;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.design.internal.state.DesignProblem;
import org.spanwise.model.Demand;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.model.internal.failures.CutTerms;

/**
 * Chooses the scheme of each demand that asks for an availability in place of one. Each starts unprotected, if that can do. After each
 * design, those that fall short get the next dearer scheme. One that no scheme satisfies gets the best that it has had.
 */
public final class SchemeChoice {
    /** A change of one demand's scheme can move another's routes, so the rounds are limited. */
    private static final int MOST_ROUNDS = 8;

    /** A dearer scheme must be down less than this share as long, to count as better. */
    private static final double CLEARLY_BETTER = 0.95;

    /** Demands that ask the same. */
    private record Ask(
            Set<Integer> ends,
            @Nullable Double maxLatencyMs,
            String routeId,
            @Nullable Double percent) {
        static Ask of(Demand demand) {
            DemandTerms terms = demand.terms();
            return new Ask(
                    Set.of(demand.from(), demand.to()),
                    terms.maxLatencyMs(),
                    terms.route().id(),
                    terms.availabilityPercent());
        }

        double share() {
            return Objects.requireNonNull(percent) / 100;
        }

        Service.Key under(Protection scheme) {
            return new Service.Key(ends, scheme, maxLatencyMs, routeId);
        }
    }

    private static final class Trials {
        private Protection scheme;
        private Protection best;
        private double leastDown = Double.POSITIVE_INFINITY;
        private boolean exhausted;

        Trials(Protection first) {
            scheme = first;
            best = first;
        }

        /** Returns whether the scheme changed. */
        boolean fellShort(double availability) {
            Protection old = scheme;
            if (1 - availability < CLEARLY_BETTER * leastDown) {
                leastDown = 1 - availability;
                best = scheme;
            }
            int next = Protection.cheapestFirst().indexOf(scheme) + 1;
            exhausted = next == Protection.cheapestFirst().size();
            scheme = exhausted ? best : Protection.cheapestFirst().get(next);
            return scheme != old;
        }
    }

    private final Map<Ask, Trials> asks = new HashMap<>();
    private int rounds;

    /** A demand whose carriers are locked, or accepted and not to move, starts from their scheme. */
    public SchemeChoice(DesignProblem problem) {
        Scenario scenario = problem.scenario();
        AcceptedDesign accepted = scenario.brief().accepted();
        Set<Service.Key> held = Stream.concat(
                        scenario.brief().locked().stream(),
                        accepted.mayMove() ? Stream.empty() : accepted.carriers().stream())
                .map(Service::key)
                .collect(Collectors.toCollection(HashSet::new));
        scenario.demands().stream()
                .filter(demand -> !demand.terms().leavesSchemeOpen())
                .forEach(demand ->
                        held.remove(Ask.of(demand).under(demand.terms().protection())));
        scenario.demands().stream()
                .filter(demand -> demand.gbps() > 0 && demand.terms().leavesSchemeOpen())
                .map(Ask::of)
                .forEach(ask -> asks.put(
                        ask,
                        new Trials(Protection.cheapestFirst().stream()
                                .filter(scheme -> held.contains(ask.under(scheme)))
                                .findFirst()
                                .orElseGet(() -> first(ask, problem)))));
    }

    /** No design is spent on leaving a demand unprotected whose most available route falls short. */
    private static Protection first(Ask ask, DesignProblem problem) {
        RiskGraph graph = problem.graph();
        List<Integer> ends = ask.ends.stream().sorted().toList();
        Settings settings = problem.scenario().settings();
        boolean may = graph.shortest(
                        ends.get(0),
                        ends.get(1),
                        new BitSet(),
                        link -> CutTerms.cutsPerYear(graph.link(link), settings)
                                * CutTerms.repairHours(graph.link(link), settings))
                .filter(route -> problem.failures().availability(route) >= ask.share())
                .isPresent();
        // Links that share a duct fail together, so another route may then be the more available.
        return may || !CableCut.ducts(graph.topology()).isEmpty() ? Protection.NONE : Protection.RESTORED;
    }

    public Protection of(Demand demand) {
        Trials trials = demand.terms().leavesSchemeOpen() ? asks.get(Ask.of(demand)) : null;
        return trials == null ? demand.terms().protection() : trials.scheme;
    }

    /** Learns from the design under the present schemes. Returns whether any has changed, so that another design is needed. */
    public boolean revise(Design design) {
        Map<Service.Key, Double> reached = design.services().stream()
                .collect(Collectors.toMap(each -> each.service().key(), DesignedService::availability));
        boolean changed = false;
        rounds++;
        for (Map.Entry<Ask, Trials> entry : asks.entrySet()) {
            Trials trials = entry.getValue();
            double availability = reached.getOrDefault(entry.getKey().under(trials.scheme), 0.0);
            if (rounds < MOST_ROUNDS
                    && !trials.exhausted
                    && availability < entry.getKey().share() - 1e-12) {
                changed |= trials.fellShort(availability);
            }
        }
        return changed;
    }
}
