package org.spanwise.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.design.internal.reach.Margins;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.routing.DisjointRoutes;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.design.internal.state.Services;
import org.spanwise.io.Preset;
import org.spanwise.model.Band;
import org.spanwise.model.Catalog;
import org.spanwise.model.Curve;
import org.spanwise.model.Demand;
import org.spanwise.model.DemandTerms;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.ForcedRoute;
import org.spanwise.model.FrequencyRange;
import org.spanwise.model.Itinerary;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Price;
import org.spanwise.model.Protection;
import org.spanwise.model.Pumps;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.Transceiver;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.internal.design.AllowedModes;
import org.spanwise.network.Pair;
import org.spanwise.network.Route;
import org.spanwise.network.Router;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

class DesignerTest {
    private static Scenario small(String demand, String... links) {
        return Designs.withDemands(Networks.withChannels(Networks.scenario(links), 8), demand);
    }

    private static DesignedService only(Scenario scenario) {
        return Designs.of(scenario).services().get(0);
    }

    private static List<String> routes(Scenario scenario) {
        return only(scenario).carriers().stream()
                .map(carrier ->
                        carrier.lock().route().label(scenario.topology()).replace(" – ", ""))
                .toList();
    }

    private static Scenario inDuct(Scenario scenario, int... links) {
        Topology topology = scenario.topology();
        for (int id : links) {
            topology = topology.withLink(
                    topology.link(id).withPlant(topology.link(id).plant().withDucts("River")));
        }
        return scenario.withTopology(topology);
    }

    @Test
    void holdsTheReferenceMarginsAndCosts() throws IOException {
        JsonNode reference = new ObjectMapper()
                .readTree(getClass().getResourceAsStream("/org/spanwise/reference/design.json"))
                .get(0);
        Scenario field = Designs.underField(Preset.US.load().active());
        Topology us = field.topology();
        List<Demand> demands = new ArrayList<>();
        reference
                .get("demands")
                .forEach(each -> demands.add(new Demand(
                        us.nodeNamed(each.get("from").asText()).id(),
                        us.nodeNamed(each.get("to").asText()).id(),
                        each.get("gbps").asDouble(),
                        new DemandTerms(
                                "", Protection.parse(each.get("protection").asText()), null, 0))));
        Scenario scenario = field.withSettings(field.settings().withOnly(List.of("C")))
                .withDemands(demands)
                .withBrief(DesignBrief.NONE.withAmplifiersExist(true));
        Design design = Designs.of(scenario);
        assertThat(design.unplaced()).isEmpty();
        for (int n = 0; n < demands.size(); n++) {
            assertThat(design.services().get(n).cost())
                    .isLessThanOrEqualTo(reference
                                    .get("demands")
                                    .get(n)
                                    .get("transceiverCostAtMost")
                                    .asDouble()
                            + 1e-9);
        }
        ReachModel model = new ReachModel(scenario.settings(), AllowedModes.ALL, new RiskGraph(us), design.powers());
        for (JsonNode each : reference.get("margins")) {
            JsonNode nodes = each.get("nodes");
            Route route = new Router(us)
                    .routes(
                            new Pair(
                                    us.nodeNamed(nodes.get(0).asText()).id(),
                                    us.nodeNamed(nodes.get(nodes.size() - 1).asText())
                                            .id()),
                            1)
                    .get(0);
            assertThat(route.nodes()).hasSize(nodes.size());
            Margins.Stretch stretch =
                    model.margins().along(route).stretch(0, route.links().size());
            for (Mode mode : model.modes()) {
                JsonNode expected = each.get("marginDb").get(mode.mode().name());
                assertThat(stretch.marginDb(mode, each.get("channel").asInt()))
                        .isCloseTo(expected.isNull() ? Double.NEGATIVE_INFINITY : expected.asDouble(), within(0.15));
            }
        }
    }

    @Test
    void findsBothRoutesWhereTheShortestBlocksEverySecond() {
        Scenario trap = small("AD 100 1+1", "AB 80", "BC 80", "CD 80", "AC 400", "BD 480");
        assertThat(routes(trap)).containsExactly("ACD", "ABD");
        RiskGraph graph = new RiskGraph(trap.topology());
        DisjointRoutes disjoint = new DisjointRoutes(graph, Services.of(trap).get(0), new BitSet(), true, 1e9);
        assertThat(disjoint.partner(
                        graph.shortest(0, 3, new BitSet(), graph::km).orElseThrow(), false))
                .isEmpty();
        assertThat(disjoint.find().orElseThrow())
                .matches(pair -> pair.working().lengthKm() + pair.protection().lengthKm() == 1040);
    }

    @Test
    void findsAPairWheneverOneExists() {
        SplittableRandom random = new SplittableRandom(5);
        for (int n = 0; n < 300; n++) {
            Scenario plain = Designs.withDemands(Networks.random(random), "AB 100 1+1");
            Topology topology = plain.topology()
                    .withLinks(plain.topology().links().stream()
                            .limit(11)
                            .map(link -> link.withPlant(
                                    link.plant().withDucts(random.nextBoolean() ? "d" + random.nextInt(3) : "")))
                            .toList());
            RiskGraph graph = new RiskGraph(topology);
            boolean nodes = random.nextBoolean();
            double maxKm = random.nextInt(800, 4000);
            List<BitSet> all = new Router(topology)
                    .routes(new Pair(0, 1), 500).stream()
                            .filter(route -> route.lengthKm() <= maxKm)
                            .map(route -> graph.risks(route, nodes))
                            .toList();
            assertThat(new DisjointRoutes(graph, Services.of(plain).get(0), new BitSet(), nodes, maxKm)
                            .find()
                            .isPresent())
                    .isEqualTo(all.stream().anyMatch(one -> all.stream().anyMatch(other -> !one.intersects(other))));
        }
    }

    @Test
    void keepsProtectionOutOfASharedDuct() {
        Scenario scenario = small("AB 100 1+1", "AB 80", "AC 80", "CB 80", "AD 400", "DB 400");
        assertThat(routes(scenario)).containsExactly("AB", "ACB");
        Scenario ducted = inDuct(scenario, 0, 1);
        assertThat(routes(ducted)).containsExactly("AB", "ADB");
        assertThat(Cut.all(Designs.of(ducted), ducted.topology()))
                .allMatch(cut -> cut.dropped().isEmpty())
                .anyMatch(cut -> cut.duct() && cut.saved() == 1);
        Obstacle obstacle = only(inDuct(scenario, 0, 1, 3)).obstacle();
        assertThat(obstacle.status()).isEqualTo("no disjoint route");
        assertThat(obstacle.help()).contains("the duct River");
    }

    @Test
    void sharesANodeOnlyWhereItMust() {
        assertThat(only(small("AC 100 1+1", "AB 80", "AB 90", "BC 80", "BC 90")).sharedNodes())
                .containsExactly(1);
        assertThat(only(small("AC 100 1+1", "AB 80", "AB 90", "BC 80", "BC 90", "AC 900"))
                        .sharedNodes())
                .isEmpty();
    }

    @Test
    void saysWhyAServiceIsNotPlaced() {
        assertThat(only(small("AD 100", "AB 80", "CD 80")).status()).isEqualTo("no route");
        assertThat(only(small("AC 100 none 0.5", "AB 80", "BC 80")).obstacle().help())
                .contains("0.79 ms");
        assertThat(only(small("AB 100 1+1 0.5", "AB 80", "AB 800")).status()).isEqualTo("over the latency limit");
        assertThat(only(small("AC 100 1+1", "AB 80", "AB 80", "BC 80"))
                        .obstacle()
                        .help())
                .contains("the link B – C");
        assertThat(only(Networks.withDeadLink(small("AC 100", "AB 80", "BC 80"), 1))
                        .status())
                .isEqualTo("no mode closes on B – C");
        assertThat(only(small("AB 1e12", "AB 80")).status()).isEqualTo("no spectrum on A – B");
        Scenario far = small("AC 100", "AB 4000", "BC 4000");
        assertThat(only(far).regenerators()).isOne();
        Topology banned = far.topology()
                .withNodes(far.topology().nodes().stream()
                        .map(node -> node.withRegenerators(false))
                        .toList());
        assertThat(only(far.withTopology(banned)).obstacle().help()).isEqualTo("Allow regenerators at B.");
    }

    @Test
    void splitsAServiceThatNoOneRouteHolds() {
        assertThat(routes(small("AB 4800", "AB 80", "AC 80", "CB 80"))).contains("AB", "ACB");
    }

    @Test
    void aTransceiverStaysWithinItsTuningRange() {
        Scenario scenario = small("AB 300", "AB 80");
        Transceiver narrow = new Transceiver(
                "Narrow",
                new FrequencyRange(192.2, 192.3),
                List.of(new TransceiverMode("100G", 100, 32, 50, 12, 34, Curve.NONE, Curve.NONE)),
                new Price(1, 10),
                "");
        Settings settings = scenario.settings();
        Scenario tuned = scenario.withSettings(settings.withEquipment(
                settings.equipment().withCatalog(Catalog.BUILT_IN.withTransceivers(List.of(narrow)))));
        assertThat(Designs.of(tuned).segments().map(Segment::centerThz))
                .containsExactlyInAnyOrder(192.2, 192.25, 192.3);
        assertThat(only(Designs.withDemands(tuned, "AB 400")).status()).isEqualTo("no spectrum on A – B");
    }

    @Test
    void theShorterRouteWorksEvenWhereItCostsMore() {
        Scenario scenario = small("AB 100 1+1", "AB 400", "AC 300", "CB 300");
        List<LitChannel> lit = List.of(new LitChannel("", new Itinerary(List.of(0, 2, 1), List.of(1, 2)), 192.3, 50));
        assertThat(routes(scenario.withBrief(DesignBrief.NONE.withExisting(lit))))
                .containsExactly("AB", "ACB");
    }

    @Test
    void aCarrierWithMarginToSpareLeavesTheQuietEndOfItsBandFree() {
        Scenario scenario = Designs.withDemands(Networks.scenario("AB 240"), "AB 100");
        scenario = scenario.withSettings(scenario.settings().withOnly(List.of("S")));
        Segment segment = Designs.of(scenario).segments().findFirst().orElseThrow();
        DesignChecker checker = new DesignChecker(scenario, Strategy.FLP);
        Band band = scenario.settings().band("S");
        double mirroredThz = band.lowerEdgeThz() + band.upperEdgeThz() - segment.centerThz();
        assertThat(segment.marginDb()).isLessThan(checker.marginDb(segment.route(), segment.mode(), mirroredThz) - 0.5);
    }

    @Test
    void followsForcedRoutes() {
        Scenario scenario = small("AC 100", "AB 80", "BC 80", "AD 200", "DC 200", "AE 400", "EC 400");
        assertThat(routes(scenario.withBrief(DesignBrief.NONE.withRules(List.of(new ForcedRoute(2, 0, 1, false))))))
                .containsExactly("ADC");
        assertThat(routes(scenario.withBrief(DesignBrief.NONE.withRules(List.of(new ForcedRoute(0, 2, 4, true))))))
                .containsExactly("AEC");
    }

    @Test
    void buysEachYearWhatTheLastYearWouldChoose() {
        Scenario scenario = small("AB 200", "AB 400").withBrief(DesignBrief.NONE.withGrowth(4, 100));
        assertThat(only(scenario).carriers())
                .extracting(Carrier::year, Carrier::gbps)
                .containsExactly(tuple(1, 800.0), tuple(4, 800.0));
        assertThat(only(scenario).cost()).isEqualTo(only(scenario).bound());
        Scenario locked = scenario.withBrief(scenario.brief()
                .withLocked(
                        only(scenario).carriers().stream().map(Carrier::lock).toList()));
        assertThat(Designs.of(locked).purchases())
                .isEqualTo(Designs.of(scenario).purchases());
    }

    @Test
    void staysNearTheBoundAndDoesNotDependOnThreads() {
        Scenario scenario = Designs.withRandomDemands(
                        Designs.underField(Preset.US.load().active()), 60, new SplittableRandom(1))
                .withBrief(DesignBrief.NONE.withAmplifiersExist(true));
        Design design = Designs.of(scenario);
        assertThat(design.percentAboveBound()).isLessThan(3);
        assertThat(new Studies()
                        .design(scenario, List.of(Strategy.FLP), new Job(1, progress -> {}))
                        .results()
                        .get(0)
                        .services())
                .isEqualTo(design.services());
    }

    @Test
    void paysForALinksPumpsOnceWhateverItsBands() {
        Scenario plain = Designs.withDemands(Networks.scenario("AB 200", "BC 100"), "AB 1600");
        Settings settings = plain.settings()
                .withBands(List.of(new Band("L", 190, 0.15, 5, 35, true), new Band("C", 192, 0.15, 4.5, 35, true)));
        Scenario scenario =
                plain.withSettings(settings.withOptions(settings.options().withPumps(Pumps.parse("205:200"))));
        Design design = new Studies()
                .design(scenario, List.of(Strategy.FLP), Job.unwatched())
                .results()
                .get(0);
        assertThat(design.lit()).hasSize(2);
        assertThat(design.purchases())
                .filteredOn(each -> each.kind() == Purchase.Kind.PUMP_UNIT)
                .extracting(Purchase::site, Purchase::count)
                .containsExactly(tuple("A", 1), tuple("A – B, Site 1", 2), tuple("A – B, Site 2", 2), tuple("B", 1));
        assertThat(design.cost() - design.transceiverCost()).isCloseTo(6 * (0.3 + 0.4 + 0.8), within(1e-9));
    }

    @Test
    void refusesWhatCannotBeDesigned() {
        Scenario scenario = small("AB 100", "AB 80");
        Settings settings = scenario.settings();
        assertThatThrownBy(() -> new Designer(scenario.withSettings(settings.withEquipment(
                        settings.equipment().withCatalog(Catalog.BUILT_IN.withTransceivers(List.of()))))))
                .hasMessageContaining("no transceivers");
        assertThatThrownBy(() -> new Designer(scenario.withDemands(Collections.nCopies(10_001, new Demand(0, 1, 1)))))
                .hasMessageContaining("The limit is 10,000");
        Itinerary route = new Itinerary(List.of(0, 1), List.of(0));
        List<LitChannel> channels = List.of(
                new LitChannel("", route, 192.1, 50),
                new LitChannel("", route, 192.125, 50),
                new LitChannel("", route, 192.6, 50));
        assertThatThrownBy(() -> Designs.of(scenario.withBrief(DesignBrief.NONE.withExisting(channels))))
                .hasMessageContainingAll(
                        "row 2: On A – B it overlaps the channel at 192.1 THz",
                        "row 3: The slot from 192.575 to 192.625 THz lies in no one band");
    }
}
