package org.spanwise.ui.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.LossCurve;
import org.spanwise.model.ModulationLevel;
import org.spanwise.model.Numbers;
import org.spanwise.model.Quantity;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.Units;
import org.spanwise.ui.edit.Column.Heading;

/** The columns of the small tables in dialogs: spans, modulation levels and a fiber's loss. */
public final class SettingGrids {
    private SettingGrids() {}

    public static Grid<Span> spans(Settings settings) {
        return new Grid<>(
                List.of(
                        Column.number(Span.LENGTH, "Length", 76, Span::lengthKm, SpanEdits::withLength)
                                .shownAs(span -> Numbers.fixed(span.lengthKm(), 2))
                                .alsoCalled("km", "span length", "distance"),
                        optional(
                                        Span.MEASURED_LOSS,
                                        Span::measuredLossDb,
                                        (span, db) -> span.withMeasuredLossDb(db.orElse(null)))
                                .alsoCalled("loss", "span loss"),
                        optional(
                                Span.INPUT_LOSS,
                                Span::inputLossDb,
                                (span, db) -> span.withEndLossesDb(db.orElse(null), span.outputLossDb())),
                        optional(
                                Span.OUTPUT_LOSS,
                                Span::outputLossDb,
                                (span, db) -> span.withEndLossesDb(span.inputLossDb(), db.orElse(null))),
                        LinkGrid.fiber(
                                () -> settings,
                                Span::fiber,
                                (span, name) -> SpanEdits.withFiber(span, name.orElse(null)))),
                place -> Span.of(settings.get(Setting.MAX_SPAN_KM)),
                null);
    }

    public static Grid<ModulationLevel> modulation() {
        return new Grid<>(
                List.of(
                        Column.number(
                                        ModulationLevel.RATE,
                                        ModulationLevel.RATE.label(),
                                        150,
                                        ModulationLevel::rateGbps,
                                        (level, rate) -> new ModulationLevel(rate, level.requiredGsnrDb()))
                                .alsoCalled("rate"),
                        Column.number(
                                        ModulationLevel.REQUIRED_GSNR,
                                        ModulationLevel.REQUIRED_GSNR.label(),
                                        150,
                                        ModulationLevel::requiredGsnrDb,
                                        (level, db) -> new ModulationLevel(level.rateGbps(), db))
                                .alsoCalled("gsnr", "snr")),
                place -> new ModulationLevel(
                        Math.min(ModulationLevel.RATE.max(), 100.0 * (place + 1)),
                        Math.min(ModulationLevel.REQUIRED_GSNR.max(), 3.2 * (place + 1))),
                null);
    }

    /** A new row goes past the last of those that there are. */
    public static Grid<LossCurve.Row> loss(Supplier<LossCurve> curve) {
        return new Grid<>(
                List.of(
                        Column.number(
                                        LossCurve.WAVELENGTH,
                                        "Wavelength",
                                        120,
                                        LossCurve.Row::wavelengthNm,
                                        (row, nm) -> new LossCurve.Row(nm, row.dbPerKm()))
                                .alsoCalled("nm"),
                        Column.number(
                                        LossCurve.LOSS,
                                        "Loss",
                                        120,
                                        LossCurve.Row::dbPerKm,
                                        (row, loss) -> new LossCurve.Row(row.wavelengthNm(), loss))
                                .alsoCalled("attenuation", "fiber loss", "dB/km")),
                place -> nextRow(curve.get()),
                null);
    }

    private static LossCurve.Row nextRow(LossCurve curve) {
        double nm = curve.rows().isEmpty()
                ? Units.REFERENCE_NM
                : Math.min(
                        LossCurve.WAVELENGTH.max(),
                        curve.rows().get(curve.rows().size() - 1).wavelengthNm() + 25);
        return new LossCurve.Row(nm, Math.min(LossCurve.LOSS.max(), Math.rint(curve.dbPerKm(nm) * 1000) / 1000));
    }

    private static Column<Span> optional(
            Quantity quantity, Function<Span, @Nullable Double> get, BiFunction<Span, Optional<Double>, Span> set) {
        return Column.numeric(
                Heading.of(quantity, quantity.label(), 108),
                span -> Optional.ofNullable(get.apply(span)).map(Numbers::plain).orElse(""),
                (span, text) -> set.apply(span, text.isBlank() ? Optional.empty() : Optional.of(quantity.parse(text))));
    }
}
