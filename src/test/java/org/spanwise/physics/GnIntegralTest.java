package org.spanwise.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.FiberType;
import org.spanwise.model.NliFormula;
import org.spanwise.model.NliModel;
import org.spanwise.model.Options;
import org.spanwise.model.Pumps;
import org.spanwise.model.Settings;
import org.spanwise.model.Units;
import org.spanwise.network.SpanSite;

/** Both formulas against the plain quadrature, which needs neither a fit nor an asymptote. */
class GnIntegralTest {
    private static final double STEP_KM = 0.1;

    @ParameterizedTest
    @CsvSource({"50,-0.1,0.1", "100,-0.1,0.1", "25,0,0.3", "10,0,0.8"})
    void theClosedFormIsCloseAndErrsOnTheSafeSide(double km, double leastDb, double mostDb) {
        Settings settings = Settings.PUBLISHED.withOptions(Options.DEFAULTS.withNli(NliModel.GAUSSIAN));
        SpanSetup setup = SpanSite.free(settings, km).setup();
        SpanState fast = new SpanModel(setup).launchFlat(0);
        PlainSpan plain = new PlainSpan(setup, STEP_KM);
        double[][] correlations = PlainGnIntegral.correlations(setup, plain, plain.power(fast.launchW(), false));
        for (int i : new int[] {40, 120, 214}) {
            double integral = PlainGnIntegral.nli(setup, plain, fast.launchW(), correlations, i);
            assertThat(Units.toDb(fast.nliRatio()[i] / integral))
                    .as("channel %d", i)
                    .isBetween(leastDb, mostDb);
        }
    }

    private static SpanSetup integral(SpanSite site) {
        Settings settings = site.settings();
        return site.withSettings(settings.withOptions(
                        settings.options().withNli(NliModel.GAUSSIAN).withNliFormula(NliFormula.INTEGRAL)))
                .setup();
    }

    private static void assertMatchesTheQuadrature(SpanSetup setup) {
        SpanState fast = new SpanModel(setup).launchFlat(0);
        PlainSpan plain = new PlainSpan(setup, 0.5);
        double[][] correlations = PlainGnIntegral.correlations(setup, plain, plain.power(fast.launchW(), false));
        for (int i : new int[] {0, correlations.length / 2, correlations.length - 1}) {
            assertThat(Units.toDb(
                            fast.nliRatio()[i] / PlainGnIntegral.nli(setup, plain, fast.launchW(), correlations, i)))
                    .as("channel %d", i)
                    .isCloseTo(0, within(0.02));
        }
    }

    @ParameterizedTest
    @CsvSource({"G.652.D,0.1", "G.652.D,0.7", "G.652.D,2", "G.652.D,6", "G.655,1", "G.655,15", "G.655,90"})
    void theIntegralHoldsOnShortSpansAndAtLowDispersion(String fiber, double km) {
        assertMatchesTheQuadrature(integral(
                SpanSite.free(Settings.PUBLISHED.withOnly(List.of("C")).withFibers(FiberType.SHIPPED, fiber), km)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theIntegralHoldsOnRandomSpans(long seed) {
        assertMatchesTheQuadrature(integral(RandomSpans.site(seed)));
    }

    /** The closed form steps by 0.5 dB in several of these, where its fit gives up. */
    @ParameterizedTest
    @CsvSource({
        "0.1,6,none",
        "0.5,6,none",
        "3,6,none",
        "12,6,none",
        "30,8,none",
        "100,8,none",
        "300,3,none",
        "100,0,208:135 212.6:450 214.6:415"
    })
    void theIntegralHasNoStepsBetweenNeighbors(double km, double dbm, String pumps) {
        SpanSetup setup = integral(SpanSite.free(Settings.PUBLISHED.withPumps(Pumps.parse(pumps)), km));
        double[] db = new SpanModel(setup).launchFlat(dbm).snrNliDb();
        for (ChannelPlan.Block band : setup.channels().blocks()) {
            // At a band's edge the neighbors end, which bends the curve for good reason.
            for (int i = band.first() + 5; i < band.end() - 5; i++) {
                assertThat(db[i - 1] - 2 * db[i] + db[i + 1])
                        .as("channel %d", i)
                        .isCloseTo(0, within(0.03));
            }
        }
    }
}
