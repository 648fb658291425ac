package org.spanwise.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.Networks;
import org.spanwise.model.Demand;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.network.Pair;
import org.spanwise.study.findings.BlockingFindings;
import org.spanwise.study.findings.PowerFindings;
import org.spanwise.work.Job;

class AwkwardNetworksTest {
    private static BlockingStudy simulate(Scenario scenario) {
        return new Studies()
                .blocking(Networks.withChannels(scenario, 20), Variants.of(List.of(Strategy.FLP)), Job.unwatched());
    }

    @Test
    void oneCoreNode() {
        Scenario scenario = Networks.scenario("AB 50");
        Topology topology = scenario.topology()
                .withNodes(scenario.topology().nodes().stream()
                        .map(node -> node.withCore(node.id() == 0))
                        .toList());
        assertThatThrownBy(() -> simulate(scenario.withTopology(topology)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has only one");
    }

    @Test
    void noLinks() {
        assertThatThrownBy(() -> simulate(Networks.scenario()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("fewer than two core nodes have a link");
        assertThat(PowerFindings.network(
                                new Studies().power(Networks.scenario(), List.of(Strategy.FLP), Job.unwatched()))
                        .headline())
                .contains("no links");
    }

    @Test
    void aMatrixOfZeros() {
        assertThatThrownBy(() -> simulate(Networks.scenario("AB 50").withTrafficMatrix(List.of(new Demand(0, 1, 0)))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("matrix has no traffic");
    }

    @Test
    void partsCutOffMakeTheThroughputZeroAndAreNamed() {
        BlockingStudy study = simulate(Networks.scenario("AB 50", "CD 50"));
        BlockingResult result = study.results().get(0);
        assertThat(result.throughput().tbps()).isZero();
        assertThat(result.unservableShare()).isCloseTo(4.0 / 6, within(1e-12));
        assertThat(result.amongServable().tbps()).isBetween(12.0, 24.0);
        assertThat(BlockingFindings.of(study).text())
                .contains("A – C, A – D, B – C, B – D", "66.7% of the traffic", "among the other pairs");
        assertThat(study.warnings())
                .extracting(Warning::message)
                .containsExactly(
                        "No route joins A – C, A – D, B – C, B – D.", "There are fewer than 3 paths for A – B, C – D.");
    }

    @Test
    void aLittleUnservableTrafficLeavesAThroughput() {
        Scenario scenario = Networks.scenario("AB 50", "CD 50")
                .withTrafficMatrix(List.of(new Demand(0, 1, 995), new Demand(0, 2, 5)));
        assertThat(simulate(scenario).results().get(0).throughput().tbps()).isBetween(10.0, 12.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9})
    void trafficThatCanHardlyOrNeverBeServedStillEnds(double servableGbps) {
        BlockingStudy study = simulate(Networks.withDeadLink(Networks.scenario("AB 50", "BC 300"), 1)
                .withTrafficMatrix(List.of(new Demand(0, 1, servableGbps), new Demand(1, 2, 100))));
        assertThat(study.results().get(0).unservable()).containsExactly(new Pair(1, 2));
        assertThat(BlockingFindings.of(study).headline())
                .contains("cannot serve", "of the traffic")
                .doesNotContain(" 0.0 Tb/s");
    }

    @Test
    void aSingleRunClaimsNoDifference() {
        Scenario scenario = Networks.scenario("AB 900");
        BlockingStudy study = new Studies()
                .blocking(
                        scenario.withSettings(scenario.settings().with(Setting.RUNS, 1)),
                        Variants.of(List.of(Strategy.FLP, Strategy.FRP)),
                        Job.unwatched());
        assertThat(BlockingFindings.of(study).headline())
                .contains("within the noise")
                .doesNotContain("NaN");
    }

    @Test
    void anImpossibleSpanIsRefusedWithItsLink() {
        Scenario scenario = Networks.scenario("AB 50");
        Link link = scenario.topology().link(0).withSpans(List.of(Span.of(50).withMeasuredLossDb(1.0)));
        assertThatThrownBy(
                        () -> simulate(scenario.withTopology(scenario.topology().withLink(link))))
                .hasMessageStartingWith("Link A – B: Measured loss");
    }
}
