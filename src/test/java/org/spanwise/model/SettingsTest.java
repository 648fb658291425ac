package org.spanwise.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final Settings DEFAULTS = Settings.PUBLISHED;

    @Test
    void defaultBandsHold268ChannelsOnA75GhzGrid() {
        ChannelPlan plan = DEFAULTS.channels();
        assertThat(plan.slotGhz()).isEqualTo(75);
        assertThat(plan.blocks()).extracting(ChannelPlan.Block::size).containsExactly(80, 80, 108);
        assertThat(new double[] {plan.frequencyThz(0), plan.frequencyThz(80), plan.frequencyThz(160)})
                .containsExactly(new double[] {184.5375, 190.9125, 197.2875}, within(1e-9));
    }

    @Test
    void aSignalThatFillsItsSlotExactlyNeedsNoWiderOne() {
        assertThat(DEFAULTS.with(Setting.SYMBOL_RATE_GBD, 125)
                        .with(Setting.ROLL_OFF, 0.1)
                        .channels()
                        .slotGhz())
                .isEqualTo(137.5);
    }

    @Test
    void refusalsNameTheSettingAndItsRange() {
        assertThatThrownBy(() -> Span.of(-5)).hasMessage("Span length must be a number from 0.1 to 300 km, not -5.");
        assertThatThrownBy(() -> DEFAULTS.band("S").withNoiseFigureDb(Double.NaN))
                .hasMessage("Band S: Noise figure must be a number from 0 to 20 dB, not NaN.");
        assertThatThrownBy(() -> DEFAULTS.with(Setting.PATHS_PER_PAIR, 2.5))
                .hasMessage("Paths per pair must be a whole number from 1 to 10, not 2.5.");
        assertThatThrownBy(() -> DEFAULTS.withOnly(List.of())).hasMessageContaining("at least one band must be on");
        assertThatThrownBy(() -> DEFAULTS.withBand(new Band("C", 190, 6, 5, 35, true)))
                .hasMessage("Bands L and C overlap: the lower edge of C must be at least 190.5 THz, not 190.");
        assertThatThrownBy(() -> DEFAULTS.with(Setting.SYMBOL_RATE_GBD, 8))
                .hasMessage("Too many channels: 1,608. The limit is 1,000.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "NaN", "Infinity", "5d", "0x1p2", "1,2,3", "1e999"})
    void textThatIsNoNumberIsRefused(String text) {
        assertThatThrownBy(() -> Band.NOISE_FIGURE.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("from 0 to 20 dB");
    }

    @Test
    void aDecimalCommaAndNoLimitAreRead() {
        assertThat(Band.NOISE_FIGURE.parse(" 6,5 ")).isEqualTo(6.5);
        assertThat(Setting.OUTPUT_LIMIT_DBM.parse("None")).isEqualTo(Setting.NONE);
    }

    @Test
    void anAssumptionSetIsNamedUntilItIsEdited() {
        Settings field = Assumptions.FIELD.applyTo(DEFAULTS.with(Setting.MAX_SPAN_KM, 60));
        assertThat(Assumptions.describe(field)).isEqualTo("field assumptions");
        assertThat(field.get(Setting.MAX_SPAN_KM)).isEqualTo(60);
        assertThat(Assumptions.describe(field.with(Setting.PDL_DB, 0.3))).isEqualTo("edited field assumptions");
        assertThat(Assumptions.PUBLISHED.applyTo(field)).isEqualTo(DEFAULTS.with(Setting.MAX_SPAN_KM, 60));
    }

    @ParameterizedTest
    @CsvSource({"0.1,1", "80,1", "80.1,2", "160,2", "240.00000000001,3"})
    void automaticSpansAreTheFewestThatFit(double km, int spans) {
        assertThat(Link.of(0, 0, 1, km).spansWithin(80)).hasSize(spans);
    }

    @Test
    void theReferenceFiberHasItsDataSheetFigures() {
        assertThat(FiberType.REFERENCE.areaUm2()).isCloseTo(88.6, within(0.05));
        assertThat(Dispersion.REFERENCE.psPerNmKm()).isCloseTo(17.14, within(0.01));
        assertThat(FiberType.G654E.dispersion().beta2Ps2PerKm()).isCloseTo(-26.78, within(0.01));
        assertThat(FiberType.G654E.dispersion().slopePsPerNm2Km()).isCloseTo(0.06, within(1e-12));
    }

    @Test
    void aLossTableIsLinearInsideAndFollowsTheReferenceOutside() {
        LossCurve table = new LossCurve(List.of(new LossCurve.Row(1560, 0.20), new LossCurve.Row(1520, 0.24)));
        assertThat(table.dbPerKm(1530)).isCloseTo(0.23, within(1e-12));
        assertThat(table.dbPerKm(1480) - 0.24)
                .isCloseTo(LossCurve.REFERENCE.dbPerKm(1480) - LossCurve.REFERENCE.dbPerKm(1520), within(1e-12));
    }
}
