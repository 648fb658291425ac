package org.spanwise.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.io.Preset;
import org.spanwise.model.Demand;
import org.spanwise.model.FiberType;
import org.spanwise.model.Link;
import org.spanwise.model.Position;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Span;
import org.spanwise.ui.state.Problem;
import org.spanwise.ui.state.Selection;

class NetworkEditsTest {
    private final Scenario corner = Networks.corner();

    private static List<Double> lengths(Scenario scenario) {
        return scenario.topology().links().stream().map(Link::lengthKm).toList();
    }

    @Test
    void aNewLinkIsTheDistanceTimesTheRouteFactor() {
        assertThat(lengths(NetworkEdits.addLink(corner, 1, 3))).containsExactly(360.0, 480.0, 600.0);
        assertThat(lengths(NetworkEdits.withSetting(corner, Setting.ROUTE_FACTOR, 1.5)))
                .containsExactly(450.0, 600.0);
    }

    @Test
    void movingANodeChangesEstimatesButNeverATypedLength() {
        Scenario typed = NetworkEdits.changeLinks(corner, List.of(1), link -> SpanEdits.withTypedLength(link, 360));
        Scenario moved = NetworkEdits.changeNodes(typed, List.of(2), node -> node.withPosition(new Position(300, 300)));
        assertThat(lengths(moved)).containsExactly(360.0, 120.0);
    }

    @Test
    void anEstimateThatDidNotComeFromThePositionsStays() {
        Scenario imported = NetworkEdits.changeLinks(corner, List.of(1, 2), link -> link.withLength(80, true));
        assertThat(lengths(NetworkEdits.changeNodes(imported, List.of(2), node -> NodeGrid.withEast(node, 9))))
                .containsOnly(80.0);
    }

    @Test
    void deletingANodeTakesItsLinksAndTraffic() {
        Scenario busy = corner.withTrafficMatrix(TrafficGrid.uniform(corner.topology()));
        Scenario left = NetworkEdits.delete(busy, List.of(3), List.of());
        assertThat(left.topology().links()).extracting(Link::id).containsExactly(1);
        assertThat(left.trafficMatrix()).containsExactly(new Demand(1, 2, 1));
    }

    @Test
    void aParallelCableHasItsOwnNameAndNoMeasurements() {
        Scenario measured = NetworkEdits.changeLinks(
                corner, List.of(1), link -> link.withSpans(List.of(Span.of(70).withMeasuredLossDb(16.0))));
        Link second = NetworkEdits.addParallel(measured, 1).topology().link(3);
        assertThat(second.cable()).isEqualTo("cable 2");
        assertThat(second.spans()).containsExactly(Span.of(70));
    }

    @ParameterizedTest
    @ValueSource(strings = {"62; 48.5; 71", "62 48,5 71", "62, 48,5, 71", "62,48.5,71", "62+48.5+71;"})
    void spanListsAreReadAsPeopleTypeThem(String text) {
        Link link = SpanText.withLengths(Link.of(1, 1, 2, 5), text);
        assertThat(link.spans()).extracting(Span::lengthKm).containsExactly(62.0, 48.5, 71.0);
        assertThat(link.lengthKm()).isEqualTo(181.5);
    }

    @Test
    void listedSpansAreNotDroppedForATypedLength() {
        Link listed = SpanText.withLosses(Link.of(1, 1, 2, 140), "15; -", 80);
        assertThat(SpanText.withLengths(listed, "60; 80").spans())
                .containsExactly(Span.of(60).withMeasuredLossDb(15.0), Span.of(80));
        assertThatThrownBy(() -> SpanEdits.withTypedLength(listed, 100)).hasMessageContaining("sum of listed spans");
        assertThat(SpanText.lengths(SpanText.withLengths(listed, ""), 80)).isEqualTo("auto: 2 × 70.0");
    }

    @Test
    void removingTheSiteThatASplitAddedGivesTheSpanBack() {
        List<Span> start = List.of(Span.of(40), new Span(100, "G.654.E", 1.0, null, 22.0));
        List<Span> split = SpanEdits.split(corner.settings(), corner.topology().link(1), start, 1);
        assertThat(split).extracting(Span::lengthKm).containsExactly(40.0, 50.0, 50.0);
        List<Span> joined = SpanEdits.removeSite(corner.settings(), split, 1);
        assertThat(joined.get(1).measuredLossDb()).isCloseTo(22, within(1e-9));
        assertThat(joined.get(1).withMeasuredLossDb(22.0)).isEqualTo(start.get(1));
        assertThatThrownBy(() -> SpanEdits.removeSite(corner.settings(), split, 0))
                .hasMessageContaining("different fiber types");
    }

    @Test
    void linksFollowARenamedBandAndLoseARemovedOne() {
        Scenario own = NetworkEdits.changeLinks(
                corner, List.of(1), link -> link.withNoiseFiguresDb(Map.of("C", 7.0, "S", 8.0)));
        List<BandRow> rows = BandRow.of(own.settings().bands()).subList(0, 2);
        Scenario edited = BandRow.apply(own, BandRow.grid(() -> rows).fill(rows, List.of(1), 0, "Super C"));
        assertThat(edited.topology().link(1).noiseFiguresDb()).isEqualTo(Map.of("Super C", 7.0));
    }

    @Test
    void linksFollowARenamedFiberAndKeepItFromBeingRemoved() {
        Scenario own = NetworkEdits.changeLinks(corner, List.of(2), link -> link.withFiber("G.654.E"));
        List<FiberRow> rows = new ArrayList<>(FiberRow.of(own.settings()));
        rows.set(2, new FiberRow("G.654.E", FiberType.G654E.withName("Subsea")));
        assertThat(FiberRow.apply(own, rows).topology().link(2).fiber()).isEqualTo("Subsea");
        assertThatThrownBy(() -> FiberRow.apply(own, rows.subList(0, 2)))
                .hasMessage("G.654.E cannot be removed: it is used on Node 2 – Node 3.");
    }

    @Test
    void problemsNameTheirCauses() {
        Scenario cut = NetworkEdits.changeLinks(
                corner, List.of(2), link -> link.withLength(50, false).withInService(false));
        Scenario lonely = NetworkEdits.changeNodes(cut, List.of(1, 2), node -> node.withCore(false));
        assertThat(NetworkProblems.of(lonely))
                .containsExactly(
                        Problem.error(
                                "Traffic needs at least two core nodes, and there is only Node 3. Mark more as core.",
                                Selection.ofNode(3)),
                        Problem.error(
                                "Cut off from the rest of the network: Node 3. Traffic to the rest is blocked.",
                                Selection.ofNode(3)),
                        Problem.warning(
                                "Estimated length: Node 1 – Node 2. Type in the real one.", Selection.ofLink(1)),
                        Problem.warning("Out of service: Node 2 – Node 3.", Selection.ofLink(2)));
        assertThat(NetworkProblems.of(Preset.US.load().active())).isEmpty();
    }

    @Test
    void aChainNamesEachCableThatItAddsBesideAnother() {
        assertThat(NetworkEdits.addChain(corner, List.of(3, 1, 2, 1)).topology().links())
                .extracting(Link::cable)
                .containsExactly("", "", "", "cable 2", "cable 3");
    }

    @Test
    void anImpossibleMeasuredLossIsRefusedWhereverItIsTyped() {
        List<Span> spans = List.of(Span.of(66).withMeasuredLossDb(2.0));
        String reason = "Span 1: Measured loss must be at least 4.00 dB";
        assertThatThrownBy(() ->
                        SpanEdits.withDraft(corner.settings(), corner.topology().link(1), spans, false))
                .hasMessageStartingWith(reason);
        assertThatThrownBy(() -> NetworkEdits.changeLinks(corner, List.of(1), link -> link.withSpans(spans)))
                .hasMessageStartingWith(reason);
        LinkRow row = LinkRow.of(corner.topology()).get(0);
        assertThatThrownBy(
                        () -> LinkRow.apply(corner, List.of(row.with(row.link().withSpans(spans)))))
                .hasMessageStartingWith("Node 1 – Node 2: " + reason);
    }

    @Test
    void aLossThatTheAssumptionsMadeImpossibleIsAProblemThatBlocksNoOtherEdit() {
        Scenario measured = NetworkEdits.changeLinks(
                corner, List.of(2), link -> link.withSpans(List.of(Span.of(5).withMeasuredLossDb(1.8))));
        Scenario lossier = NetworkEdits.withSetting(measured, Setting.CONNECTOR_LOSS_DB, 1);
        assertThat(NetworkProblems.of(lossier))
                .filteredOn(problem -> problem.severity() == Problem.Severity.ERROR)
                .extracting(Problem::cause)
                .containsExactly(Selection.ofLink(2));
        assertThat(NetworkEdits.changeLinks(lossier, List.of(2), link -> link.withCable("old"))
                        .topology()
                        .link(2)
                        .cable())
                .isEqualTo("old");
    }

    @Test
    void theSpanEditorLeavesAnEstimateAloneUnlessItsSpansWereChanged() {
        Link link = corner.topology().link(1);
        assertThat(SpanEdits.withDraft(corner.settings(), link, corner.spans(link), true))
                .isEqualTo(link);
        assertThat(SpanEdits.withDraft(corner.settings(), link, List.of(Span.of(90), Span.of(30)), true))
                .isEqualTo(link.withLength(120, false));
    }

    @Test
    void nodesAreFoundByNameInTheOrderAsked() {
        assertThat(Names.find(corner.topology(), "node 3; 1;")).containsExactly(3, 1);
        assertThatThrownBy(() -> Names.find(corner.topology(), "3; Oslo")).hasMessageContaining("\"Oslo\"");
    }

    @Test
    void automaticSpansGetShortLengthsWithTheSameSumOnceTheyAreMeasured() {
        Link measured = SpanText.withLosses(Link.of(1, 1, 2, 200), "14; -; 15", 80);
        assertThat(SpanText.lengths(measured, 80)).isEqualTo("66.67; 66.67; 66.66");
        assertThat(measured.lengthKm()).isEqualTo(200);
    }

    @Test
    void aLinksFiberGoesToEveryOneOfItsSpans() {
        Link mixed =
                Link.of(1, 1, 2, 1).withSpans(List.of(Span.of(50), Span.of(60).withFiber("G.654.E")));
        assertThat(FiberChoices.ofSpans(mixed)).containsExactly("Default", "G.654.E");
        assertThat(FiberChoices.ofSpans(FiberChoices.throughout(mixed, "G.655")))
                .containsExactly("G.655", "G.655");
    }
}
