package org.spanwise.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spanwise.model.InputException;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Strategy;
import org.spanwise.network.SpanSite;
import org.spanwise.physics.PlainSpan;
import org.spanwise.physics.RandomSpans;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanState;
import org.spanwise.work.Job;

class FlatPowerTest {
    private static final Job JOB = new Job(1, progress -> {});

    private static SpanResult choose(SpanSite site, Strategy strategy) {
        return site.strategy(strategy).choose(new SpanModel(site.setup()), JOB);
    }

    @Property(tries = 40, seed = "5")
    void theSearchLandsWhereAFullScanDoes(@ForAll long seed, @ForAll boolean backward) {
        SpanSite site = RandomSpans.site(seed);
        Caps caps = Caps.of(site.settings());
        FlatPower flat = new FlatPower(backward ? Strategy.FRP : Strategy.FLP, caps, BoosterShare.NONE);
        SpanModel model = new SpanModel(site.setup());
        int offset = backward ? (int) (10 * site.setup().totalLossDb()) : 0;
        double bestDbm = Double.NaN;
        double bestTbps = 0;
        for (int step = -200 - offset; step <= 60; step++) {
            SpanState state = flat.at(model, step / 10.0);
            if (state != null && caps.excessDb(state) <= Caps.ROUNDING_DB && state.capacityTbps() > bestTbps) {
                bestTbps = state.capacityTbps();
                bestDbm = step / 10.0;
            }
        }
        assertThat(flat.choose(model, JOB).powerDbm()).isEqualTo(bestDbm);
    }

    @ParameterizedTest
    @CsvSource({"FLP,60", "FRP,90"})
    void andWhereThePapersScanOfThePlainFormulasDoes(Strategy strategy, double km) {
        // The plain formulas' time grows with the square of the channels, so these are half as many across the same
        // bands.
        SpanSite site = SpanSite.free(Settings.PUBLISHED.with(Setting.CHANNEL_SPACING_GHZ, 150), km);
        assertThat(choose(site, strategy).powerDbm()).isEqualTo(new PlainSpan(site.setup(), 4).scan(strategy, 6));
    }

    @ParameterizedTest
    @CsvSource({"0,1000,0,3", "17,1000,17,6", "-25,1000,-25,6", "40,12,12,6", "-500,1000,-300,16"})
    void theSearchNeedsFewTrials(int peak, int limit, int expected, int mostTrials) {
        AtomicInteger trials = new AtomicInteger();
        StepSearch search = new StepSearch(step -> {
            trials.incrementAndGet();
            return new StepSearch.Trial(-Math.pow(step - peak, 2), step - limit);
        });
        assertThat(search.best(0, -300)).hasValue(expected);
        assertThat(trials).hasValueLessThanOrEqualTo(mostTrials);
    }

    @Test
    void anAimThatOvershootsDoesNotCrawlBack() {
        AtomicInteger trials = new AtomicInteger();
        // Straight sides give the parabola no bend, so it aims as far as it may.
        StepSearch search = new StepSearch(step -> {
            trials.incrementAndGet();
            return new StepSearch.Trial(step >= -5 ? -step : 5 + 10 * (step + 5), -100);
        });
        assertThat(search.best(0, -300)).hasValue(-5);
        assertThat(trials).hasValueLessThanOrEqualTo(15);
    }

    @Test
    void aResultSaysWhichCapDecidedIt() {
        assertThat(choose(SpanSite.free(Settings.PUBLISHED, 70), Strategy.FRP).cap())
                .isEqualTo(Cap.NONE);
        assertThat(choose(SpanSite.free(Settings.PUBLISHED, 80), Strategy.FRP).cap())
                .isEqualTo(Cap.CHANNEL);
        // The 108 channels of the S band add up to 20.33 dB more than one.
        SpanResult limited =
                choose(SpanSite.free(Settings.PUBLISHED.with(Setting.OUTPUT_LIMIT_DBM, 17), 70), Strategy.FLP);
        assertThat(limited.powerDbm()).isEqualTo(-3.4);
        assertThat(limited.cap()).isEqualTo(Cap.AMPLIFIER);
    }

    @Test
    void aPowerExactlyOnTheCapIsAllowed() {
        assertThat(choose(SpanSite.free(Settings.PUBLISHED.with(Setting.MAX_POWER_DBM, -2.3), 70), Strategy.FLP)
                        .powerDbm())
                .isEqualTo(-2.3);
    }

    @Test
    void aCapThatNothingMeetsIsNamedWithItsRange() {
        SpanSite site = new SpanSite(
                Settings.PUBLISHED.with(Setting.OUTPUT_LIMIT_DBM, 0), new Span(70, null, 20.0, null, null), null);
        assertThatThrownBy(() -> choose(site, Strategy.FLP))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"Amplifier output limit\" (0 to 40 dBm)");
    }

    @Test
    void theCapacityCurvePeaksAtTheOptimum() {
        SpanResult best = choose(SpanSite.free(Settings.PUBLISHED, 100), Strategy.FRP);
        assertThat(CapacityCurve.around(best, Caps.of(Settings.PUBLISHED), JOB).points().stream()
                        .filter(CapacityCurve.Point::allowed)
                        .max(Comparator.comparingDouble(CapacityCurve.Point::capacityTbps))
                        .orElseThrow()
                        .powerDbm())
                .isEqualTo(best.powerDbm());
    }
}
