package org.spanwise.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spanwise.model.PathRule;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.work.Job;

class FillToTargetTest {
    private static final int RUNS = 47;
    private static final Settings SETTINGS = Settings.PUBLISHED.with(Setting.RUNS, RUNS);

    @Property(tries = 20, seed = "30")
    void theThroughputIsThatOfTheWholeCurve(@ForAll long seed, @ForAll PathRule rule) {
        SplittableRandom random = new SplittableRandom(seed);
        PathTable table = RandomTables.of(random);
        double[] weights = table.servable(RandomTables.equalWeights(table));
        Assume.that(Arrays.stream(weights).sum() > 0);
        Simulation simulation = new Simulation(
                table, rule, weights, SETTINGS.with(Setting.TARGET_BLOCKING_PERCENT, random.nextInt(1, 10)));
        assertThat(simulation.throughput(new Job(random.nextInt(1, 4), progress -> {})))
                .isEqualTo(simulation.run("", Job.unwatched(), partial -> {}).throughput());
    }

    @Test
    void runsThatEndTooSoonAreTakenFurther() {
        PathTable table = RandomTables.of(new SplittableRandom(3));
        double[] weights = table.servable(RandomTables.equalWeights(table));
        Job job = Job.unwatched();
        Loading whole =
                new Simulation(table, PathRule.MIN_MAX_F, weights, SETTINGS).run(RUNS, 1500, "", job, partial -> {});
        int atTarget = whole.atTarget().requests();
        assertThat(atTarget).isBetween(10, 1000);
        FillToTarget fill = fill(table, weights);
        for (int likely : new int[] {1, atTarget * 9 / 10, atTarget, 1500}) {
            assertThat(fill.throughput(RUNS, 1500, likely, job)).contains(whole.throughput());
        }
        assertThat(fill.throughput(RUNS, atTarget / 2, 1, job)).isEmpty();
    }

    @Test
    void itCanBeCancelled() {
        PathTable table = RandomTables.of(new SplittableRandom(3));
        FillToTarget fill = fill(table, table.servable(RandomTables.equalWeights(table)));
        Job job = Job.unwatched();
        job.cancel();
        assertThatThrownBy(() -> fill.throughput(RUNS, 1500, 100, job)).isInstanceOf(CancellationException.class);
    }

    private static FillToTarget fill(PathTable table, double[] weights) {
        return new FillToTarget(
                table,
                Spectrum.of(table, PathRule.MIN_MAX_F, weights),
                new Requests(weights, SETTINGS),
                SETTINGS,
                new Pooling(0.01, 0, 0.1));
    }
}
