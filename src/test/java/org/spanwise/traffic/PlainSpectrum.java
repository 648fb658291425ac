package org.spanwise.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.model.PathRule;

/** The loading rules, word for word, on sets rather than bits. It follows a {@link Spectrum} and checks each of its steps. */
final class PlainSpectrum {
    private final PathTable table;
    private final PathRule rule;
    private final Tariff tariff;
    private final List<BitSet> taken;
    private final long[] spare;
    private final Set<Channel> held = new HashSet<>();

    record Channel(int part, int slot) {}

    private record Pick(int path, List<Channel> channels) {}

    PlainSpectrum(PathTable table, PathRule rule) {
        this.table = table;
        this.rule = rule;
        tariff = new Tariff(table, RandomTables.equalWeights(table));
        taken = Stream.generate(BitSet::new).limit(table.links).toList();
        spare = new long[table.parts()];
    }

    static List<Channel> lit(Spectrum spectrum) {
        return IntStream.range(0, spectrum.litCount())
                .mapToObj(n -> new Channel(spectrum.litPart(n), spectrum.litSlot(n)))
                .toList();
    }

    Set<Channel> held() {
        return held;
    }

    void check(int pair, long mbps, int path, List<Channel> lit) {
        List<Pick> picks = IntStream.range(table.firstPath[pair], table.firstPath[pair + 1])
                .mapToObj(each -> pick(each, mbps))
                .flatMap(Optional::stream)
                .toList();
        Pick best = picks.stream()
                .filter(pick -> pick.channels.isEmpty())
                .findFirst()
                .or(() -> picks.stream()
                        .min(Comparator.comparingDouble(this::cost).thenComparingInt(Pick::path)))
                .orElse(new Pick(Spectrum.BLOCKED, List.of()));
        Pick actual = new Pick(path, lit);
        if (rule == PathRule.LEAST_COST && !best.channels.isEmpty()) {
            // Rounding may break a tie the other way.
            assertThat(cost(actual)).isCloseTo(cost(best), withinPercentage(0.001));
        } else {
            assertThat(actual).isEqualTo(best);
        }
        for (Channel channel : lit) {
            assertThat(isFree(channel)).as("no channel is given twice").isTrue();
            flip(channel, 1);
            held.add(channel);
        }
        if (path != Spectrum.BLOCKED) {
            for (int part : table.partsOf(path)) {
                spare[part] -= mbps;
                assertThat(spare[part]).as("every part carries the request").isNotNegative();
            }
        }
    }

    void leave(int path, long mbps) {
        for (int part : table.partsOf(path)) {
            spare[part] += mbps;
            held.stream()
                    .filter(channel -> channel.part == part)
                    .sorted(Comparator.comparingInt(channel -> -channel.slot))
                    .toList()
                    .stream()
                    .takeWhile(channel -> spare[part] >= mbps(channel))
                    .forEach(channel -> {
                        flip(channel, -1);
                        held.remove(channel);
                    });
        }
    }

    private void flip(Channel channel, int sign) {
        Arrays.stream(table.linksOf[channel.part])
                .forEach(link -> taken.get(link).flip(channel.slot));
        spare[channel.part] += sign * mbps(channel);
    }

    private Optional<Pick> pick(int path, long mbps) {
        List<Channel> channels = new ArrayList<>();
        for (int part : table.partsOf(path)) {
            List<Channel> free = IntStream.range(0, table.slots)
                    .mapToObj(slot -> new Channel(part, slot))
                    .filter(channel -> mbps(channel) > 0 && isFree(channel))
                    .collect(Collectors.toCollection(ArrayList::new));
            long missing = mbps - spare[part];
            if (rule == PathRule.LEAST_COST && missing > 0) {
                double[] prices = IntStream.range(0, tariff.runs)
                        .mapToDouble(run -> price(part, run))
                        .toArray();
                free.sort(
                        Comparator.comparingDouble(channel -> prices[tariff.runOfSlot[channel.slot]] / mbps(channel)));
            }
            for (int n = 0; missing > 0; n++) {
                if (n == free.size()) {
                    return Optional.empty();
                }
                channels.add(free.get(n));
                missing -= mbps(free.get(n));
            }
        }
        return Optional.of(new Pick(path, channels));
    }

    private boolean isFree(Channel channel) {
        return Arrays.stream(table.linksOf[channel.part])
                .noneMatch(link -> taken.get(link).get(channel.slot));
    }

    private long mbps(Channel channel) {
        return table.mbps(channel.part, channel.slot);
    }

    private double price(int part, int run) {
        int from = tariff.firstSlot[run];
        int to = tariff.firstSlot[run + 1];
        return Arrays.stream(table.linksOf[part])
                .mapToDouble(link -> tariff.emptyPrice[link * tariff.runs + run]
                        * Math.exp(5.0 * taken.get(link).get(from, to).cardinality() / (to - from)))
                .sum();
    }

    private double cost(Pick pick) {
        if (rule == PathRule.LEAST_COST) {
            return pick.channels.stream().collect(Collectors.groupingBy(Channel::part)).values().stream()
                    .mapToDouble(own -> own.stream()
                                    .mapToDouble(channel -> price(channel.part, tariff.runOfSlot[channel.slot]))
                                    .sum()
                            / own.stream().mapToLong(this::mbps).sum())
                    .sum();
        }
        return pick.channels.stream()
                .mapToInt(
                        channel -> rule == PathRule.MIN_MAX_F ? channel.slot : -table.gsnr[channel.part][channel.slot])
                .max()
                .orElseThrow();
    }
}
