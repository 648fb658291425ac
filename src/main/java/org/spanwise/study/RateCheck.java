package org.spanwise.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Numbers;
import org.spanwise.model.Quantity;
import org.spanwise.model.Settings;
import org.spanwise.model.Units;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;

/**
 * Whether one channel can carry a rate over one path, band by band. Each channel is judged by its own GSNR.
 *
 * @param requiredGsnrDb that of the lowest modulation level that carries the rate; infinite if none does
 * @param tenthNmDb what a ratio gains when its noise is counted in 0.1 nm, as data sheets do
 */
public record RateCheck(double rateGbps, double requiredGsnrDb, double tenthNmDb, List<InBand> bands) {
    public static final Quantity RATE =
            Quantity.real("Rate", "Gb/s", 1, 10_000, "What one channel is to carry over the path.");

    private static final double TENTH_NM_GHZ = 12.5;

    /** On every channel, on some, or on none. */
    public enum Closes {
        YES,
        PARTLY,
        NO;

        static Closes on(long closing, long channels) {
            return closing == channels ? YES : closing > 0 ? PARTLY : NO;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One band's answer.
     *
     * @param gsnrDb of the band's worst channel, after the transceivers' noise and all penalties
     * @param osnrDb of the same channel, from the amplifiers and boosters alone
     */
    public record InBand(
            String band,
            int channels,
            int closing,
            double gsnrDb,
            double osnrDb,
            double worstMarginDb,
            double bestMarginDb) {
        public Closes closes() {
            return Closes.on(closing, channels);
        }
    }

    /** The path is one of the result's. */
    public static RateCheck of(Settings settings, NetworkQuality result, Lightpath path, double rateGbps) {
        double requiredDb = requiredGsnrDb(settings, RATE.check(rateGbps));
        double[] gsnrDb = path.gsnrDb();
        List<InBand> bands = new ArrayList<>();
        for (ChannelPlan.Block band : settings.channels().blocks()) {
            int worst = IntStream.range(band.first(), band.end())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> gsnrDb[i]))
                    .orElseThrow();
            double amplifierRatio = result.quality().budget(path.route(), worst).hops().stream()
                    .mapToDouble(hop -> hop.aseRatio() + hop.boosterRatio())
                    .sum();
            bands.add(new InBand(
                    band.band(),
                    band.size(),
                    (int) closing(band.slice(gsnrDb), requiredDb),
                    gsnrDb[worst],
                    -Units.toDb(amplifierRatio),
                    gsnrDb[worst] - requiredDb,
                    Summary.of(band.slice(gsnrDb)).max() - requiredDb));
        }
        return new RateCheck(
                rateGbps,
                requiredDb,
                Units.toDb(settings.channels().symbolRateGbd() / TENTH_NM_GHZ),
                List.copyOf(bands));
    }

    /** How many pairs have each answer, on the best of their paths. */
    public static Map<Closes, Integer> pairs(Settings settings, NetworkQuality result, double rateGbps) {
        double requiredDb = requiredGsnrDb(settings, rateGbps);
        Map<Closes, Integer> counts = new EnumMap<>(Closes.class);
        Arrays.stream(Closes.values()).forEach(closes -> counts.put(closes, 0));
        for (Connection connection : result.connections()) {
            long most = connection.paths().stream()
                    .mapToLong(path -> closing(path.gsnrDb(), requiredDb))
                    .max()
                    .orElse(0);
            counts.merge(Closes.on(most, settings.channels().size()), 1, Integer::sum);
        }
        return counts;
    }

    private static long closing(double[] gsnrDb, double requiredDb) {
        return Arrays.stream(gsnrDb).filter(db -> db >= requiredDb).count();
    }

    private static double requiredGsnrDb(Settings settings, double rateGbps) {
        // A level is shown, and so asked for, in whole Gb/s.
        return IntStream.rangeClosed(1, settings.modulation().size())
                .filter(level ->
                        Math.max(settings.rateGbps(level), Numbers.rounded(settings.rateGbps(level), 0)) >= rateGbps)
                .mapToDouble(level -> settings.modulation().get(level - 1).requiredGsnrDb())
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** How many channels close, in all bands. */
    public int closing() {
        return bands.stream().mapToInt(InBand::closing).sum();
    }

    public Closes closes() {
        return Closes.on(closing(), bands.stream().mapToInt(InBand::channels).sum());
    }
}
