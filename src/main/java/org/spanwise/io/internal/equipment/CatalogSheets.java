package org.spanwise.io.internal.equipment;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.equipment.ImportedEquipment;
import org.spanwise.io.internal.cells.Cells;
import org.spanwise.io.table.Table;
import org.spanwise.io.text.Row;
import org.spanwise.model.AmplifierNoise;
import org.spanwise.model.AmplifierType;
import org.spanwise.model.Catalog;
import org.spanwise.model.Choice;
import org.spanwise.model.Curve;
import org.spanwise.model.FrequencyRange;
import org.spanwise.model.InputException;
import org.spanwise.model.OpticalBand;
import org.spanwise.model.Price;
import org.spanwise.model.Transceiver;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.internal.CatalogLimits;
import org.spanwise.model.internal.Equalizers;
import org.spanwise.model.internal.failures.BandTuning;
import org.spanwise.model.internal.live.ErrorRates;

/** The catalog as three tables: amplifiers with a row for each point of their curves, transceivers with one for each mode, and other prices. */
public final class CatalogSheets {
    private static final String TYPE = "(amplifier)?(type|name|model)|amplifier";
    private static final String GAIN = "gain(db)?";
    private static final String NOISE_FIGURE = "(noisefigure|nf)(db)?";
    private static final String INPUT = "input(power)?(dbm)?";
    private static final String OSNR = "osnr(db)?";
    private static final String RIPPLE = "(gain)?ripple.*";
    private static final String MODE = "mode|format";
    private static final String LOWEST = "(lowest(frequency)?|fmin)(thz)?";
    private static final String HIGHEST = "(highest(frequency)?|fmax)(thz)?";

    private final List<AmplifierType> amplifiers = new ArrayList<>();
    private final List<Transceiver> transceivers = new ArrayList<>();
    private final Map<Catalog.Item, Price> prices = new EnumMap<>(Catalog.Item.class);

    private @Nullable Double equalizerNoiseDb;

    private CatalogSheets() {}

    public static List<Table> of(Catalog catalog) {
        return List.of(
                table(
                        "Amplifiers",
                        "type lowest_thz highest_thz max_output_dbm tilt_range_db cost watts automatic gain_db noise_figure_db input_dbm osnr_db min_gain_db max_gain_db offset_thz:db gain_ripple_thz:db note",
                        catalog.amplifiers().stream().flatMap(CatalogSheets::rows)),
                table(
                        "Transceivers",
                        "transceiver mode gbps gbd slot_ghz required_osnr_db tx_osnr_db cd_ps_nm:penalty_db pmd_ps:penalty_db osnr_db:ber fec_limit cost watts lowest_thz highest_thz note",
                        catalog.transceivers().stream()
                                .flatMap(each -> each.modes().stream()
                                        .map(mode -> Table.row(
                                                each.name(),
                                                mode.name(),
                                                mode.gbps(),
                                                mode.symbolRateGbd(),
                                                mode.slotGhz(),
                                                mode.requiredOsnrDb(),
                                                mode.txOsnrDb(),
                                                CurveText.of(mode.dispersionPenaltyDb()),
                                                CurveText.of(mode.pmdPenaltyDb()),
                                                CurveText.of(mode.errorRates().backToBack()),
                                                Objects.requireNonNullElse(
                                                        mode.errorRates().fecLimit(), Double.NaN),
                                                each.price().cost(),
                                                each.price().watts(),
                                                each.range().lowestThz(),
                                                each.range().highestThz(),
                                                each.note())))),
                table(
                        "Other prices",
                        "item cost watts added_noise_db",
                        Arrays.stream(Catalog.Item.values())
                                .map(item -> Table.row(
                                        item.label(),
                                        catalog.price(item).cost(),
                                        catalog.price(item).watts(),
                                        item == Catalog.Item.EQUALIZER ? catalog.equalizerNoiseDb() : ""))));
    }

    public static Table table(String title, String headings, Stream<List<Table.Cell>> rows) {
        return new Table(
                title,
                Arrays.stream(headings.split(" ", -1))
                        .map(name -> new Table.Column(name, "", 2))
                        .toList(),
                rows.toList());
    }

    private static Stream<List<Table.Cell>> rows(AmplifierType type) {
        AmplifierNoise noise = type.noise();
        boolean mask = noise.form() == AmplifierNoise.Form.MASK;
        return noise.curve().points().stream().map(point -> {
            boolean first = point.equals(noise.curve().first());
            return Table.row(
                    type.name(),
                    type.range().lowestThz(),
                    type.range().highestThz(),
                    type.maxOutputDbm(),
                    type.tiltRangeDb(),
                    type.price().cost(),
                    type.price().watts(),
                    type.automatic() ? "yes" : "no",
                    mask ? "" : point.x(),
                    mask ? "" : point.y(),
                    mask ? point.x() : "",
                    mask ? point.y() : "",
                    mask ? noise.minGainDb() : "",
                    mask ? noise.maxGainDb() : "",
                    first ? CurveText.of(noise.offsetsDb()) : "",
                    first ? CurveText.of(type.gainRippleDb()) : "",
                    first ? type.note() : "");
        });
    }

    /** With the encoding that the planner chose, if any. */
    public static ImportedEquipment read(byte[] bytes, @Nullable Charset encoding) {
        CatalogSheets read = new CatalogSheets();
        List<String> warnings = HeadedList.read(
                bytes,
                encoding,
                keys -> HeadedList.any(keys, NOISE_FIGURE + "|" + OSNR + "|" + MODE + "|item"),
                table -> {
                    if (table.has(MODE)) {
                        read.transceivers(table);
                    } else if (table.has("item")) {
                        read.prices(table);
                    } else {
                        read.amplifiers(table);
                    }
                });
        if (read.amplifiers.isEmpty() && read.transceivers.isEmpty() && read.prices.isEmpty()) {
            throw new InputException(
                    "No equipment was found. Expected GNPy's equipment file, or a table with the columns type, max_output_dbm, gain_db and noise_figure_db, or with transceiver, mode, gbps, gbd, slot_ghz and required_osnr_db.");
        }
        return new ImportedEquipment(
                read.amplifiers, read.transceivers, read.prices, List.of(), warnings, read.equalizerNoiseDb);
    }

    /** The rows of each thing, by its name and frequencies. A row with no name goes on with the one above. */
    private static Collection<List<Row>> groups(HeadedList table, String name) {
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        List<String> met = new ArrayList<>();
        table.each(row -> {
            if (table.text(row, name).isEmpty() && met.isEmpty()) {
                throw new InputException("The name is missing.");
            }
            met.add(
                    table.text(row, name).isEmpty()
                            ? met.get(met.size() - 1)
                            : table.folded(row, name) + "\n" + table.text(row, LOWEST) + "\n"
                                    + table.folded(row, "band"));
            groups.computeIfAbsent(met.get(met.size() - 1), key -> new ArrayList<>())
                    .add(row);
        });
        return groups.values();
    }

    private static Optional<FrequencyRange> range(HeadedList table, Row row) {
        Optional<Double> lowest = table.number(row, LOWEST, FrequencyRange.LOWEST);
        if (lowest.isPresent() || !table.text(row, HIGHEST).isEmpty()) {
            return Optional.of(new FrequencyRange(
                    table.required(row, LOWEST, FrequencyRange.LOWEST),
                    table.required(row, HIGHEST, FrequencyRange.HIGHEST)));
        }
        return Optional.of(table.text(row, "band"))
                .filter(band -> !band.isEmpty())
                .map(band -> Arrays.stream(OpticalBand.values())
                        .filter(each -> band.matches("(?i)" + each + "([ -]?band)?"))
                        .findFirst()
                        .orElseThrow(() -> new InputException("Expected L, C or S for the band, not \"" + band + "\"."))
                        .range());
    }

    private static Price price(HeadedList table, Row row, String name, Price otherwise) {
        Optional<Double> cost = table.number(row, "cost|price", Price.COST);
        if (cost.isEmpty()) {
            table.warn("Equipment with no cost got a placeholder", name);
        }
        return new Price(
                cost.orElse(otherwise.cost()),
                table.number(row, "watts|powerdraww?|powerw", Price.WATTS).orElse(otherwise.watts()));
    }

    private void amplifiers(HeadedList table) {
        Collection<List<Row>> types = groups(table, TYPE);
        CatalogLimits.checkTypes(amplifiers.size() + (long) types.size());
        for (List<Row> rows : types) {
            Row first = rows.get(0);
            String name = table.text(first, TYPE);
            table.attempt(first, name, () -> {
                Optional<FrequencyRange> given = range(table, first);
                FrequencyRange range = given.orElse(OpticalBand.C.range());
                AmplifierType type = new AmplifierType(
                        name,
                        range,
                        noise(table, rows),
                        table.required(first, "(max(imum)?output(power)?|pmax)(dbm)?", AmplifierType.MAX_OUTPUT),
                        table.number(first, "tilt(range)?(db)?", AmplifierType.TILT_RANGE)
                                .orElse(AmplifierType.ASSUMED_TILT_RANGE_DB),
                        price(
                                table,
                                first,
                                name,
                                Catalog.Item.amplifierAt(range.middleThz()).placeholder()),
                        table.flag(first, "auto(matic)?", true),
                        table.text(first, "notes?"),
                        gainRippleDb(table, first, name));
                if (given.isEmpty()) {
                    table.warn(
                            "Amplifiers with no band were taken as C-band, and are assumed for L and S with 0.5 and 1.5 dB more noise",
                            name);
                }
                amplifiers.addAll(given.isEmpty() ? type.assumedForAllBands() : List.of(type));
                table.warnOfDiffering(rows, name);
            });
        }
    }

    /** A data sheet's one figure is a bound, and says nothing of where the gain is high or low. */
    private static Curve gainRippleDb(HeadedList table, Row row, String name) {
        String cell = table.text(row, RIPPLE);
        if (!cell.contains(":") && !Cells.isNothing(cell)) {
            table.warn("A gain ripple that is not by frequency, as in 191.5:0.2; 196:-0.3, was not read", name);
            return Curve.NONE;
        }
        return table.curve(row, RIPPLE, AmplifierNoise.FREQUENCY, AmplifierType.GAIN_RIPPLE);
    }

    private static AmplifierNoise noise(HeadedList table, List<Row> rows) {
        Row first = rows.get(0);
        boolean mask =
                table.text(first, GAIN).isEmpty() && !table.text(first, INPUT).isEmpty();
        AmplifierNoise.Form form = mask ? AmplifierNoise.Form.MASK : AmplifierNoise.Form.TABLE;
        Curve curve = new Curve(rows.stream()
                .map(row -> new Curve.Point(
                        table.required(row, mask ? INPUT : GAIN, form.x()),
                        table.required(row, mask ? OSNR : NOISE_FIGURE, form.y())))
                .toList());
        return new AmplifierNoise(
                form,
                curve,
                mask ? table.required(first, "mingain(db)?", AmplifierNoise.GAIN) : 0,
                mask ? table.required(first, "maxgain(db)?", AmplifierNoise.GAIN) : 0,
                table.curve(first, "offset.*", AmplifierNoise.FREQUENCY, AmplifierNoise.OFFSET));
    }

    private void transceivers(HeadedList table) {
        String nameKey = "transceiver|name|type|model";
        FrequencyRange allBands = new FrequencyRange(
                OpticalBand.L.range().lowestThz(), OpticalBand.S.range().highestThz());
        Collection<List<Row>> types = groups(table, nameKey);
        CatalogLimits.checkModes(CatalogLimits.modes(transceivers)
                + types.stream().mapToLong(List::size).sum());
        for (List<Row> rows : types) {
            Row first = rows.get(0);
            String name = table.text(first, nameKey);
            List<TransceiverMode> modes = new ArrayList<>();
            rows.forEach(row -> table.attempt(row, name, () -> modes.add(mode(table, row))));

            if (modes.size() == rows.size()) {
                table.attempt(first, name, () -> {
                    if (range(table, first).isEmpty()) {
                        table.warn("Transceivers with no band were assumed to tune over L, C and S", name);
                    }
                    transceivers.add(new Transceiver(
                            name,
                            range(table, first).orElse(allBands),
                            modes,
                            price(table, first, name, new Price(1, 0)),
                            (table.text(first, "notes?")
                                            + (range(table, first).isEmpty() ? " " + BandTuning.ASSUMED : ""))
                                    .strip()));
                    table.warnOfDiffering(rows, name);
                });
            }
        }
    }

    /** A back-to-back curve holds the transmitter's noise, so a mode that has one needs no transmitter OSNR. */
    private static TransceiverMode mode(HeadedList table, Row row) {
        ErrorRates rates = new ErrorRates(
                table.curve(row, "osnr(db)?(prefec)?ber|backtoback.*|b2b.*", ErrorRates.OSNR, ErrorRates.BER),
                table.number(row, "fec(limit|threshold)(ber)?", ErrorRates.FEC_LIMIT)
                        .orElse(null));
        String tx = "(tx|transmitter)osnr(db)?";
        return new TransceiverMode(
                table.text(row, MODE),
                table.required(row, "gbps|(bit)?rate(gbs|gbps)?", TransceiverMode.RATE),
                table.required(row, "gbd|(symbol|baud)rate(gbd)?", TransceiverMode.SYMBOL_RATE),
                table.required(row, "slot(width)?(ghz)?", TransceiverMode.SLOT),
                table.required(row, "(required|r)osnr(db)?", TransceiverMode.REQUIRED_OSNR),
                rates.hasCurve()
                        ? table.number(row, tx, TransceiverMode.TX_OSNR).orElse(TransceiverMode.TX_OSNR.max())
                        : table.required(row, tx, TransceiverMode.TX_OSNR),
                table.curve(row, "(cd|dispersion).*", TransceiverMode.DISPERSION, TransceiverMode.PENALTY),
                table.curve(row, "pmd.*", TransceiverMode.PMD, TransceiverMode.PENALTY),
                rates);
    }

    private void prices(HeadedList table) {
        table.each(row -> {
            String name = table.text(row, "item");
            Catalog.Item item = Arrays.stream(Catalog.Item.values())
                    .filter(each -> each.label().equalsIgnoreCase(table.folded(row, "item")))
                    .findFirst()
                    .orElseGet(() -> Choice.parse(Catalog.Item.class, "The item", name));
            table.number(row, "addednoise(figure)?(db)?", Equalizers.NOISE).ifPresent(db -> {
                if (item != Catalog.Item.EQUALIZER) {
                    throw new InputException("Only the gain equalizer adds noise, not \"" + name + "\".");
                }
                equalizerNoiseDb = db;
            });
            Price price = price(table, row, name, item.placeholder());
            if (!price.equals(Objects.requireNonNullElse(prices.put(item, price), price))) {
                table.warn("Of an item's several prices, the last stands", name);
            }
        });
    }
}
