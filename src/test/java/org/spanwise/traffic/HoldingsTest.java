package org.spanwise.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.spanwise.model.PathRule;

class HoldingsTest {
    private record Request(int path, long mbps) {}

    private static Set<PlainSpectrum.Channel> lit(Holdings holdings) {
        Set<PlainSpectrum.Channel> lit = new HashSet<>();
        holdings.forEachLit((part, slot) -> lit.add(new PlainSpectrum.Channel(part, slot)));
        return lit;
    }

    @Property(tries = 45, seed = "16")
    void requestsComeAndGoAsTheRulesSayAndLeaveEveryChannelFree(@ForAll long seed, @ForAll PathRule rule) {
        SplittableRandom random = new SplittableRandom(seed);
        PathTable table = RandomTables.of(random);
        Spectrum spectrum = RandomTables.spectrum(table, rule);
        Holdings holdings = new Holdings(spectrum);
        PlainSpectrum plain = new PlainSpectrum(table, rule);
        List<Request> inProgress = new ArrayList<>();
        for (int n = 0; n < 700; n++) {
            int pair = random.nextInt(table.firstPath.length - 1);
            long mbps = 100_000L * random.nextInt(1, 12);
            int path = holdings.place(pair, mbps);
            plain.check(pair, mbps, path, PlainSpectrum.lit(spectrum));
            if (path != Spectrum.BLOCKED) {
                inProgress.add(new Request(path, mbps));
            }
            if (random.nextBoolean() && !inProgress.isEmpty()) {
                Request leaving = inProgress.remove(random.nextInt(inProgress.size()));
                holdings.release(leaving.path, leaving.mbps);
                plain.leave(leaving.path, leaving.mbps);
            }
        }
        assertThat(lit(holdings)).isEqualTo(plain.held());

        inProgress.forEach(request -> holdings.release(request.path, request.mbps));
        assertThat(lit(holdings)).isEmpty();
        assertThat(IntStream.range(0, table.parts())
                        .mapToLong(spectrum::spareMbps)
                        .sum())
                .isZero();
        Spectrum fresh = RandomTables.spectrum(table, rule);
        for (int n = 0; n < 700; n++) {
            int pair = n % (table.firstPath.length - 1);
            assertThat(spectrum.place(pair, 2_000_000)).isEqualTo(fresh.place(pair, 2_000_000));
            assertThat(PlainSpectrum.lit(spectrum)).isEqualTo(PlainSpectrum.lit(fresh));
        }
    }
}
