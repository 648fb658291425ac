package org.spanwise.study;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.model.Band;
import org.spanwise.model.InputException;
import org.spanwise.model.Quantity;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;

/** A setting that a sweep can vary. */
public final class SweptSetting {
    public static final Quantity POINTS =
            Quantity.integer("Points", 2, 101, "How many evenly spaced values a sweep tries.");

    private final String key;
    private final String label;
    private final Quantity quantity;
    private final ToDoubleFunction<Settings> read;
    private final BiFunction<Settings, Double, Settings> write;

    private SweptSetting(
            String key,
            String label,
            Quantity quantity,
            ToDoubleFunction<Settings> read,
            BiFunction<Settings, Double, Settings> write) {
        this.key = key;
        this.label = label;
        this.quantity = quantity;
        this.read = read;
        this.write = write;
    }

    /** Each lit band's noise figure, the maximum span, the fixed power, the power cap and the aging margin; with pumps, where and how much. */
    public static List<SweptSetting> all(Settings settings) {
        return Stream.of(
                        settings.bands().stream().filter(Band::on).map(band -> noiseFigure(band.name())),
                        Stream.of(
                                of("max-span-km", Setting.MAX_SPAN_KM),
                                of("power-dbm", Setting.FIXED_POWER_DBM),
                                of("max-power-dbm", Setting.MAX_POWER_DBM),
                                of("aging-margin-db", Setting.AGING_MARGIN_DB)),
                        settings.options().pumps().on()
                                ? Stream.of(of("pump-above-loss-db", Setting.PUMP_ABOVE_LOSS_DB))
                                : Stream.<SweptSetting>empty(),
                        settings.options().pumps().auto()
                                ? Stream.of(of("auto-pump-total-mw", Setting.AUTO_PUMP_TOTAL_MW))
                                : Stream.<SweptSetting>empty())
                .flatMap(Function.identity())
                .toList();
    }

    /** By its {@link #key}, or an {@link InputException} that lists the keys. */
    public static SweptSetting named(Settings settings, String key) {
        List<SweptSetting> all = all(settings);
        return all.stream()
                .filter(setting -> setting.key.equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new InputException("The setting to sweep must be one of "
                        + all.stream().map(SweptSetting::key).collect(Collectors.joining(", ")) + ", not \"" + key
                        + "\"."));
    }

    private static SweptSetting noiseFigure(String band) {
        return new SweptSetting(
                "nf-" + band,
                band + "-band noise figure",
                Band.NOISE_FIGURE,
                settings -> settings.band(band).noiseFigureDb(),
                (settings, db) -> settings.withBand(settings.band(band).withNoiseFigureDb(db)));
    }

    private static SweptSetting of(String key, Setting setting) {
        return new SweptSetting(
                key,
                setting.quantity().label(),
                setting.quantity(),
                settings -> settings.get(setting),
                (settings, value) -> settings.with(setting, value));
    }

    /** What the command line calls it. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Quantity quantity() {
        return quantity;
    }

    public double valueIn(Settings settings) {
        return read.applyAsDouble(settings);
    }

    /** This many evenly spaced values, both ends included. */
    public List<Double> values(double from, double to, int points) {
        quantity.check(from);
        quantity.check(to);
        POINTS.check(points);
        return IntStream.range(0, points)
                .mapToObj(n -> Math.rint((from + (to - from) * n / (points - 1)) * 1e9) / 1e9)
                .distinct()
                .toList();
    }

    Settings apply(Settings settings, double value) {
        return write.apply(settings, value);
    }

    /** Fixed power acts on the Fixed strategy alone, so its sweep always includes that. */
    public Variants complete(Variants variants) {
        return quantity.equals(Setting.FIXED_POWER_DBM.quantity())
                ? variants.withStrategies(Stream.concat(Stream.of(Strategy.FIXED), variants.strategies().stream())
                        .toList())
                : variants;
    }
}
