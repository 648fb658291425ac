package org.spanwise.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.spanwise.model.Band;
import org.spanwise.model.Catalog;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.FiberType;
import org.spanwise.model.ForcedRoute;
import org.spanwise.model.Link;
import org.spanwise.model.LitChannel;
import org.spanwise.model.LockedCarrier;
import org.spanwise.model.Price;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.internal.live.Readings;
import org.spanwise.network.NoiseBudget;
import org.spanwise.network.PathQuality;
import org.spanwise.network.Route;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

/** Checks a design against the rules written out plainly. It reads only the result, and shares no code with the designer. */
public final class DesignChecker {
    private static final int MOST_HOPS = 8;

    record Slot(double lowThz, double highThz) {
        static Slot of(double centerThz, double widthGhz) {
            return new Slot(centerThz - widthGhz / 2000, centerThz + widthGhz / 2000);
        }

        boolean overlaps(Slot other) {
            return other.lowThz < highThz - 1e-9 && lowThz < other.highThz - 1e-9;
        }
    }

    private final Scenario scenario;
    private final Topology topology;
    private final Settings settings;
    private final PathQuality quality;
    private final DemandChecker demands;
    private final RuleChecker rules;
    final ChanceChecker chances;
    private final Map<Integer, List<Slot>> slots = new HashMap<>();

    public DesignChecker(Scenario scenario, Strategy strategy) {
        this.scenario = scenario;
        topology = scenario.topology();
        settings = scenario.settings();
        quality = new PathQuality(
                settings,
                new Studies()
                        .power(scenario, List.of(strategy), Job.unwatched())
                        .results()
                        .get(0)
                        .links());
        demands = new DemandChecker(scenario);
        chances = new ChanceChecker(settings, quality, this);
        rules = new RuleChecker(scenario, this);
    }

    public static void check(Scenario scenario, Design design) {
        new DesignChecker(scenario, design.strategy()).check(design);
    }

    private void check(Design design) {
        Set<List<Object>> free = new HashSet<>();
        for (LitChannel channel : scenario.brief().existing()) {
            take(channel.route().links(), channel.centerThz(), channel.widthGhz());
            channel.route()
                    .links()
                    .forEach(link -> free.add(List.of(
                            link, band(channel.centerThz(), channel.widthGhz()).name())));
        }
        design.services().forEach(this::check);
        new RestorationChecker(scenario, design, this).check();
        rules.checkKept(design);
        assertThat(design.basis().bound())
                .as("bound on the cost")
                .isLessThanOrEqualTo(design.cost() * (1 + 1e-12) + 1e-9);
        assertThat(design.services().stream().flatMap(each -> each.service().demands().stream()))
                .containsExactlyInAnyOrderElementsOf(scenario.demands());
        for (LockedCarrier locked : scenario.brief().locked()) {
            assertThat(design.services().stream().flatMap(each -> each.carriers().stream()))
                    .anyMatch(carrier -> isAsLocked(carrier, locked));
        }
        for (Design.Year year : design.years()) {
            new BillChecker(scenario, design, this).check(year.year(), free);
            double offered = 0;
            double placed = 0;
            // A service of circuits that has outgrown its carriers may leave room on them.
            double unsure = 0;
            for (DesignedService each : design.services()) {
                offered += demands.gbps(each, design, year.year());
                double most =
                        Math.min(demands.gbps(each, design, year.year()), DemandChecker.capacity(each, year.year()));
                placed += most;
                unsure += DemandChecker.hasCircuits(each) && each.obstacle() != null ? most : 0;
                demands.checkCircuits(each, design, year.year());
            }
            assertThat(year.offeredGbps()).isCloseTo(offered, within(1e-3));
            assertThat(year.placedGbps()).isBetween(placed - unsure - 1e-3, placed + 1e-3);
        }
        design.services().stream()
                .filter(each -> !DemandChecker.hasCircuits(each))
                .forEach(each -> assertThat(each.obstacle() == null)
                        .isEqualTo(DemandChecker.capacity(each, 9999) >= each.gbps() - 1e-6));
        design.services().forEach(each -> assertThat(each.bound()).as("bound").isLessThanOrEqualTo(each.cost() + 1e-9));
    }

    static boolean isInPlace(Carrier carrier, LockedCarrier locked) {
        return (carrier.role() == Carrier.Role.PROTECTION) == locked.protecting()
                && carrier.segments().stream()
                        .map(each -> List.of(
                                Set.copyOf(each.route().links()), each.mode().name(), each.centerThz()))
                        .collect(Collectors.toSet())
                        .equals(locked.segments().stream()
                                .map(each -> List.of(Set.copyOf(each.route().links()), each.mode(), each.centerThz()))
                                .collect(Collectors.toSet()));
    }

    private void check(DesignedService each) {
        Service service = each.service();
        List<Set<String>> risks = List.of(new HashSet<>(), new HashSet<>());
        List<Set<Integer>> passed = List.of(new HashSet<>(), new HashSet<>());
        for (Carrier carrier : each.carriers()) {
            List<Integer> nodes = new ArrayList<>(List.of(service.from()));
            double km = 0;
            for (Segment segment : carrier.segments()) {
                assertThat(nodes.size() == 1
                                || topology.node(nodes.get(nodes.size() - 1)).regenerators())
                        .isTrue();
                int start = nodes.size() - 1;
                for (int id : segment.route().links()) {
                    Link link = topology.link(id);
                    int at = nodes.get(nodes.size() - 1);
                    assertThat(link.inService() && (link.from() == at || link.to() == at))
                            .isTrue();
                    nodes.add(link.from() + link.to() - at);
                    km += link.lengthKm();
                    risks.get(carrier.role().ordinal()).add("link " + id);
                    link.plant()
                            .ducts()
                            .forEach(duct -> risks.get(carrier.role().ordinal()).add("duct " + duct));
                }
                assertThat(segment.route().nodes()).isEqualTo(nodes.subList(start, nodes.size()));
                assertThat(segment.mode().gbps()).isEqualTo(carrier.gbps());
                checkCloses(segment);
                take(
                        segment.route().links(),
                        segment.centerThz(),
                        segment.mode().slotGhz());
            }
            assertThat(nodes).doesNotHaveDuplicates().endsWith(service.to());
            rules.checkRules(service, carrier, km);
            assertThat(carrier.latencyMs())
                    .isCloseTo(km * 4.9e-3, within(1e-6))
                    .isLessThanOrEqualTo(service.maxLatencyMs() == null ? 1e9 : service.maxLatencyMs() + 1e-6);
            for (ForcedRoute rule : scenario.brief().rules()) {
                if (Set.of(rule.from(), rule.to()).equals(Set.of(service.from(), service.to()))
                        && (!rule.through() || carrier.role() == Carrier.Role.WORKING)) {
                    assertThat(nodes.contains(rule.node())).isEqualTo(rule.through());
                }
            }
            passed.get(carrier.role().ordinal()).addAll(nodes.subList(1, nodes.size() - 1));
        }
        Set<Integer> shared = new HashSet<>(passed.get(0));
        shared.retainAll(passed.get(1));
        assertThat(each.sharedNodes()).containsExactlyInAnyOrderElementsOf(shared);
        if (!shared.isEmpty()
                && !rules.hasRules()
                && chances.confidence() == 0.5
                && each.carriers().stream().noneMatch(Carrier::locked)) {
            assertThat(hasNodeDisjointRoutes(service))
                    .as("nodes %s are shared, though routes avoid that", shared)
                    .isFalse();
        }
        assertThat(Collections.disjoint(risks.get(0), risks.get(1)))
                .as("disjoint %s", risks)
                .isTrue();
    }

    /** By trying all pairs of routes that surely carry it: every node regenerates, and one mode closes well on every link. */
    private boolean hasNodeDisjointRoutes(Service service) {
        TransceiverMode sturdiest = settings.equipment().catalog().transceivers().stream()
                .flatMap(type -> type.modes().stream())
                .min(Comparator.comparingDouble(TransceiverMode::requiredOsnrDb))
                .orElseThrow();
        double thz = settings.channels().frequencyThz(settings.channels().size() - 1);
        List<Link> usable = topology.links().stream()
                .filter(link -> link.inService() && marginDb(Route.of(link), sturdiest, thz) > 1)
                .toList();
        List<Set<String>> routes = new ArrayList<>();
        walk(service, usable, List.of(service.from()), Set.of(), 0, routes);
        return routes.stream()
                .filter(working -> service.through().stream().allMatch(node -> working.contains("node " + node)))
                .anyMatch(working -> routes.stream().anyMatch(other -> Collections.disjoint(working, other)));
    }

    private void walk(
            Service service,
            List<Link> usable,
            List<Integer> nodes,
            Set<String> risks,
            double km,
            List<Set<String>> routes) {
        int at = nodes.get(nodes.size() - 1);
        for (Link link : usable) {
            int next = link.from() + link.to() - at;
            if ((link.from() != at && link.to() != at)
                    || nodes.contains(next)
                    || service.around().contains(next)
                    || (service.maxLatencyMs() != null && (km + link.lengthKm()) * 4.9e-3 > service.maxLatencyMs())) {
                continue;
            }
            Set<String> more = new HashSet<>(risks);
            more.add("link " + link.id());
            link.plant().ducts().forEach(duct -> more.add("duct " + duct));
            if (next == service.to()) {
                routes.add(more);
            } else if (topology.node(next).regenerators() && nodes.size() < MOST_HOPS) {
                more.add("node " + next);
                walk(
                        service,
                        usable,
                        Stream.concat(nodes.stream(), Stream.of(next)).toList(),
                        more,
                        km + link.lengthKm(),
                        routes);
            }
        }
    }

    void checkCloses(Segment segment) {
        double steps = (segment.centerThz() - 193.1) / 0.00625;
        assertThat(steps).isCloseTo(Math.rint(steps), within(1e-6));
        assertThat(band(segment.centerThz(), segment.mode().slotGhz()))
                .matches(band -> band.on() && band.name().equals(segment.band()));
        assertThat(segment.transceiver().range().contains(segment.centerThz())).isTrue();

        double marginDb = marginDb(segment.route(), segment.mode(), segment.centerThz());
        assertThat(segment.marginDb()).isCloseTo(marginDb, within(1e-6));
        assertThat(marginDb).isGreaterThanOrEqualTo(-1e-9);
        if (!Readings.calibrates(scenario)) {
            assertThat(segment.sigmaDb())
                    .isCloseTo(chances.sigmaDb(segment.route(), segment.mode(), segment.centerThz()), within(1e-3));
        }
        assertThat(segment.chance())
                .isCloseTo(new NormalDistribution().cumulativeProbability(marginDb / segment.sigmaDb()), within(1e-6));
        assertThat(segment.chance()).isGreaterThanOrEqualTo(chances.confidence() - 1e-9);
    }

    Band band(double centerThz, double widthGhz) {
        return settings.bands().stream()
                .filter(band -> centerThz - widthGhz / 2000 > band.lowerEdgeThz() - 1e-9
                        && centerThz + widthGhz / 2000 < band.upperEdgeThz() + 1e-9)
                .findFirst()
                .orElseThrow();
    }

    private void take(List<Integer> links, double centerThz, double widthGhz) {
        Slot slot = Slot.of(centerThz, widthGhz);
        for (int link : links) {
            List<Slot> taken = slots.computeIfAbsent(link, id -> new ArrayList<>());
            assertThat(taken.stream().noneMatch(slot::overlaps))
                    .as("free %s", slot)
                    .isTrue();
            taken.add(slot);
        }
    }

    private static boolean isAsLocked(Carrier carrier, LockedCarrier locked) {
        return carrier.year() == locked.year() && isInPlace(carrier, locked);
    }

    /** At the worst comb channel that the slot overlaps. */
    double marginDb(Route route, TransceiverMode mode, double centerThz) {
        ChannelPlan plan = settings.channels();
        return IntStream.range(0, plan.size())
                .filter(i -> Math.abs(plan.frequencyThz(i) - centerThz) * 2000 < plan.slotGhz() + mode.slotGhz() - 1e-6)
                .mapToDouble(i -> marginDb(route, mode, i, plan.frequencyThz(i)))
                .min()
                .orElseThrow();
    }

    double marginDb(Route route, TransceiverMode mode, int channel, double thz) {
        double noise = quality.budget(route, channel).hops().stream()
                .mapToDouble(NoiseBudget.Hop::ratio)
                .sum();
        double osnrDb = -10
                * Math.log10(noise * 12.5 / mode.symbolRateGbd()
                        + Math.pow(10, -mode.txOsnrDb() / 10)
                        + Math.pow(10, -settings.get(Setting.ADD_DROP_OSNR_DB) / 10));
        double psPerNm = 0;
        double pmdSquared = 0;
        for (int id : route.links()) {
            Link link = topology.link(id);
            FiberType fiber = settings.fiber(link.fiber() == null ? settings.defaultFiber() : link.fiber());
            psPerNm += 2
                    * Math.PI
                    * thz
                    * thz
                    / 299_792.458
                    * Math.abs(fiber.dispersion().beta2Ps2PerKmAt(thz))
                    * link.lengthKm();
            Double measuredPs = link.plant().pair().pmdPs();
            pmdSquared += measuredPs != null
                    ? measuredPs * measuredPs
                    : fiber.pmdPsPerSqrtKm() * fiber.pmdPsPerSqrtKm() * link.lengthKm();
        }
        return osnrDb
                - mode.requiredOsnrDb()
                - settings.get(Setting.AGING_MARGIN_DB)
                - settings.get(Setting.FILTERING_DB) * (route.links().size() - 1)
                - 0.5 * settings.get(Setting.PDL_DB) * Math.sqrt(route.nodes().size())
                - mode.penaltyDb(psPerNm, Math.sqrt(pmdSquared));
    }

    /** Of a band's amplifiers on a link, in both directions, with the constant noise figure. */
    List<Price> amplifiers(int linkId, String band) {
        int count = 2
                * (scenario.spans(topology.link(linkId)).size() + (settings.get(Setting.BOOSTER_GAIN_DB) > 0 ? 1 : 0));
        return Collections.nCopies(
                scenario.brief().amplifiersExist() ? 0 : count,
                settings.equipment().catalog().price(Catalog.Item.valueOf("CONSTANT_" + band)));
    }
}
