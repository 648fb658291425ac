package org.spanwise.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.design.internal.failures.FailurePlan;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.design.internal.failures.RegeneratorPool;
import org.spanwise.design.internal.failures.Restoration;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Topology;
import org.spanwise.model.Transceiver;

/** Plays every single cut of a design by the rules written out plainly. It shares no code with the planner. */
record RestorationChecker(Scenario scenario, Design design, DesignChecker line) {
    record Pool(int node, Transceiver transceiver, String band) {}

    void check() {
        cuts().forEach(this::play);
        assertThat(design.pools().stream()
                        .collect(Collectors.toMap(
                                pool -> new Pool(pool.node(), pool.transceiver(), pool.band()),
                                RegeneratorPool::transceivers)))
                .isEqualTo(pools(9999));
    }

    /** Each link, with its spare pairs, and each duct. */
    private Set<Set<Integer>> cuts() {
        Map<Object, Set<Integer>> cuts = new HashMap<>();
        for (Link link : scenario.topology().links()) {
            if (link.inService()) {
                boolean paired = scenario.topology().links().stream()
                        .anyMatch(other -> other.cable().contains("spare pair")
                                && Set.of(other.from(), other.to()).equals(Set.of(link.from(), link.to())));
                cuts.computeIfAbsent(paired ? Set.of(link.from(), link.to()) : link.id(), key -> new HashSet<>())
                        .add(link.id());
                link.plant()
                        .ducts()
                        .forEach(duct -> cuts.computeIfAbsent(duct, key -> new HashSet<>())
                                .add(link.id()));
            }
        }
        return Set.copyOf(cuts.values());
    }

    private void play(Set<Integer> cut) {
        List<Carrier> moved = new ArrayList<>();
        double lostGbps = 0;
        for (DesignedService service : design.services()) {
            List<Restoration> planned = service.restorations().stream()
                    .filter(each -> Set.copyOf(each.cut().links()).equals(cut))
                    .toList();
            List<Carrier> hit = service.carriers().stream()
                    .filter(each -> each.closes() && !Collections.disjoint(each.links(), cut))
                    .toList();
            assertThat(planned).hasSize(service.service().protection().label().endsWith("R") && !hit.isEmpty() ? 1 : 0);
            List<Carrier> down = new ArrayList<>(hit);
            for (Restoration restoration : planned) {
                for (Restoration.Move move : restoration.moves()) {
                    Carrier own = service.carriers().get(move.carrier());
                    assertThat(down.remove(own))
                            .as("restores a carrier that is hit, once")
                            .isTrue();
                    checkRoute(service, own, move.detour(), cut);
                    checkSpectrum(own, move.detour(), moved);
                    moved.add(move.detour());
                }
                assertThat(restoration.shortfall() == null).isEqualTo(down.isEmpty());
                assertThat(restoration.shortfall() == Restoration.Shortfall.NO_ROUTE)
                        .isEqualTo(!isConnected(service.service(), cut));
            }
            lostGbps += lostGbps(service, down);
        }
        assertThat(Outage.singles(new FailurePlan(scenario, design)).stream()
                        .filter(each -> Set.copyOf(each.links()).equals(cut))
                        .findFirst()
                        .orElseThrow()
                        .lostGbps())
                .isCloseTo(lostGbps, within(1e-3));
    }

    static double lostGbps(DesignedService service, List<Carrier> down) {
        double best = 0;
        for (Carrier.Role role : Carrier.Role.values()) {
            double room = service.carriers(role).stream()
                    .filter(each -> each.closes() && !down.contains(each))
                    .mapToDouble(Carrier::gbps)
                    .sum();
            double circuits = service.carriers(role).stream()
                    .filter(down::contains)
                    .flatMap(each -> each.circuitsGbps().stream())
                    .mapToDouble(each -> each)
                    .sum();
            best = Math.max(best, Math.min(room, service.placedGbps() - circuits));
        }
        return service.placedGbps() - best;
    }

    private boolean isConnected(Service service, Set<Integer> cut) {
        Set<Integer> reached = new HashSet<>(Set.of(service.from()));
        for (int round = 0; round < scenario.topology().nodes().size(); round++) {
            scenario.topology().links().stream()
                    .filter(link -> link.inService()
                            && !cut.contains(link.id())
                            && (reached.contains(link.from()) || reached.contains(link.to())))
                    .forEach(link -> Stream.of(link.from(), link.to())
                            .filter(node -> !service.around().contains(node))
                            .forEach(reached::add));
        }
        return reached.contains(service.to());
    }

    private void checkRoute(DesignedService service, Carrier own, Carrier detour, Set<Integer> cut) {
        Topology topology = scenario.topology();
        List<Integer> nodes = new ArrayList<>(List.of(service.service().from()));
        double km = 0;
        for (Segment segment : detour.segments()) {
            assertThat(segment.from()).isEqualTo(nodes.get(nodes.size() - 1));
            assertThat(nodes.size() == 1 || topology.node(segment.from()).regenerators())
                    .isTrue();
            for (Link link :
                    segment.route().links().stream().map(topology::link).toList()) {
                int at = nodes.get(nodes.size() - 1);
                assertThat(link.inService() && !cut.contains(link.id()) && (link.from() == at || link.to() == at))
                        .isTrue();
                nodes.add(link.from() + link.to() - at);
                km += link.lengthKm();
            }
            assertThat(segment.mode().gbps()).isEqualTo(own.gbps());
            line.checkCloses(segment);
        }
        assertThat(nodes)
                .doesNotHaveDuplicates()
                .endsWith(service.service().to())
                .noneMatch(service.service().around()::contains);
        assertThat(km * 4.9e-3)
                .isLessThanOrEqualTo(
                        Objects.requireNonNullElse(service.service().maxLatencyMs(), 1e9) + 1e-6);
        assertThat(detour.segments().size() - 1.0)
                .isLessThanOrEqualTo(scenario.settings().get(Setting.MOST_REGENERATORS));
        checkEnd(own.segments().get(0), detour.segments().get(0));
        checkEnd(
                own.segments().get(own.segments().size() - 1),
                detour.segments().get(detour.segments().size() - 1));
        for (Carrier other : service.carriers()) {
            assertThat(other.role() == own.role()
                            || cuts().stream()
                                    .allMatch(each -> Collections.disjoint(each, other.links())
                                            || Collections.disjoint(each, detour.links())))
                    .as("apart from the surviving carriers")
                    .isTrue();
        }
    }

    private static void checkEnd(Segment own, Segment detour) {
        assertThat(detour.transceiver()).isEqualTo(own.transceiver());
        assertThat(detour.band().equals(own.band()) || !own.transceiver().note().contains("assumed"))
                .as("stays in its band")
                .isTrue();
    }

    private void checkSpectrum(Carrier own, Carrier detour, List<Carrier> moved) {
        List<Segment> others = Stream.concat(
                        moved.stream(),
                        design.services().stream()
                                .flatMap(each -> each.carriers().stream())
                                .filter(each -> !each.equals(own)))
                .flatMap(each -> each.segments().stream())
                .toList();
        for (Segment segment : detour.segments()) {
            DesignChecker.Slot slot =
                    DesignChecker.Slot.of(segment.centerThz(), segment.mode().slotGhz());
            assertThat(others.stream().noneMatch(other -> overlap(segment, other)))
                    .as("overlaps no carrier")
                    .isTrue();
            assertThat(scenario.brief().existing())
                    .noneMatch(other -> !Collections.disjoint(
                                    other.route().links(), segment.route().links())
                            && slot.overlaps(DesignChecker.Slot.of(other.centerThz(), other.widthGhz())));
        }
    }

    static boolean overlap(Segment one, Segment other) {
        return !Collections.disjoint(one.route().links(), other.route().links())
                && DesignChecker.Slot.of(one.centerThz(), one.mode().slotGhz())
                        .overlaps(DesignChecker.Slot.of(
                                other.centerThz(), other.mode().slotGhz()));
    }

    private Stream<Carrier> detours(int year, Predicate<Restoration> which) {
        return design.services().stream()
                .flatMap(service -> service.restorations().stream()
                        .filter(which)
                        .flatMap(each -> each.moves().stream())
                        .filter(move -> service.carriers().get(move.carrier()).year() <= year)
                        .map(Restoration.Move::detour));
    }

    Stream<Segment> segments(int year) {
        return detours(year, each -> true).flatMap(each -> each.segments().stream());
    }

    /** What the worst cut needs of each. */
    Map<Pool, Integer> pools(int year) {
        Map<Pool, Integer> sizes = new HashMap<>();
        for (Set<Integer> cut : cuts()) {
            Map<Pool, Integer> needs = new HashMap<>();
            detours(year, each -> Set.copyOf(each.cut().links()).equals(cut)).forEach(detour -> {
                for (int n = 1; n < detour.segments().size(); n++) {
                    int node = detour.segments().get(n).from();
                    detour.segments()
                            .subList(n - 1, n + 1)
                            .forEach(side ->
                                    needs.merge(new Pool(node, side.transceiver(), side.band()), 1, Integer::sum));
                }
            });
            needs.forEach((pool, need) -> sizes.merge(pool, need, Math::max));
        }
        return sizes;
    }
}
