package org.spanwise.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spanwise.Networks;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Operation;
import org.spanwise.model.PathRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Strategy;
import org.spanwise.model.TrafficModel;
import org.spanwise.study.LightpathStudy;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

class DynamicTrafficTest {
    /** Ten channels of 600 Gb/s, and so a pool of 60 units of 100 Gb/s. */
    private static final Scenario LINK = Networks.withChannels(Networks.scenario("AB 40"), 10);

    private static final Operation DYNAMIC =
            Operation.DEFAULTS.withTraffic(TrafficModel.DYNAMIC).withMostRequests(200_000);

    private static Simulation simulation(Scenario given, Operation operation, PathRule rule) {
        Scenario scenario = given.withOperation(operation);
        LightpathStudy paths = new Studies().lightpaths(scenario, List.of(Strategy.FLP), Job.unwatched());
        return new Simulation(
                new PathTable(scenario, paths.results().get(0).connections(), ModulationRule.CBG),
                rule,
                TrafficWeights.of(scenario, paths.pairs()),
                scenario.settings());
    }

    private static Loading run(Scenario scenario, Operation operation) {
        return simulation(scenario, operation, PathRule.MIN_MAX_F).run("", Job.unwatched(), partial -> {});
    }

    /** The Kaufman–Roberts recursion, j·q(j) = Σ aₖ·k·q(j − k), for equally frequent requests of 1 to 6 units. */
    private static double exactBbp(int units, double erlang) {
        double[] q = new double[units + 1];
        q[0] = 1;
        for (int j = 1; j <= units; j++) {
            for (int size = 1; size <= Math.min(6, j); size++) {
                q[j] += erlang / 6 * size * q[j - size] / j;
            }
        }
        return IntStream.rangeClosed(1, 6)
                        .mapToDouble(size -> size
                                * Arrays.stream(q, units - size + 1, units + 1).sum())
                        .sum()
                / 21
                / Arrays.stream(q).sum();
    }

    @ParameterizedTest
    @EnumSource(PathRule.class)
    void oneLinkFollowsKaufmanAndRoberts(PathRule rule) {
        Loading loading = simulation(LINK, DYNAMIC, rule).run("", Job.unwatched(), partial -> {});
        assertThat(loading.curve()).hasSize(6).allSatisfy(point -> {
            assertThat(Math.abs(point.bbp() - exactBbp(60, point.erlang()))).isLessThan(2 * point.bbpCi95());
            assertThat(point.precise() || point.requests() == 200_000).isTrue();
        });
        assertThat(loading.curve().get(0).bbp()).isLessThan(0.01);
        assertThat(loading.lastBbp()).isGreaterThan(0.01);
        double erlang = new BrentSolver().solve(100, load -> exactBbp(60, load) - 0.01, 1, 30);
        assertThat(Math.abs(loading.throughput().tbps() - 0.99 * 0.35 * erlang))
                .isLessThan(2 * loading.throughput().ci95Tbps());
        assertThat(loading.throughput().ci95Tbps())
                .isLessThan(0.03 * loading.throughput().tbps());
    }

    @Test
    void lineCardsFollowTheCarriedTraffic() {
        Scenario full = LINK.withSettings(
                LINK.settings().with(Setting.MIN_REQUEST_GBPS, 600).with(Setting.REQUEST_SIZES, 1));
        Loading.Point point =
                run(full, DYNAMIC.withLoadsErlang(List.of(3.0))).curve().get(0);
        assertThat(point.lineCards()).isCloseTo(2 * 3 * (1 - point.bbp()), withinPercentage(15));
    }

    @Test
    void chosenLoadsDrawTheCurveAndLeaveTheThroughputAlone() {
        Loading chosen = run(LINK, DYNAMIC.withLoadsErlang(List.of(40.0, 30.0)));
        assertThat(chosen.curve()).extracting(Loading.Point::erlang).containsExactly(30.0, 40.0);
        assertThat(chosen.throughput())
                .isEqualTo(run(LINK, DYNAMIC).throughput())
                .isEqualTo(simulation(LINK, DYNAMIC, PathRule.MIN_MAX_F)
                        .runBriefly(Job.unwatched())
                        .throughput());
    }

    @Test
    void aLoadAtWhichNothingBlocksEndsWithAnUpperBound() {
        Loading.Point point =
                run(LINK, DYNAMIC.withLoadsErlang(List.of(0.5))).curve().get(0);
        assertThat(point.bbp()).isZero();
        assertThat(point.requests()).isEqualTo(200_000);
        assertThat(point.bbpCi95()).isBetween(exactBbp(60, 0.5), 1e-4);
    }

    @Test
    void requestsThatNeverFitGiveNoThroughput() {
        Loading large = run(LINK.withSettings(LINK.settings().with(Setting.MIN_REQUEST_GBPS, 2000)), DYNAMIC);
        assertThat(large.throughput().tbps()).isZero();
        Loading dead = run(Networks.withDeadLink(Networks.withChannels(Networks.scenario("AB 300"), 10), 0), DYNAMIC);
        assertThat(dead.throughput().tbps()).isZero();
        assertThat(dead.lastBbp()).isEqualTo(1);
    }

    @Property(tries = 5, seed = "18")
    void oneThreadAndThreeGiveTheSame(@ForAll long seed, @ForAll PathRule rule) {
        Simulation simulation = simulation(
                Networks.withChannels(Networks.random(new SplittableRandom(seed)), 12),
                DYNAMIC.withMostRequests(100_000),
                rule);
        assertThat(simulation.run("", new Job(3, progress -> {}), partial -> {}))
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(simulation.run("", new Job(1, progress -> {}), partial -> {}));
    }

    @Test
    void theCurveGrowsUntilItIsCancelled() {
        Job job = Job.unwatched();
        List<Integer> sizes = new ArrayList<>();
        assertThatThrownBy(() -> simulation(LINK, DYNAMIC, PathRule.MIN_MAX_F).run("", job, partial -> {
                    sizes.add(partial.curve().size());
                    if (sizes.size() == 3) {
                        job.cancel();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(sizes).containsExactly(1, 2, 3);
    }
}
