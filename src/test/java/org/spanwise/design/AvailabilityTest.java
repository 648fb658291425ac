package org.spanwise.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.Networks;
import org.spanwise.design.internal.failures.FailureModel;
import org.spanwise.design.internal.failures.FailurePlan;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.design.internal.failures.Shortcomings;
import org.spanwise.design.internal.failures.StoredRoute;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Protection;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.model.internal.failures.Schemes;
import org.spanwise.study.internal.design.Changes;
import org.spanwise.work.Job;

class AvailabilityTest {
    private static final Offset<Double> EXACT = within(1e-12);

    /** Of so many km at the usual figures, by hand. */
    private static double up(double km) {
        return 1 / (1 + 2 * km / 1000 * 24 / 8760);
    }

    private static double either(double one, double other) {
        return 1 - (1 - one) * (1 - other);
    }

    private static Scenario network(String... links) {
        return Networks.withChannels(Networks.scenario(links), 8);
    }

    private static Scenario edited(Scenario scenario, UnaryOperator<OutsidePlant> change, int... links) {
        Topology topology = scenario.topology();
        for (int id : links) {
            topology = topology.withLink(
                    topology.link(id).withPlant(change.apply(topology.link(id).plant())));
        }
        return scenario.withTopology(topology);
    }

    private static Scenario inDuct(Scenario scenario, String duct, int... links) {
        return edited(
                scenario,
                plant -> plant.withDucts(
                        Stream.concat(plant.ducts().stream(), Stream.of(duct)).toList()),
                links);
    }

    private static DesignedService service(Scenario scenario, String demand) {
        return Designs.of(Designs.withDemands(scenario, demand)).services().get(0);
    }

    @Test
    void aThousandKmAreUpAsNet2PlanHasIt() {
        DesignedService service = service(network("AB 1000"), "AB 100");

        assertThat(service.availability()).isCloseTo(0.99455, within(5e-6));
        assertThat(service.downMinutesPerYear()).isCloseTo(2864.3, within(0.05));
    }

    @Test
    void linksInSeriesMultiply() {
        assertThat(service(network("AB 300", "BC 500"), "AC 100").availability())
                .isCloseTo(up(300) * up(500), EXACT);
    }

    @Test
    void twoRoutesInParallelAreDownOnlyTogether() {
        assertThat(service(network("AB 300", "BC 200", "AC 400"), "AC 100 1+1").availability())
                .isCloseTo(either(up(300) * up(200), up(400)), EXACT);
    }

    @Test
    void aDuctThatTwoLinksOfARouteShareCountsOnce() {
        Scenario ducted = inDuct(network("AB 300", "BC 80"), "River", 0, 1);
        Scenario given = edited(ducted, plant -> plant.withCuts(plant.cuts().withDuctKm("river", 30.0)), 0, 1);

        assertThat(service(ducted, "AC 100").availability()).isCloseTo(up(80) * up(220), EXACT);
        assertThat(service(given, "AC 100").availability()).isCloseTo(up(30) * up(270) * up(50), EXACT);
    }

    @Test
    void ductsThatAddUpToMoreThanTheirLinkAreScaledDown() {
        Scenario ducted = inDuct(inDuct(network("AB 100", "BC 90", "AD 60"), "River", 0, 1), "Road", 0, 2);

        assertThat(FailureModel.ductLengthsKm(ducted.topology()))
                .hasEntrySatisfying("River", km -> assertThat(km).isCloseTo(60, EXACT))
                .hasEntrySatisfying("Road", km -> assertThat(km).isCloseTo(40, EXACT));
        assertThat(service(ducted, "AC 100").availability()).isCloseTo(up(60) * up(40) * up(30), EXACT);
    }

    @Test
    void aLinkMayHaveItsOwnFigures() {
        Scenario own = edited(
                network("AB 300", "BC 500"),
                plant -> plant.withCuts(plant.cuts().withFigures(3.0, 8.0)),
                0);

        assertThat(service(own, "AC 100").availability()).isCloseTo(up(500) / (1 + 3 * 8 / 8760.0), EXACT);
    }

    @Test
    void equipmentFailsOnceItHasFiguresAndSharedNodesCountOnce() {
        Scenario plain = network("AB 80", "BC 80", "AC 160");
        Scenario failing = plain.withSettings(plain.settings()
                .with(Setting.NODE_FAILURES, 0.5)
                .with(Setting.AMPLIFIER_FAILURES, 0.2)
                .with(Setting.TRANSCEIVER_FAILURES, 0.1));
        DoubleUnaryOperator unit = perYear -> 1 / (1 + perYear * 12 / 8760);
        double equipment = Math.pow(unit.applyAsDouble(0.2), 4) * Math.pow(unit.applyAsDouble(0.1), 2);

        assertThat(service(failing, "AC 100 1+1").availability())
                .isCloseTo(
                        Math.pow(unit.applyAsDouble(0.5), 2)
                                * either(up(160) * equipment, up(80) * up(80) * unit.applyAsDouble(0.5) * equipment),
                        EXACT);
    }

    @Test
    void onARingRestorationIsDownOnlyWithBothWaysCut() {
        assertThat(service(network("AB 300", "BC 200", "AC 400"), "AC 100 1+R").availability())
                .isCloseTo(either(up(300) * up(200), up(400)), EXACT);
    }

    @Test
    void underThreeCutsOnlyAWholeRouteCounts() {
        double ring = either(up(300) * up(200), up(400));
        double workingAndBothSpursCut = (1 - up(400)) * up(300) * up(200) * (1 - up(900)) * (1 - up(700));

        assertThat(service(network("AB 300", "BC 200", "AC 400", "CD 900", "DE 700"), "AC 100 1+R")
                        .availability())
                .isCloseTo(ring - workingAndBothSpursCut, EXACT);
    }

    @Test
    void protectionWithRestorationSurvivesAnyTwoOfThreeRoutes() {
        assertThat(service(network("AB 300", "AB 400", "AB 500"), "AB 100 1+1+R")
                        .availability())
                .isCloseTo(1 - (1 - up(300)) * (1 - up(400)) * (1 - up(500)), EXACT);
    }

    /** The two services are never hit together by one cut, so their detours share the one slot of E – F. */
    @Test
    void aContestedSlotGoesToTheLargerService() {
        Scenario ladder = Networks.scenario("AB 80", "CD 80", "AE 40", "CE 40", "EF 40", "FB 40", "FD 40");
        Scenario scenario = Designs.withDemands(Networks.withChannels(ladder, 1), "AB 100 1+R", "CD 50 1+R");
        Design design = Designs.of(scenario);

        Outage both = Outage.worstDoubles(new FailurePlan(scenario, design), 50, Job.unwatched()).stream()
                .filter(each -> each.links().equals(List.of(0, 1)))
                .findFirst()
                .orElseThrow();

        assertThat(both.lostGbps()).isEqualTo(50);
        assertThat(both.restored()).isEqualTo(1);
    }

    @Test
    void aDemandGetsTheCheapestSchemeThatReachesItsAvailability() {
        Scenario three = network("AB 300", "AB 400", "AB 500");
        Scenario failing = three.withSettings(three.settings().with(Setting.TRANSCEIVER_FAILURES, 0.2));

        assertThat(asking(three, 99.5).service().protection()).isEqualTo(Protection.NONE);
        assertThat(asking(three, 99.99).service().protection()).isEqualTo(Protection.RESTORED);
        assertThat(asking(failing, 99.99).service().protection()).isEqualTo(Protection.ONE_PLUS_ONE);
        assertThat(asking(three, 99.9999).service().protection()).isEqualTo(Protection.ONE_PLUS_ONE_RESTORED);
    }

    @Test
    void oneThatNoSchemeSatisfiesIsPlacedWithTheBestAndTheReason() {
        Scenario spur = network("AB 300", "AB 400", "BC 200");
        Scenario asked = Schemes.asking(Designs.withDemands(spur, "AC 100"), 99.99);
        DesignedService service = Designs.of(asked).services().get(0);

        assertThat(service.status()).isEqualTo("placed");
        assertThat(service.availability()).isCloseTo(either(up(300), up(400)) * up(200), EXACT);
        assertThat(new Shortcomings(asked).missedAvailability(service))
                .contains("No scheme reaches 99.99%. The best, 1+R, gives 99.89%: no route avoids a cut of B – C.");
    }

    @Test
    void anAcceptedSchemeStaysUntilMovesAreAllowed() {
        Scenario strict = Schemes.asking(Designs.withDemands(network("AB 300", "AB 400", "AB 500"), "AB 100"), 99.9999);
        AcceptedDesign accepted = Changes.accepting(Designs.of(strict));
        Scenario eased = Schemes.asking(strict, 99.99);

        assertThat(Stream.of(accepted, accepted.withMayMove(true))
                        .map(each -> Designs.of(eased.withBrief(eased.brief().withAccepted(each)))
                                .services()
                                .get(0)
                                .service()
                                .protection()))
                .containsExactly(Protection.ONE_PLUS_ONE_RESTORED, Protection.RESTORED);
    }

    private static DesignedService asking(Scenario network, double percent) {
        DesignedService service = Designs.of(Schemes.asking(Designs.withDemands(network, "AB 100"), percent))
                .services()
                .get(0);
        assertThat(service.availability()).isGreaterThanOrEqualTo(percent / 100);
        return service;
    }

    /** Cuts are made so frequent that three at once are common. The draws know only the rules, and the design's routes. */
    @ParameterizedTest
    @ValueSource(strings = {"none", "1+1", "1+R", "1+1+R"})
    void aMonteCarloRunAgrees(String scheme) {
        Scenario mesh = inDuct(
                Networks.withChannels(
                        Networks.scenario("AB 300", "BC 200", "CD 400", "DA 350", "AC 500", "BE 250", "ED 300"), 6),
                "River",
                1,
                5);
        Scenario scenario = Designs.withDemands(
                mesh.withSettings(mesh.settings().with(Setting.CUTS_PER_1000_KM, 80)),
                "AC 900 " + scheme,
                "BD 300 " + scheme,
                "EC 200 " + scheme);
        Design design = Designs.of(scenario);
        Map<Set<Integer>, Double> ownKm = Map.of(
                Set.of(0),
                300.0,
                Set.of(2),
                400.0,
                Set.of(3),
                350.0,
                Set.of(4),
                500.0,
                Set.of(5),
                50.0,
                Set.of(6),
                300.0,
                Set.of(1, 5),
                200.0);
        List<Set<Integer>> elements = ownKm.keySet().stream()
                .sorted(Comparator.comparing(each -> new TreeSet<>(each).toString()))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        int draws = 200_000;
        Map<List<Set<Integer>>, Integer> states = new HashMap<>();
        for (int draw = 0; draw < draws; draw++) {
            states.merge(
                    elements.stream()
                            .filter(each -> random.nextDouble() > up(40 * ownKm.get(each)))
                            .toList(),
                    1,
                    Integer::sum);
        }
        double[] upShares = new double[design.services().size()];
        states.forEach((failed, count) ->
                whoIsUp(design, failed).forEach(service -> upShares[service] += count / (double) draws));

        for (int n = 0; n < upShares.length; n++) {
            double availability = design.services().get(n).availability();
            assertThat(availability)
                    .isBetween(0.5, 0.9999)
                    .isCloseTo(upShares[n], within(4 * Math.sqrt(availability * (1 - availability) / draws)));
        }
    }

    /** The services are listed in their order of precedence, and none needs a regenerator. */
    private static List<Integer> whoIsUp(Design design, List<Set<Integer>> failed) {
        Set<Integer> cut = failed.stream().flatMap(Set::stream).collect(Collectors.toSet());
        List<List<Carrier>> down = design.services().stream()
                .<List<Carrier>>map(each -> new ArrayList<>(each.carriers().stream()
                        .filter(carrier -> !Collections.disjoint(carrier.links(), cut))
                        .toList()))
                .toList();
        List<Segment> taken = new ArrayList<>();
        for (boolean planned : failed.size() > 2 ? List.<Boolean>of() : List.of(true, false)) {
            for (int n = 0; n < down.size(); n++) {
                DesignedService service = design.services().get(n);
                for (StoredRoute route : StoredRoute.of(service)) {
                    if (planned == route.cuts().stream().anyMatch(each -> failed.contains(Set.copyOf(each.links())))
                            && RestorationChecker.lostGbps(service, down.get(n)) > 0
                            && Collections.disjoint(route.detour().links(), cut)
                            && route.detour().segments().stream()
                                    .allMatch(segment -> taken.stream()
                                            .noneMatch(other -> RestorationChecker.overlap(segment, other)))
                            && down.get(n).remove(route.carrier())) {
                        taken.addAll(route.detour().segments());
                    }
                }
            }
        }
        return IntStream.range(0, down.size())
                .filter(n -> RestorationChecker.lostGbps(design.services().get(n), down.get(n)) == 0)
                .boxed()
                .toList();
    }
}
