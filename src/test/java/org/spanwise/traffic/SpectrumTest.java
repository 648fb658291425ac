package org.spanwise.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spanwise.Networks;
import org.spanwise.model.FillOrder;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Options;
import org.spanwise.model.PathRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;
import org.spanwise.network.Pair;
import org.spanwise.network.Route;

class SpectrumTest {
    private static final Scenario TRIANGLE = Networks.withChannels(Networks.scenario("AB 100", "AC 100", "CB 100"), 4);
    private static final Route DIRECT = new Route(List.of(0, 1), List.of(0), 100);
    private static final Route DETOUR = new Route(List.of(0, 2, 1), List.of(1, 2), 200);

    private static Spectrum spectrum(PathRule rule, double[] directDb, double[] detourDb) {
        Connection connection = new Connection(
                new Pair(0, 1), List.of(new Lightpath(1, DIRECT, directDb), new Lightpath(2, DETOUR, detourDb)));
        return RandomTables.spectrum(new PathTable(TRIANGLE, List.of(connection), ModulationRule.CBG), rule);
    }

    private static double[] db(double... values) {
        return values;
    }

    private static int[] lit(Spectrum spectrum) {
        return IntStream.range(0, spectrum.litCount()).map(spectrum::litSlot).toArray();
    }

    @Test
    void thePapersGroomingExample() {
        Spectrum spectrum = spectrum(PathRule.MIN_MAX_F, db(20, 20, 20, 20), db(20, 20, 20, 20));
        assertThat(spectrum.place(0, 1_100_000)).isZero();
        assertThat(lit(spectrum)).containsExactly(0, 1);
        assertThat(spectrum.spareMbps(0)).isEqualTo(100_000);
        assertThat(spectrum.place(0, 100_000)).isZero();
        assertThat(lit(spectrum)).isEmpty();
        assertThat(spectrum.spareMbps(0)).isZero();
    }

    @Test
    void spareCapacityIsUsedUpBeforeANewChannel() {
        Spectrum spectrum = spectrum(PathRule.MIN_MAX_F, db(20, 0, 13, 13), db(0, 0, 0, 0));
        spectrum.place(0, 400_000);
        spectrum.place(0, 600_000);
        assertThat(lit(spectrum)).containsExactly(2);
        assertThat(spectrum.spareMbps(0)).isZero();
    }

    @Test
    void minMaxFTakesThePathWhoseHighestChannelIsLowest() {
        Spectrum spectrum = spectrum(PathRule.MIN_MAX_F, db(20, 20, 20, 20), db(20, 20, 20, 20));
        assertThat(IntStream.range(0, 9).map(n -> spectrum.place(0, 600_000)))
                .containsExactly(0, 1, 0, 1, 0, 1, 0, 1, Spectrum.BLOCKED);
    }

    @Test
    void maxMinGsnrTakesThePathWhoseWorstNewChannelIsBest() {
        Spectrum spectrum = spectrum(PathRule.MAX_MIN_GSNR, db(25, 20, 22, 22), db(21, 21, 22, 22));
        assertThat(IntStream.range(0, 2).map(n -> spectrum.place(0, 1_200_000))).containsExactly(1, 1);
    }

    @Test
    void leastCostTakesTheFastestChannelAndSparesTheLongerPath() {
        Spectrum spectrum = spectrum(PathRule.LEAST_COST, db(7, 20, 7, 7), db(7, 20, 7, 7));
        assertThat(spectrum.place(0, 600_000)).isZero();
        assertThat(lit(spectrum)).containsExactly(1);
    }

    @ParameterizedTest
    @EnumSource(PathRule.class)
    void aRegeneratedRequestTakesAllOfItsPartsOrNone(PathRule rule) {
        List<Lightpath> parts = List.of(
                new Lightpath(1, new Route(List.of(0, 2), List.of(1), 100), db(20, 20, 20, 20)),
                new Lightpath(1, new Route(List.of(2, 1), List.of(2), 100), db(0, 0, 13, 0)));
        PathTable table = new PathTable(
                TRIANGLE,
                List.of(new Connection(new Pair(0, 1), List.of(new Lightpath(1, DETOUR, db(0, 0, 0, 0), parts)))),
                ModulationRule.CBG);
        Spectrum spectrum = RandomTables.spectrum(table, rule);
        assertThat(spectrum.place(0, 500_000)).isEqualTo(Spectrum.BLOCKED);
        assertThat(List.of(spectrum.spareMbps(0), spectrum.spareMbps(1))).containsExactly(0L, 0L);
        assertThat(spectrum.place(0, 300_000)).isZero();
        assertThat(lit(spectrum)).containsExactly(0, 2);
        // The first part's spare capacity would cover the next request, but the second's would not.
        assertThat(spectrum.place(0, 200_000)).isEqualTo(Spectrum.BLOCKED);
        assertThat(List.of(spectrum.spareMbps(0), spectrum.spareMbps(1))).containsExactly(300_000L, 100_000L);
    }

    @Test
    void cFirstFillsTheCBandBeforeTheLBand() {
        Scenario scenario = TRIANGLE.withSettings(
                Settings.PUBLISHED.withOptions(Options.DEFAULTS.withFillOrder(FillOrder.C_FIRST)));
        int[] order = new PathTable(scenario, List.of(), ModulationRule.CBG).channelOfSlot;
        assertThat(List.of(order[0], order[79], order[80], order[160])).containsExactly(80, 159, 0, 160);
    }

    @Test
    void ratesFollowTheSymbolRate() {
        Scenario scenario = TRIANGLE.withSettings(Settings.PUBLISHED.with(Setting.SYMBOL_RATE_GBD, 96));
        assertThat(new PathTable(scenario, List.of(), ModulationRule.CBG).rateMbps[6])
                .isEqualTo(900_000);
    }

    @Property(tries = 60, seed = "9")
    void everyRequestIsPlacedAsTheRulesSay(@ForAll long seed, @ForAll PathRule rule) {
        SplittableRandom random = new SplittableRandom(seed);
        PathTable table = RandomTables.of(random);
        Spectrum spectrum = RandomTables.spectrum(table, rule);
        PlainSpectrum plain = new PlainSpectrum(table, rule);
        for (int n = 0; n < 700; n++) {
            int pair = random.nextInt(table.firstPath.length - 1);
            long mbps = 100_000L * random.nextInt(1, 12);
            int path = spectrum.place(pair, mbps);
            plain.check(pair, mbps, path, PlainSpectrum.lit(spectrum));
        }
    }

    @Property(tries = 40, seed = "10")
    void noChannelIsGivenTwiceAndNoCapacityIsLost(@ForAll long seed, @ForAll PathRule rule) {
        SplittableRandom random = new SplittableRandom(seed);
        PathTable table = RandomTables.of(random);
        Spectrum spectrum = RandomTables.spectrum(table, rule);
        List<List<Integer>> given = new ArrayList<>();
        long carried = 0;
        long installed = 0;
        for (int n = 0; n < 1500; n++) {
            long mbps = 100_000L * random.nextInt(1, 7);
            int path = spectrum.place(random.nextInt(table.firstPath.length - 1), mbps);

            carried += path == Spectrum.BLOCKED ? 0 : mbps * table.partsOf(path).length;
            for (PlainSpectrum.Channel channel : PlainSpectrum.lit(spectrum)) {
                installed += table.mbps(channel.part(), channel.slot());
                Arrays.stream(table.linksOf[channel.part()]).forEach(link -> given.add(List.of(link, channel.slot())));
            }
        }
        assertThat(new HashSet<>(given)).hasSameSizeAs(given);
        assertThat(carried
                        + IntStream.range(0, table.parts())
                                .mapToLong(spectrum::spareMbps)
                                .sum())
                .isEqualTo(installed);
    }

    @Property(tries = 40, seed = "11")
    void aBlockedRequestChangesNothing(@ForAll long seed, @ForAll PathRule rule) {
        SplittableRandom random = new SplittableRandom(seed);
        PathTable table = RandomTables.of(random);
        Spectrum troubled = RandomTables.spectrum(table, rule);
        Spectrum spared = RandomTables.spectrum(table, rule);
        for (int n = 0; n < 600; n++) {
            int pair = random.nextInt(table.firstPath.length - 1);
            long mbps = 100_000L * random.nextInt(1, 30);
            assertThat(troubled.place(pair, 1_000_000_000)).isEqualTo(Spectrum.BLOCKED);
            int path = troubled.place(pair, mbps);
            if (path != Spectrum.BLOCKED) {
                assertThat(spared.place(pair, mbps)).isEqualTo(path);
                assertThat(lit(spared)).isEqualTo(lit(troubled));
            }
        }
    }
}
