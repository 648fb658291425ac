package org.spanwise.design.internal.failures;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Service;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.model.Phrases;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.internal.failures.Availabilities;

/** Says in words why a service is less available than was asked, and which cuts it is not restored after. */
public final class Shortcomings {
    private static final int NAMED = 3;

    private final Scenario scenario;
    private final FailureModel failures;
    private final RiskGraph graph;

    public Shortcomings(Scenario scenario) {
        this.scenario = scenario;
        failures = new FailureModel(scenario, List.of());
        graph = new RiskGraph(scenario.topology());
    }

    /** Such as "Not restored after a cut of Alba – Brae: no route is left."; one sentence for each reason. */
    public static List<String> unrestored(DesignedService service) {
        return service.restorations().stream()
                .filter(each -> each.shortfall() != null)
                .collect(Collectors.groupingBy(
                        each -> Objects.requireNonNull(each.shortfall()), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(reason -> "Not restored after a cut of "
                        + Phrases.some(
                                reason.getValue(), NAMED, each -> each.cut().name()) + ": "
                        + reason.getKey().label() + ".")
                .toList();
    }

    /** Empty if it asks for no availability, or reaches it. */
    public Optional<String> missedAvailability(DesignedService service) {
        if (!service.missesAvailability()) {
            return Optional.empty();
        }
        double asked = service.service().askedAvailability().orElseThrow();
        String asks = Availabilities.formatAsked(asked);
        if (!service.isWhole()) {
            return Optional.of("It is not placed whole, so it misses " + asks + ".");
        }
        boolean open = service.service().demands().stream()
                .allMatch(demand -> demand.terms().leavesSchemeOpen());
        return Optional.of(
                (open ? "No scheme reaches " + asks + ". The best, " : "It misses " + asks + ". Its scheme, ")
                        + service.service().protection().label() + ", gives "
                        + Availabilities.format(service.availability()) + ": " + cause(service, asked) + ".");
    }

    private String cause(DesignedService service, double asked) {

        if (Math.pow(1 - failures.nodeDown(), 2) < asked) {
            return "its own two nodes are down for longer than that allows";
        }
        List<CableCut> unavoidable =
                failures
                        .cutsOf(service.carriers().stream()
                                .flatMap(carrier -> carrier.links().stream())
                                .toList())
                        .stream()
                        .mapToObj(failures.cuts()::get)
                        .filter(cut -> separates(cut, service.service()))
                        .toList();
        if (!unavoidable.isEmpty()) {
            return "no route avoids a cut of " + Phrases.some(unavoidable, NAMED, CableCut::name);
        }
        Protection scheme = service.service().protection();
        Optional<Restoration> failing = service.restorations().stream()
                .filter(each -> each.shortfall() != null && !scheme.hasSecondSet())
                .findFirst();
        if (failing.isPresent()) {
            return "after a cut of " + failing.get().cut().name() + ", "
                    + Objects.requireNonNull(failing.get().shortfall()).label();
        }
        if (scheme == Protection.NONE) {
            return "one failure on its route drops it";
        }
        if (!scheme.hasSecondSet()
                && failures.transceiversUp(2 * service.carriers().size()) < asked) {
            return "the failures of its transceivers are not restored";
        }
        return scheme.restores()
                ? "two failures can take all of its stored routes, and under three no restoration is counted"
                : "both of its routes can be down at once";
    }

    private boolean separates(CableCut cut, Service service) {

        BitSet links = new BitSet();
        cut.links().forEach(id -> links.set(scenario.topology().linkIndex(id)));
        return graph.shortest(service.from(), service.to(), links, graph::km).isEmpty();
    }
}
