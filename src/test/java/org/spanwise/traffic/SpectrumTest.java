package org.spanwise.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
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
        return new Spectrum(new PathTable(TRIANGLE, List.of(connection), ModulationRule.CBG), rule);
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
        Spectrum spectrum = new Spectrum(table, rule);
        Rules rules = new Rules(table, rule);
        for (int n = 0; n < 1500; n++) {
            int pair = random.nextInt(table.firstPath.length - 1);
            long mbps = 100_000L * random.nextInt(1, 12);
            Rules.Pick expected = rules.place(pair, mbps);
            assertThat(new Rules.Pick(
                            spectrum.place(pair, mbps),
                            Arrays.stream(lit(spectrum)).boxed().toList()))
                    .isEqualTo(expected);
        }
    }

    @Property(tries = 40, seed = "10")
    void noChannelIsGivenTwiceAndNoCapacityIsLost(@ForAll long seed, @ForAll PathRule rule) {
        SplittableRandom random = new SplittableRandom(seed);
        PathTable table = RandomTables.of(random);
        Spectrum spectrum = new Spectrum(table, rule);
        List<List<Integer>> given = new ArrayList<>();
        long offered = 0;
        long blocked = 0;
        long installed = 0;
        for (int n = 0; n < 1500; n++) {
            long mbps = 100_000L * random.nextInt(1, 7);
            int path = spectrum.place(random.nextInt(table.firstPath.length - 1), mbps);
            offered += mbps;
            blocked += path == Spectrum.BLOCKED ? mbps : 0;
            for (int slot : lit(spectrum)) {
                installed += table.rateMbps[table.level[path][slot]];
                Arrays.stream(table.linksOf[path]).forEach(link -> given.add(List.of(link, slot)));
            }
        }
        assertThat(new HashSet<>(given)).hasSameSizeAs(given);
        long carried = installed
                - IntStream.range(0, table.linksOf.length)
                        .mapToLong(spectrum::spareMbps)
                        .sum();
        assertThat(carried + blocked).isEqualTo(offered);
    }

    @Property(tries = 40, seed = "11")
    void aBlockedRequestChangesNothing(@ForAll long seed, @ForAll PathRule rule) {
        SplittableRandom random = new SplittableRandom(seed);
        PathTable table = RandomTables.of(random);
        Spectrum troubled = new Spectrum(table, rule);
        Spectrum spared = new Spectrum(table, rule);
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

    /** The loading rules, word for word, on sets rather than bits. */
    private record Rules(PathTable table, PathRule rule, Set<Integer> taken, long[] spare) {
        record Pick(int path, List<Integer> slots) {}

        Rules(PathTable table, PathRule rule) {
            this(table, rule, new HashSet<>(), new long[table.linksOf.length]);
        }

        Pick place(int pair, long mbps) {
            List<Pick> picks = IntStream.range(table.firstPath[pair], table.firstPath[pair + 1])
                    .mapToObj(path -> firstFit(path, mbps))
                    .filter(pick -> capacity(pick) >= mbps)
                    .toList();
            Pick best = picks.stream()
                    .filter(pick -> pick.slots.isEmpty())
                    .findFirst()
                    .or(() -> picks.stream()
                            .min(Comparator.comparingInt(this::cost).thenComparingInt(Pick::path)))
                    .orElse(new Pick(Spectrum.BLOCKED, List.of()));
            if (best.path != Spectrum.BLOCKED) {
                spare[best.path] = capacity(best) - mbps;
                best.slots.forEach(slot -> cells(best.path, slot).forEach(taken::add));
            }
            return best;
        }

        private Pick firstFit(int path, long mbps) {
            Pick pick = new Pick(path, new ArrayList<>());
            for (int slot = 0; slot < table.slots && capacity(pick) < mbps; slot++) {
                if (table.level[path][slot] > 0 && cells(path, slot).noneMatch(taken::contains)) {
                    pick.slots.add(slot);
                }
            }
            return pick;
        }

        private IntStream cells(int path, int slot) {
            return Arrays.stream(table.linksOf[path]).map(link -> link * table.slots + slot);
        }

        private long capacity(Pick pick) {
            long mbps = spare[pick.path];
            for (int slot : pick.slots) {
                mbps += table.rateMbps[table.level[pick.path][slot]];
            }
            return mbps;
        }

        private int cost(Pick pick) {
            return pick.slots.stream()
                    .mapToInt(slot -> rule == PathRule.MIN_MAX_F ? slot : -table.gsnr[pick.path][slot])
                    .max()
                    .orElseThrow();
        }
    }
}
