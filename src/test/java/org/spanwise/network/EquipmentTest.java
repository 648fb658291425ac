package org.spanwise.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spanwise.model.AmplifierChoice;
import org.spanwise.model.AmplifierNoise;
import org.spanwise.model.AmplifierType;
import org.spanwise.model.AsBuilt;
import org.spanwise.model.Assumptions;
import org.spanwise.model.BuiltAmplifier;
import org.spanwise.model.Catalog;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Coordinates;
import org.spanwise.model.Curve;
import org.spanwise.model.Dispersion;
import org.spanwise.model.Equipment;
import org.spanwise.model.FiberType;
import org.spanwise.model.Link;
import org.spanwise.model.LinkEquipment;
import org.spanwise.model.LossCurve;
import org.spanwise.model.Node;
import org.spanwise.model.Position;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.SpanEquipment;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.Units;
import org.spanwise.physics.SpanModel;
import org.spanwise.physics.SpanState;
import org.spanwise.power.SpanResult;
import org.spanwise.study.Studies;
import org.spanwise.work.Job;

class EquipmentTest {
    private static final AmplifierChoice MEDIUM = new AmplifierChoice("Medium gain");
    private static final Settings C_BAND = Settings.PUBLISHED.withOnly(List.of("C"));

    private static Settings with(Settings settings, AmplifierChoice choice) {
        return settings.withEquipment(settings.equipment().withAmplifier(choice));
    }

    private static SpanState flat(Settings settings, double lossDb, double dbm) {
        FiberType noRaman = new FiberType(
                "Plain",
                new LossCurve(List.of(new LossCurve.Row(1400, 0.2), new LossCurve.Row(1700, 0.2))),
                Dispersion.REFERENCE,
                80,
                2.6,
                0,
                1260);
        return new SpanModel(SpanSite.free(settings.withFibers(List.of(noRaman), "Plain"), lossDb / 0.2)
                        .setup())
                .launchFlat(dbm);
    }

    private static Scenario pair(Settings settings, Link link) {
        return Scenario.of(
                new Topology(
                        Coordinates.DRAWING,
                        List.of(
                                new Node(1, "A", new Position(0, 0), true, 0),
                                new Node(2, "B", new Position(9, 0), true, 0)),
                        List.of(link)),
                settings);
    }

    private static LinkPower power(Scenario scenario, Strategy strategy) {
        return new Studies()
                .power(scenario, List.of(strategy), JOB)
                .results()
                .get(0)
                .links()
                .get(0);
    }

    private static double[] gsnrDb(Scenario scenario, Strategy strategy) {
        return new PathQuality(scenario.settings(), List.of(power(scenario, strategy)))
                .gsnrDb(Route.of(scenario.topology().link(1)));
    }

    private static final Job JOB = new Job(1, progress -> {});

    @ParameterizedTest
    @CsvSource({"20, 5.1, 0", "17.5, 6.3, 0", "12, 11.5, 3", "28, 4.5, 0"})
    void aTypesNoiseFollowsItsCurveAndItsAttenuator(double lossDb, double noiseFigureDb, double attenuatorDb) {
        SpanState span = flat(with(C_BAND, MEDIUM), lossDb, 0);
        AmplifierFit fit = AmplifierFit.after(span).get(0);
        assertThat(fit.noiseFigureDb()).isCloseTo(noiseFigureDb, within(1e-3));
        assertThat(fit.attenuatorDb()).isCloseTo(attenuatorDb, within(1e-3));
        assertThat(fit.flags().contains(AmplifierFit.Flag.GAIN)).isEqualTo(lossDb > 25);
        double photonDbm = Units.toDbm(6.62607015e-34 * 190.9125e12 * 64e9);
        assertThat(span.osnrDb()[0]).isCloseTo(-lossDb - noiseFigureDb - photonDbm, within(1e-3));
    }

    @Test
    void aMaskGivesItsOsnrAndTheSliderShiftsAnyType() {
        AmplifierType masked = Catalog.BUILT_IN
                .amplifiers()
                .get(1)
                .withNoise(new AmplifierNoise(AmplifierNoise.Form.MASK, Curve.of(-30, 22, -10, 38), 0, 30, Curve.NONE));
        Settings settings = with(
                C_BAND.withEquipment(Equipment.DEFAULTS.withCatalog(Catalog.BUILT_IN.withAmplifiers(List.of(masked)))),
                AmplifierChoice.AUTO);
        // −20 dBm in 50 GHz, which is 1.76 dB less than in a slot.
        assertThat(flat(settings, 20, 1.761).osnrTenthNmDb()[40]).isCloseTo(30 + 1.761, within(0.06));
        Settings noisier = settings.withBand(settings.band("C").withNoiseFigureDb(6.5));
        assertThat(flat(settings, 20, 0).osnrDb()[40] - flat(noisier, 20, 0).osnrDb()[40])
                .isCloseTo(2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "10, Low gain",
        "16, Low gain",
        "16.5, Medium gain",
        "25, Medium gain",
        "25.5, High gain",
        "36, High gain"
    })
    void theAutomaticChoiceIsTheQuietestThatReaches(double lossDb, String type) {
        assertThat(AmplifierFit.after(flat(with(C_BAND, AmplifierChoice.AUTO), lossDb - 1e-4, 0))
                        .get(0)
                        .choice()
                        .name())
                .isEqualTo(type);
    }

    @Property(tries = 12, seed = "3")
    void theSearchLandsWhereAFullScanDoesWithinTheTypesOutput(
            @ForAll @IntRange(min = 20, max = 150) int km, @ForAll boolean received) {
        Settings settings = with(Settings.PUBLISHED, AmplifierChoice.AUTO);
        SpanSite site = SpanSite.free(settings, km);
        SpanModel span = new SpanModel(site.setup());
        SpanResult best = site.strategy(received ? Strategy.FRP : Strategy.FLP).choose(span, JOB);
        Predicate<SpanState> allowed = state -> Arrays.stream(state.launchDbm()).allMatch(dbm -> dbm <= 6 + 1e-9)
                && AmplifierFit.after(state).stream()
                        .noneMatch(fit -> fit.flags().contains(AmplifierFit.Flag.OUTPUT))
                && AmplifierSetting.between(state, state).stream().allMatch(band -> band.outputDbm() <= 23.5 + 1e-9);
        assertThat(best.state()).matches(allowed);
        double mostTbps = IntStream.rangeClosed(-20, 20)
                .mapToDouble(step -> best.powerDbm() + step / 10.0)
                .mapToObj(dbm -> received ? span.receiveFlat(dbm) : span.launchFlat(dbm))
                .filter(state -> state != null && allowed.test(state))
                .mapToDouble(SpanState::capacityTbps)
                .max()
                .orElseThrow();
        assertThat(best.state().capacityTbps()).isCloseTo(mostTbps, withinPercentage(0.1));
    }

    @Test
    void optimizingForTheLinkBeatsOptimizingForTheSpan() {
        Settings field = Assumptions.FIELD.applyTo(C_BAND);
        Settings forLink = field.withEquipment(field.equipment().withOptimizeForLink(true));
        Link link = Link.of(1, 1, 2, 50);
        assertThat(gsnrDb(pair(forLink, link), Strategy.FLP)[40])
                .isGreaterThan(gsnrDb(pair(field, link), Strategy.FLP)[40] + 0.3);
    }

    @Test
    void theBoostersGainFollowsFromTheRoadmAndAddingAndDroppingCountsOnce() {
        Settings settings =
                with(C_BAND, MEDIUM).with(Setting.ROADM_OUTPUT_DBM, -19).with(Setting.FIXED_POWER_DBM, 1);
        Scenario scenario = pair(settings, Link.of(1, 1, 2, 80));
        AmplifierFit booster = new Commissioning(scenario)
                .from(1, power(scenario, Strategy.FIXED))
                .get(0)
                .fit();
        assertThat(booster.gainDb()).isCloseTo(20, within(1e-9));
        assertThat(booster.noiseFigureDb()).isCloseTo(5.1, within(1e-9));
        double without = Units.fromDb(-gsnrDb(scenario, Strategy.FIXED)[0] - 1);
        double with = Units.fromDb(
                -gsnrDb(scenario.withSettings(settings.with(Setting.ADD_DROP_OSNR_DB, 30)), Strategy.FIXED)[0] - 1);
        assertThat(with - without).isCloseTo(1e-3 * 64 / 12.5, within(1e-9));
    }

    @Test
    void aCopyOfFlpAsBuiltGivesFlpAndEachDirectionHasItsOwnPower() {
        Settings settings = Assumptions.EQUIPMENT.applyTo(Settings.PUBLISHED);
        Link link = Link.of(1, 1, 2, 1).withSpans(List.of(Span.of(45), Span.of(100)));
        Scenario planned = pair(settings, link);
        AsBuilt copy = new Commissioning(planned).asBuilt(power(planned, Strategy.FLP));
        Function<AsBuilt, Scenario> built =
                value -> pair(settings, link.withEquipment(LinkEquipment.USUAL.withAsBuilt(value)));
        assertThat(gsnrDb(built.apply(copy), Strategy.AS_BUILT))
                .containsExactly(gsnrDb(planned, Strategy.FLP), within(1e-6));

        LinkPower tilted = power(
                built.apply(new AsBuilt(2, List.of(new BuiltAmplifier(true, 0, "C", MEDIUM, -3.0, 2, null, 0, 0)))),
                Strategy.AS_BUILT);
        double[] backDbm = tilted.reversed().spans().get(0).state().launchDbm();
        assertThat(new double[] {backDbm[80], backDbm[159]}).containsExactly(new double[] {-4, -2}, within(1e-9));
        assertThat(tilted.spans().get(1).state().launchDbm()[80])
                .isEqualTo(tilted.spans().get(1).state().launchDbm()[159])
                .isGreaterThan(-2);
    }

    @Test
    void aWiderSpacingHoldsFewerChannels() {
        ChannelPlan plan = C_BAND.with(Setting.CHANNEL_SPACING_GHZ, 100).channels();
        assertThat(plan.size()).isEqualTo(60);
        assertThat(plan.frequencyThz(1)).isCloseTo(191.025, within(1e-9));
        assertThat(C_BAND.with(Setting.CHANNEL_SPACING_GHZ, 50).channels().size())
                .isEqualTo(80);
    }

    @Test
    void badEquipmentIsNamed() {
        assertThatThrownBy(() -> AmplifierNoise.table(Curve.of(20, 5))).hasMessageContaining("at least two points");
        assertThatThrownBy(() -> Curve.of(20, 5, 18, 6)).hasMessageContaining("18 follows 20");
        assertThatThrownBy(() -> pair(
                        C_BAND,
                        Link.of(1, 1, 2, 1)
                                .withSpans(List.of(Span.of(50)
                                        .withEquipment(
                                                SpanEquipment.USUAL.withAmplifier(new AmplifierChoice("Giant")))))))
                .hasMessageContainingAll("A – B", "no amplifier type \"Giant\"");
        Equipment onlyC = Equipment.DEFAULTS
                .withCatalog(Catalog.BUILT_IN.withAmplifiers(
                        List.of(Catalog.BUILT_IN.amplifiers().get(1))))
                .withAmplifier(AmplifierChoice.AUTO);
        assertThatThrownBy(() -> SpanSite.free(Settings.PUBLISHED.withEquipment(onlyC), 80)
                        .setup())
                .hasMessageContaining("serves band L");
    }

    @Test
    void aModesPenaltyRisesFromZeroAndEndsWithItsTable() {
        TransceiverMode mode =
                new TransceiverMode("m", 400, 60, 75, 24, 34, Curve.of(2000, 0.5), Curve.of(10, 0, 20, 1));
        assertThat(mode.penaltyDb(1000, 15)).isEqualTo(0.75);
        assertThat(mode.penaltyDb(2001, 0)).isInfinite();
    }
}
