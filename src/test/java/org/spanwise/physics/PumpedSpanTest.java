package org.spanwise.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Dispersion;
import org.spanwise.model.FiberType;
import org.spanwise.model.InputException;
import org.spanwise.model.LossCurve;
import org.spanwise.model.Pump;
import org.spanwise.model.Pumps;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.Units;
import org.spanwise.network.SpanSite;
import org.spanwise.power.SpanResult;
import org.spanwise.work.Job;

class PumpedSpanTest {
    private static final Pumps THREE = Pumps.parse("208:135,212.6:450,214.6:415");

    static LongStream seeds() {
        return LongStream.range(0, 12);
    }

    private static SpanSetup pumped(long seed, int mostPumps, double mostMw) {
        SpanSite site = RandomSpans.site(seed);
        SplittableRandom random = new SplittableRandom(~seed);
        double edgeThz = site.settings().channels().upperEdgeThz();
        return site.withPumps(Pumps.of(Stream.generate(
                                () -> new Pump(random.nextDouble(edgeThz, edgeThz + 16), random.nextDouble(1, mostMw)))
                        .limit(random.nextInt(mostPumps) + 1L)
                        .toList()))
                .setup();
    }

    private static void assertMatchesThePlainSolver(SpanSetup setup, double stepKm) {
        SpanState fast = new SpanModel(setup).launchFlat(0);
        PlainPumpedSpan plain = new PlainPumpedSpan(setup, stepKm);
        double[][] power = plain.power(0);
        for (int i = 0; i < fast.launchW().length; i++) {
            assertThat(Units.toDb(fast.receivedW()[i] / power[power.length - 1][i]))
                    .as("received %d", i)
                    .isCloseTo(0, within(0.03));
            assertThat(Units.toDb(fast.ramanRatio()[i] / plain.spontaneous(power, i)))
                    .as("Raman noise %d", i)
                    .isCloseTo(0, within(0.03));
        }
        PlainSpan terms = new PlainSpan(setup, stepKm);
        double[][] correlations = PlainGnIntegral.correlations(setup, terms, power);
        for (int i : new int[] {0, correlations.length * 3 / 4}) {
            double nli = fast.interference().self()[i] + fast.interference().cross()[i];
            assertThat(Units.toDb(nli / PlainGnIntegral.nli(setup, terms, fast.launchW(), correlations, i)))
                    .as("NLI %d", i)
                    .isCloseTo(0, within(0.03));
        }
    }

    @Test
    void threePumpsOnAFullCombMatchThePlainSolver() {
        SpanSetup setup = SpanSite.free(
                        Assumptions.FIELD.applyTo(Settings.PUBLISHED).withPumps(THREE), 100)
                .setup();
        assertMatchesThePlainSolver(setup, 0.5);
        assertThat(new SpanModel(setup).launchFlat(0).capacityTbps())
                .isCloseTo(new PlainPumpedSpan(setup, 1).capacityTbps(0), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void randomPumpsMatchThePlainSolver(long seed) {
        assertMatchesThePlainSolver(pumped(seed, 3, 350), 0.5);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void pumpsWithNoPowerAreNoPumps(long seed) {
        SpanSite site = RandomSpans.site(seed);
        SpanState idle =
                new SpanModel(site.withPumps(Pumps.parse("215:0,220:0")).setup()).launchFlat(1);
        assertThat(idle.gsnrDb())
                .isEqualTo(new SpanModel(site.setup()).launchFlat(1).gsnrDb());
        assertThat(idle.onOffGainDb()).containsOnly(0);

        SpanState faint = new SpanModel(site.withPumps(Pumps.parse("215:0.001")).setup()).launchFlat(1);
        assertThat(faint.gsnrDb())
                .containsExactly(
                        new SpanModel(site.withPumpsOff().setup()).launchFlat(1).gsnrDb(), within(0.04));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void weakSignalsGainWhatOneUndepletedPumpGives(long seed) {
        SpanSetup setup = pumped(seed, 1, 500);
        Pump pump = setup.pumps().given().get(0);
        double alpha = Units.toPerMeter(setup.dbPerKm(Units.toNm(pump.frequencyThz()))) * 1000;
        double effectiveKm = (1 - Math.exp(-alpha * setup.lengthKm())) / alpha;
        double watts = pump.powerMw() / 1000 / Units.fromDb(setup.outputLossDb());
        double[] expectedDb = Arrays.stream(setup.channels().frequenciesThz())
                .map(thz -> Units.toDb(
                        Math.exp(RamanGain.perWattKm(setup.fiber(), pump.frequencyThz(), thz) * watts * effectiveKm)))
                .toArray();
        assertThat(new SpanModel(setup).launchFlat(-70).onOffGainDb()).containsExactly(expectedDb, within(0.002));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withNoLossPhotonsAreConserved(long seed) {
        SpanSetup lossy = pumped(seed, 4, 300);
        SpanSetup setup = new SpanSetup(
                        lossy.channels(),
                        lossy.fiber(),
                        Math.min(40, lossy.lengthKm()),
                        0,
                        0,
                        0,
                        0,
                        lossy.noiseFiguresDb(),
                        lossy.nli())
                .withPumps(lossy.pumps());
        double[] thz = setup.channels().frequenciesThz();
        PowerTrace trace = new SpanModel(setup)
                .trace(DoubleStream.generate(() -> 1e-3).limit(thz.length).toArray());
        // Those of the channels run one way, and those of the pumps the other.
        IntToDoubleFunction signal = s -> IntStream.range(0, thz.length)
                .mapToDouble(i -> Units.toWatts(trace.powerDbm()[i][s]) / thz[i])
                .sum();
        IntToDoubleFunction pumps = s -> IntStream.range(0, trace.pumpsDbm().length)
                .mapToDouble(p -> Units.toWatts(trace.pumpsDbm()[p][s])
                        / setup.pumps().given().get(p).frequencyThz())
                .sum();
        int last = trace.distanceKm().length - 1;
        assertThat(signal.applyAsDouble(last)).isGreaterThan(signal.applyAsDouble(0));
        for (int s = 1; s <= last; s++) {
            assertThat(signal.applyAsDouble(s) + pumps.applyAsDouble(0))
                    .isCloseTo(signal.applyAsDouble(0) + pumps.applyAsDouble(s), withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLaunchThatFrpFindsArrivesFlat(long seed) {
        SpanSetup setup = pumped(seed, 4, 400);
        SpanResult frp = RandomSpans.site(seed).strategy(Strategy.FRP).choose(new SpanModel(setup), Job.unwatched());
        assertThat(Arrays.stream(
                        new SpanModel(setup).launch(frp.state().launchW()).receivedDbm()))
                .allSatisfy(dbm -> assertThat(dbm).isCloseTo(frp.powerDbm(), within(0.01)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSolutionDoesNotDependOnWhereItStarts(long seed) {
        SpanSetup setup = pumped(seed, 4, 400);
        SpanModel warm = new SpanModel(setup);
        warm.launchFlat(4);
        assertThat(warm.launchFlat(-1).gsnrDb())
                .containsExactly(new SpanModel(setup).launchFlat(-1).gsnrDb(), within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0.1,15", "0.1,-30", "1,6", "20,15", "80,-30", "80,6", "300,-30", "300,6"})
    void eightFullPumpsConvergeOnAnySpan(double km, double dbm) {
        Settings settings = Settings.PUBLISHED
                .withOnly(List.of("C"))
                .withPumps(Pumps.parse("197:1000,201:1000,205:1000,209:1000,213:1000,218:1000,224:1000,230:1000"));
        SpanState state = new SpanModel(SpanSite.free(settings, km).setup()).launchFlat(dbm);
        assertThat(Arrays.stream(state.gsnrDb())).allMatch(Double::isFinite);
        assertThat(Arrays.stream(state.nliRatio())).allMatch(ratio -> ratio > 0);
    }

    @Test
    void aBandThatIsLitOverAPumpNamesThePump() {
        Settings settings = Settings.PUBLISHED
                .withOnly(List.of("C"))
                .withPumps(Pumps.parse("210:100,203:100"))
                .withOnly(List.of("C", "S"));
        assertThatThrownBy(() -> new SpanModel(SpanSite.free(settings, 80).setup()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Pump 2 at 203 THz must lie above the lit channels");
    }

    /** 8 W in a fiber with fifteen times the usual gain and a quarter of the loss. */
    @Test
    void aSolutionThatDoesNotConvergeNamesTheSpanAndItsPumps() {
        FiberType fiber = new FiberType("Extreme", LossCurve.shiftedTo(0.05), Dispersion.REFERENCE, 20, 2.6, 3, 1260);
        Settings settings = Settings.PUBLISHED
                .withFibers(List.of(fiber), fiber.name())
                .withOnly(List.of("C"))
                .withPumps(Pumps.parse("206:1000,208:1000,210:1000,213:1000,216:1000,219:1000,224:1000,230:1000"));
        assertThatThrownBy(() -> new SpanModel(SpanSite.free(settings, 30).setup()).launchFlat(15))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("did not converge", "30.0 km", "206:1000");
    }
}
