package org.spanwise.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spanwise.model.Assumptions;
import org.spanwise.model.FiberType;
import org.spanwise.model.Objective;
import org.spanwise.model.Pump;
import org.spanwise.model.Pumps;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.network.SpanSite;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanState;
import org.spanwise.work.Job;

class AutoPumpsTest {
    private static final Settings AUTO = Assumptions.EQUIPMENT
            .applyTo(Settings.PUBLISHED)
            .withOnly(List.of("C"))
            .withPumps(Pumps.AUTO);

    private static SpanResult choose(SpanSite site, Strategy strategy) {
        return site.strategy(strategy).choose(new SpanModel(site.setup()), Job.unwatched());
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void theyKeepToTheirLimitsAndGiveWhatTheSamePumpsTypedInGive(Strategy strategy) {
        Settings settings = AUTO.with(Setting.AUTO_PUMPS, 2)
                .with(Setting.AUTO_PUMP_MW, 200)
                .with(Setting.AUTO_PUMP_TOTAL_MW, 330)
                .with(Setting.AUTO_PUMP_GAP_THZ, 9.5)
                .with(Setting.AUTO_PUMP_MAX_THZ, 207);
        SpanSite site = SpanSite.free(settings, 110);
        SpanState state = choose(site, strategy).state();
        Pumps pumps = state.setup().pumps();
        assertThat(pumps.given()).hasSize(2).allSatisfy(pump -> {
            assertThat(pump.frequencyThz()).isBetween(settings.channels().frequencyThz(79) + 9.5, 207.0);
            assertThat(pump.powerMw()).isLessThanOrEqualTo(200);
        });
        assertThat(pumps.totalMw()).isLessThanOrEqualTo(330);
        assertThat(state.gsnrDb())
                .isEqualTo(choose(site.withPumps(pumps), strategy).state().gsnrDb());
        assertThat(state.capacityTbps())
                .isGreaterThan(
                        1.05 * choose(site.withPumpsOff(), strategy).state().capacityTbps());
    }

    @Test
    void shapedPowerIsNeverWorseThanFlatOnItsObjective() {
        SpanSite site = SpanSite.free(AUTO.withOptions(AUTO.options().withObjective(Objective.WORST_GSNR)), 95);
        assertThat(choose(site, Strategy.SHAPED).state().minGsnrDb())
                .isGreaterThanOrEqualTo(choose(site, Strategy.FLP).state().minGsnrDb())
                .isGreaterThanOrEqualTo(choose(site, Strategy.FRP).state().minGsnrDb());
    }

    /** One starts from 90 km and the other from 105, the farthest that a neighbor can be. */
    @Test
    void whichNeighborASpanStartsFromHardlyMatters() {
        assertThat(choose(SpanSite.free(AUTO, 97.49), Strategy.FLP).state().capacityTbps())
                .isCloseTo(
                        choose(SpanSite.free(AUTO, 97.51), Strategy.FLP).state().capacityTbps(), withinPercentage(0.2));
    }

    @Test
    void aFiberWithNoRamanGainGetsNone() {
        FiberType glass = FiberType.G652D;
        FiberType dead = new FiberType("Dead", glass.loss(), glass.dispersion(), glass.areaUm2(), 2.6, 0, 1260);
        assertThat(choose(SpanSite.free(AUTO.withFibers(List.of(dead), "Dead"), 80), Strategy.FLP)
                        .state()
                        .setup()
                        .pumped())
                .isFalse();
    }

    @Test
    void limitsThatLeaveNoRoomAreNamed() {
        assertThatThrownBy(() -> choose(SpanSite.free(AUTO.with(Setting.AUTO_PUMP_MAX_THZ, 198), 80), Strategy.FLP))
                .hasMessageContaining("Highest pump");
    }

    @ParameterizedTest
    @EnumSource(names = {"FLP", "FRP"})
    void aPlainScanOfOnePumpFindsNothingBetter(Strategy strategy) {
        SpanSite site = SpanSite.free(AUTO.with(Setting.AUTO_PUMPS, 1), 112);
        double scanned = 0;
        for (double thz = 199; thz <= 222; thz += 0.5) {
            for (double mw : new double[] {300, 400, 500}) {
                scanned = Math.max(
                        scanned,
                        choose(site.withPumps(Pumps.of(List.of(new Pump(thz, mw)))), strategy)
                                .state()
                                .capacityTbps());
            }
        }
        assertThat(choose(site, strategy).state().capacityTbps()).isGreaterThan(0.999 * scanned);
    }
}
