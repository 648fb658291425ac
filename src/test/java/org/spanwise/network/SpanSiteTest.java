package org.spanwise.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spanwise.model.Assumptions;
import org.spanwise.model.FiberType;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.LossCurve;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.physics.SpanSetup;

class SpanSiteTest {
    private static final Settings FIELD = Assumptions.FIELD.applyTo(Settings.PUBLISHED);
    private static final double FIBER_DB_PER_KM = LossCurve.REFERENCE.dbPerKm(1550);

    @Test
    void aFieldSpanHasTwoConnectorsAndASpliceEveryTwoKm() {
        assertThat(SpanSite.free(FIELD, 80).setup().totalLossDb())
                .isCloseTo(80 * FIBER_DB_PER_KM + 40 * 0.035 + 0.7, within(1e-9));
    }

    @Test
    void aShortSpanIsPaddedToTheMinimumGainAtItsOutput() {
        SpanSetup setup = SpanSite.free(FIELD, 10).setup();
        assertThat(setup.totalLossDb()).isCloseTo(10, within(1e-9));
        assertThat(setup.inputLossDb()).isEqualTo(0.35);
    }

    @Test
    void aMeasuredLossReplacesTheSplices() {
        SpanSetup setup = new SpanSite(FIELD, new Span(60, null, 1.0, null, 16.0), null).setup();
        assertThat(setup.totalLossDb()).isCloseTo(16, within(1e-9));
        assertThat(setup.dbPerKm(1480) / setup.dbPerKm(1550))
                .isCloseTo(LossCurve.REFERENCE.dbPerKm(1480) / FIBER_DB_PER_KM, within(1e-12));
    }

    @Test
    void aMeasuredLossThatNoFiberHasIsRefused() {
        assertThatThrownBy(() -> new SpanSite(FIELD, Span.of(60).withMeasuredLossDb(0.22), null).setup())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 3.70 dB for 60 km");
    }

    @Test
    void halvesShareAMeasuredLossAndGainTwoConnectors() {
        List<Span> halves = new SpanSite(FIELD, new Span(100, null, 1.0, 2.0, 25.0), null).halves();
        assertThat(halves.stream().mapToDouble(Span::measuredLossDb).toArray())
                .containsExactly(new double[] {12.35, 13.35}, within(1e-9));
    }

    @Test
    void aSpanOverridesItsLinkWhichOverridesTheSettings() {
        Link link = Link.of(0, 0, 1, 50).withFiber("G.654.E").withNoiseFiguresDb(Map.of("S", 8.0));
        assertThat(new SpanSite(FIELD, Span.of(50), link).setup().fiber()).isEqualTo(FiberType.G654E);
        SpanSetup setup = new SpanSite(FIELD, new Span(50, "Reference SSMF", null, null, null), link).setup();
        assertThat(setup.fiber()).isEqualTo(FiberType.REFERENCE);
        assertThat(setup.noiseFiguresDb()).containsExactly(5.0, 4.5, 8.0);
    }

    @Test
    void randomLossesFollowTheSeedAndTheLink() {
        Settings random = FIELD.withOptions(FIELD.options().withRandomLosses(true));
        BiFunction<Settings, Integer, SpanSetup> setup =
                (settings, id) -> new SpanSite(settings, Span.of(80), Link.of(id, 0, 1, 80)).setup();
        assertThat(setup.apply(random, 1))
                .isEqualTo(setup.apply(random, 1))
                .isNotEqualTo(setup.apply(random, 2))
                .isNotEqualTo(setup.apply(random.with(Setting.SEED, 2), 1));
        assertThat(IntStream.range(0, 50).mapToObj(id -> setup.apply(random, id)))
                .allSatisfy(each -> {
                    assertThat(each.inputLossDb()).isBetween(0.2, 0.5);
                    assertThat(each.spliceDbPerKm()).isBetween(0.005, 0.03);
                });
    }
}
