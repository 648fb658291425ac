package org.spanwise.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spanwise.Networks;
import org.spanwise.model.Demand;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.network.Pair;
import org.spanwise.study.BlockingResult;
import org.spanwise.study.Studies;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;

class SimulationTest {
    private static final Variants FLP = Variants.of(List.of(Strategy.FLP));

    private static BlockingResult simulate(Scenario scenario, int threads) {
        return new Studies()
                .blocking(scenario, FLP, new Job(threads, progress -> {}))
                .results()
                .get(0);
    }

    @Test
    void oneLinkOfTenChannelsFillsAfterTenFullRequests() {
        Scenario link = Networks.withChannels(Networks.scenario("AB 50"), 10);
        Loading loading = simulate(
                        link.withSettings(link.settings()
                                .with(Setting.MIN_REQUEST_GBPS, 600)
                                .with(Setting.REQUEST_SIZES, 1)),
                        1)
                .loading();
        assertThat(loading.throughput().tbps()).isCloseTo(6, within(1e-9));
        assertThat(loading.throughput().ci95Tbps()).isCloseTo(0, within(1e-9));
        assertThat(loading.fillAtTarget()).containsExactly(new double[] {1}, within(1e-9));
        // The eleventh request blocks 1/11, and the twelfth passes 10%.
        assertThat(loading.curve()).hasSize(12);
        Loading.Point eleventh = loading.curve().get(10);
        assertThat(eleventh.bbp()).isCloseTo(1.0 / 11, within(1e-12));
        assertThat(eleventh.lineCards()).isEqualTo(20);
        assertThat(eleventh.channelsByLevel()).containsExactly(0.0, 0.0, 0.0, 0.0, 0.0, 10.0);
    }

    @Property(tries = 12, seed = "12")
    void oneSeedGivesTheSameOnOneThreadAndOnTwo(@ForAll long seed) {
        Scenario scenario = Networks.withChannels(Networks.random(new SplittableRandom(seed)), 30);
        assertThat(simulate(scenario, 2)).usingRecursiveComparison().isEqualTo(simulate(scenario, 1));
    }

    @Test
    void anotherSeedGivesOtherRequests() {
        Scenario scenario = Networks.withChannels(Networks.scenario("AB 300", "BC 300", "CA 500"), 30);
        assertThat(simulate(scenario.withSettings(scenario.settings().with(Setting.SEED, 2)), 1)
                        .throughput())
                .isNotEqualTo(simulate(scenario, 1).throughput());
    }

    @Test
    void requestsFollowTheWeightsAndSpreadEvenlyOverTheRates() {
        double[] weights = {0, 5, 1, 0, 3, 1};
        Requests requests = new Requests(weights, Settings.PUBLISHED);
        double[] pairs = new double[weights.length];
        double[] rates = new double[6];
        new SplittableRandom(1).longs(200_000).forEach(draw -> {
            pairs[requests.pair(draw)] += 10.0 / 200_000;
            rates[(int) (requests.mbps(draw) / 100_000) - 1] += 6.0 / 200_000;
        });
        assertThat(pairs).containsExactly(weights, within(0.04));
        assertThat(pairs[0] + pairs[3]).isZero();
        assertThat(rates).containsExactly(new double[] {1, 1, 1, 1, 1, 1}, within(0.02));
    }

    @Test
    void populationCountsOnlyWhenEveryCoreNodeHasOne() {
        Scenario line = Networks.scenario("AB 50", "BC 50");
        Topology cut = line.topology().withLink(line.topology().link(1).withInService(false));
        List<Pair> pairs = Pair.ofCoreNodes(cut);
        IntFunction<double[]> weights = first -> TrafficWeights.of(
                line.withTopology(cut.withNodes(cut.nodes().stream()
                        .map(node -> node.withPopulation(first + node.id()))
                        .toList())),
                pairs);
        assertThat(weights.apply(0)).containsExactly(2, 1, 2);
        assertThat(weights.apply(1)).containsExactly(4, 3, 12);
        assertThat(TrafficWeights.of(line.withTrafficMatrix(List.of(new Demand(0, 2, 5), new Demand(2, 0, 2))), pairs))
                .containsExactly(0, 7, 0);
    }

    @Test
    void aDifferenceIsPairedBatchByBatch() {
        Throughput difference =
                new Throughput(21, List.of(11.0, 22.0, 33.0)).minus(new Throughput(19, List.of(10.0, 20.0, 30.0)));
        assertThat(difference.ci95Tbps()).isCloseTo(4.303 / Math.sqrt(3), within(0.001));
        assertThat(difference.beyondNoise()).isFalse();
    }

    @Test
    void cancellingEndsTheRuns() {
        AtomicReference<Job> job = new AtomicReference<>();
        job.set(new Job(2, progress -> {
            if (progress.stage().startsWith("Simulating")) {
                job.get().cancel();
            }
        }));
        assertThatThrownBy(() -> new Studies().blocking(Networks.scenario("AB 50"), FLP, job.get()))
                .isInstanceOf(CancellationException.class);
    }
}
