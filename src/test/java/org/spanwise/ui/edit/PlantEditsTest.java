package org.spanwise.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.spanwise.io.table.PastedCells;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.FiberType;
import org.spanwise.model.Link;
import org.spanwise.model.Node;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Position;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;

class PlantEditsTest {
    private static final AmplifierSite HUT = new AmplifierSite(0, "Hut", new Position(100, 50));
    private static final List<Position> ROUTE = List.of(new Position(100, 50), new Position(200, 50));

    private final Scenario scenario = NetworkEdits.changeLinks(
            Networks.corner(),
            List.of(1),
            link -> link.withSpans(List.of(Span.of(110.728591), Span.of(100), Span.of(120)))
                    .withPlant(new OutsidePlant(ROUTE, List.of(HUT), 0.25)));
    private final Link link = scenario.topology().link(1);

    private static Scenario paste(Scenario into, String text) {
        return LinkRow.apply(
                into,
                LinkGrid.of(into::settings, List.of())
                        .pasteRows(LinkRow.of(into.topology()), PastedCells.parse(text))
                        .rows());
    }

    private Link applied(List<SpanRow> rows) {
        return SpanRow.apply(scenario.settings(), scenario.topology(), link, rows, false);
    }

    @Test
    void aSiteKeepsItsNameAndPlaceWhileSpansAroundItAreSplitAndJoined() {
        List<SpanRow> rows = SpanRow.of(link, 80);
        assertThat(applied(rows)).isEqualTo(link);
        assertThat(applied(SpanRow.split(scenario.settings(), link, rows, 0))
                        .plant()
                        .sites())
                .containsExactly(HUT.after(1));
        assertThat(applied(SpanRow.join(scenario.settings(), rows, 1)).plant().sites())
                .containsExactly(HUT);
        assertThat(applied(SpanRow.join(scenario.settings(), rows, 0)).plant())
                .isEqualTo(new OutsidePlant(ROUTE, List.of(), 0.25));
    }

    @Test
    void pastedSpansNameTheirSitesButNotTheLinksEnd() {
        Grid<SpanRow> grid = SpanRow.grid(scenario.settings());
        assertThat(applied(grid.pasteRows(List.of(), PastedCells.parse("km\tsite\n50\tMill\n60\tHut\n70\tNode 2"))
                                .rows())
                        .plant()
                        .sites())
                .containsExactly(new AmplifierSite(0, "Mill", null), HUT.after(1));
        assertThatThrownBy(() -> applied(grid.fill(SpanRow.of(link, 80), List.of(2), 5, "Far")))
                .hasMessage("The last span ends at the node Node 2, not at a site. Clear \"Far\".");
    }

    @Test
    void lengthsShowRoundedAndKeepTheirDigitsWhenAnotherIsTyped() {
        Grid<LinkRow> grid = LinkGrid.of(scenario::settings, List.of());
        List<LinkRow> rows = LinkRow.of(scenario.topology());
        assertThat(grid.columns().stream().map(column -> column.shown().apply(rows.get(0))))
                .contains("330.7", "110.73; 100; 120");
        assertThat(grid.copy(rows)).contains("110.728591; 100; 120");
        assertThat(SpanRow.grid(scenario.settings())
                        .columns()
                        .get(0)
                        .toEdit(SpanRow.of(link, 80).get(0)))
                .isEqualTo("110.73");
        assertThat(SpanText.withLengths(link, "110.73; 90; 120").spans())
                .containsExactly(Span.of(110.728591), Span.of(90), Span.of(120));
    }

    @Test
    void aRowPastedFromTheOtherEndKeepsItsSiteAtTheSameDistance() {
        Link pasted = paste(scenario, "From\tTo\tSpans\nNode 2\tNode 1\t60; 60; 100; 110.73")
                .topology()
                .link(1);
        assertThat(pasted.startingAt(1).plant()).isEqualTo(link.plant());
    }

    @Test
    void anEditSaysWhichNodesItMadeAndWhichSitesItDropped() {
        Scenario changed = paste(scenario, "From\tTo\tSpans\nNode 1\tNode 2\t150; 150\nNode 1\tNdoe 3\t70");
        assertThat(NetworkEdits.sideEffects(scenario.topology(), changed.topology()))
                .contains(
                        "Added 1 node that the network did not have: Ndoe 3. Dropped 1 named site where no span ends now: Hut.");
    }

    @Test
    void aParallelCableSharesRouteAndSitesButNotWhatWasMeasured() {
        assertThat(NetworkEdits.addParallel(scenario, 1).topology().link(3).plant())
                .isEqualTo(new OutsidePlant(ROUTE, List.of(HUT), null));
    }

    @Test
    void aRouteMovesOnlyWithBothItsEnds() {
        UnaryOperator<Node> up =
                node -> NodeGrid.withNorth(node, node.position().y() + 10);
        assertThat(NetworkEdits.changeNodes(scenario, List.of(1), up).topology().link(1))
                .isEqualTo(link);
        OutsidePlant moved = NetworkEdits.changeNodes(scenario, List.of(1, 2), up)
                .topology()
                .link(1)
                .plant();
        assertThat(moved.route()).containsExactly(new Position(100, 60), new Position(200, 60));
        assertThat(moved.sites().get(0).position()).isEqualTo(new Position(100, 60));
    }

    @Test
    void anEstimateFollowsTheRouteWithNoRouteFactor() {
        assertThat(NetworkEdits.estimated(scenario, link).lengthKm())
                .isCloseTo(100 + 2 * Math.hypot(100, 50), within(0.05));
    }

    @Test
    void anOlderProjectCanChooseAShippedFiberAndLearnsWhichBandItCannotCarry() {
        Scenario old = scenario.withSettings(scenario.settings().withFibers(List.of(FiberType.G652D), "G.652.D"));
        assertThat(LinkGrid.fiberChoices(old.settings())).contains("G.655");
        for (Scenario chosen : List.of(
                FiberChoices.withDefault(old, "G.655"),
                paste(old, "From\tTo\tFiber\nNode 1\tNode 2\tG.655"),
                NetworkEdits.changeLinks(
                        old, List.of(2), each -> each.withSpans(List.of(SpanEdits.withFiber(Span.of(80), "G.655")))))) {
            assertThat(chosen.settings().fiberTypes()).containsExactly(FiberType.G652D, FiberType.G655);
            FiberChoices.Clash clash = FiberChoices.clash(old, chosen).orElseThrow();
            assertThat(FiberChoices.without(chosen, clash)
                            .orElseThrow()
                            .settings()
                            .channels()
                            .label())
                    .isEqualTo("L+C");
            assertThat(FiberChoices.clash(chosen, NetworkEdits.addParallel(chosen, 1)))
                    .isEmpty();
        }
    }

    @Test
    void completionsMendASlipButLeaveANewNumberedNameAlone() {
        List<String> names = List.of("Kagoshima", "Osaka", "München", "Hut 11", "Hut 110");
        assertThat(Suggestions.completing(names, "os")).containsExactly("Osaka", "Kagoshima");
        assertThat(Suggestions.completing(names, "Osaak")).containsExactly("Osaka");
        assertThat(Suggestions.completing(names, "munchen")).containsExactly("München");
        assertThat(Suggestions.completing(names, "Hut 12")).isEmpty();
        assertThat(Suggestions.completing(names, "hut 11")).isEmpty();
    }
}
