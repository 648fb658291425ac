package org.spanwise.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Demand;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Position;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;

class SiteEditsTest {
    /** Nodes A, B, C, ... on a drawing, 100 km apart, with these links. */
    private static Scenario network(int nodes, Link... links) {
        return Project.of(
                        "test",
                        new Topology(
                                Coordinates.DRAWING,
                                IntStream.rangeClosed(1, nodes)
                                        .mapToObj(id -> new Node(
                                                id,
                                                String.valueOf((char) ('A' + id - 1)),
                                                new Position(100 * id, id % 2 * 10),
                                                id == 1,
                                                0))
                                        .toList(),
                                List.of(links)))
                .active();
    }

    @Test
    void anAmplifierSiteKeepsItsNamePositionAndTheSpans() {
        Scenario before = network(
                3,
                Link.of(1, 1, 2, 150),
                Link.of(2, 3, 2, 110).withSpans(List.of(Span.of(40), Span.of(70).withMeasuredLossDb(17.0))));
        Scenario after = SiteEdits.toAmplifierSites(before, List.of(2));
        Link link = after.topology().link(1);
        assertThat(after.topology().label(link)).isEqualTo("A – C");
        assertThat(link.spans())
                .containsExactly(Span.of(75), Span.of(75), Span.of(70).withMeasuredLossDb(17.0), Span.of(40));
        assertThat(link.plant().sites()).containsExactly(new AmplifierSite(1, "B", new Position(200, 0)));

        Topology back = SiteEdits.toRoadm(after, 1, 1).topology();
        assertThat(back.nodeNamed("B").position()).isEqualTo(new Position(200, 0));
        assertThat(back.links())
                .extracting(back::label, Link::lengthKm)
                .containsExactly(tuple("A – B", 150.0), tuple("B – C", 110.0));
    }

    @Test
    void aSpliceLetsAutomaticSpansBeCutAnewAndKeepsItsCorner() {
        Link link = SiteEdits.toSplices(network(3, Link.of(1, 1, 2, 30), Link.of(2, 2, 3, 45)), List.of(2))
                .topology()
                .link(1);
        assertThat(link.spansWithin(80)).containsExactly(Span.of(75));
        assertThat(link.spans()).isEmpty();
        assertThat(link.plant().route()).containsExactly(new Position(200, 0));
    }

    @Test
    void splicedSectionsAddUpTheirLossesWithoutTheConnectorsBetweenThem() {
        Link measured = Link.of(1, 1, 2, 30).withSpans(List.of(Span.of(30).withMeasuredLossDb(9.7)));
        Link perKm = Link.of(2, 2, 3, 40).withFiber("G.654.E").withPlant(OutsidePlant.UNKNOWN.withMeasuredDbPerKm(0.2));
        assertThat(SiteEdits.toSplices(network(3, measured, perKm), List.of(2))
                        .topology()
                        .link(1)
                        .spans())
                .containsExactly(new Span(70, "G.654.E", null, null, 17.7));
    }

    @Test
    void aRingKeepsTwoNodesAndItsTwoWaysGetNames() {
        Scenario ring =
                network(4, Link.of(1, 1, 2, 50), Link.of(2, 2, 3, 50), Link.of(3, 3, 4, 50), Link.of(4, 4, 1, 50));
        Topology after = SiteEdits.toAmplifierSites(
                        ring,
                        SiteEdits.withTwoLinks(ring).stream().map(Node::id).toList())
                .topology();
        assertThat(after.nodes()).hasSize(2).extracting(Node::name).contains("A");
        assertThat(after.links()).extracting(Link::cable).containsExactlyInAnyOrder("", "cable 2");
        assertThat(after.totalKm()).isEqualTo(200);
    }

    @Test
    void aNodeThatCannotGoIsRefusedByName() {
        Scenario line = network(3, Link.of(1, 1, 2, 50), Link.of(2, 2, 3, 50));
        assertThatThrownBy(() -> SiteEdits.toSplices(line, List.of(1))).hasMessageContaining("A has 1 link");
        Scenario busy = line.withDemands(List.of(new Demand(1, 2, 100)));
        assertThatThrownBy(() -> SiteEdits.toAmplifierSites(busy, List.of(2))).hasMessageContaining("B has demands");
        assertThat(SiteEdits.withTwoLinks(busy)).isEmpty();
        assertThatThrownBy(
                        () -> SiteEdits.toSplices(network(2, Link.of(1, 1, 2, 50), Link.of(2, 2, 1, 60)), List.of(2)))
                .hasMessageContaining("lead to the same node");
    }

    @Test
    void aRoadmOnAnAutomaticLinkSplitsItsRoute() {
        Link bent = Link.of(1, 1, 2, 160)
                .withPlant(OutsidePlant.UNKNOWN.withRoute(List.of(new Position(100, 110), new Position(200, 110))));
        Topology after = SiteEdits.toRoadm(network(2, bent), 1, 0).topology();
        assertThat(after.node(3).position().x()).isCloseTo(155, within(1e-9));
        assertThat(after.links())
                .extracting(Link::lengthKm, link -> link.plant().route())
                .containsExactly(
                        tuple(80.0, List.of(new Position(100, 110))), tuple(80.0, List.of(new Position(200, 110))));
    }

    @Test
    void mergingMovesLinksAndTrafficAndDropsWhatLayBetween() {
        Scenario before = network(3, Link.of(1, 1, 2, 5), Link.of(2, 1, 3, 50), Link.of(3, 3, 2, 60))
                .withTrafficMatrix(List.of(new Demand(1, 3, 2), new Demand(3, 2, 5), new Demand(1, 2, 9)))
                .withDemands(List.of(new Demand(1, 3, 400)));
        Scenario after = SiteEdits.merge(before, 2, 1);
        assertThat(after.topology().links())
                .extracting(after.topology()::label)
                .containsExactly("B – C (cable 2)", "C – B");
        assertThat(after.topology().node(2).core()).isTrue();
        assertThat(after.trafficMatrix()).containsExactly(new Demand(2, 3, 7));
        assertThat(after.demands()).containsExactly(new Demand(2, 3, 400));
    }

    @Property(tries = 100, seed = "1")
    void noKilometerIsLostOnAnyNetwork(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 3 + random.nextInt(12);
        Link[] links = IntStream.range(0, 2 + random.nextInt(14))
                .mapToObj(id -> {
                    int from = random.nextInt(nodes);
                    return Link.of(id, 1 + from, 1 + (from + 1 + random.nextInt(2)) % nodes, 1 + random.nextDouble(200))
                            .withFiber(random.nextBoolean() ? null : "G.655");
                })
                .toArray(Link[]::new);
        Scenario before = network(nodes, links);
        List<Integer> ids =
                SiteEdits.withTwoLinks(before).stream().map(Node::id).toList();
        Scenario huts = SiteEdits.toAmplifierSites(before, ids);
        assertThat(huts.spanCount()).isEqualTo(before.spanCount());
        assertThat(huts.topology().links().stream()
                        .mapToInt(link -> link.plant().sites().size())
                        .sum())
                .isEqualTo(ids.size());
        for (Scenario after : List.of(huts, SiteEdits.toSplices(before, ids))) {
            assertThat(after.topology().nodes()).hasSize(nodes - ids.size());
            assertThat(after.topology().totalKm()).isCloseTo(before.topology().totalKm(), within(1e-4));
        }
    }
}
