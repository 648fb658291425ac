package org.spanwise.ui.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.spanwise.model.Band;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Quantity;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;
import org.spanwise.model.Units;
import org.spanwise.ui.edit.Column.Heading;

/**
 * A band being edited.
 *
 * @param oldName its name in the scenario, so that links' own noise figures follow a new name; empty for a new band
 */
public record BandRow(String oldName, Band band) {
    private static final double GUARD_THZ = 0.375;

    public static List<BandRow> of(List<Band> bands) {
        return bands.stream().map(band -> new BandRow(band.name(), band)).toList();
    }

    public static Grid<BandRow> grid(Supplier<List<BandRow>> rows) {
        return new Grid<>(
                List.of(
                        Column.<BandRow>text(
                                        new Heading("Name", "", "What charts and tables call the band.", 70),
                                        row -> row.band.name(),
                                        (row, name) -> row.with(
                                                name,
                                                row.band.lowerEdgeThz(),
                                                row.band.widthThz(),
                                                row.band.maxGainDb()))
                                .alsoCalled("band"),
                        number(
                                Band.LOWER_EDGE,
                                Band::lowerEdgeThz,
                                (row, thz) ->
                                        row.with(row.band.name(), thz, row.band.widthThz(), row.band.maxGainDb())),
                        number(
                                Band.WIDTH,
                                Band::widthThz,
                                (row, thz) ->
                                        row.with(row.band.name(), row.band.lowerEdgeThz(), thz, row.band.maxGainDb())),
                        number(
                                Band.NOISE_FIGURE,
                                Band::noiseFigureDb,
                                (row, db) -> new BandRow(row.oldName, row.band.withNoiseFigureDb(db))),
                        number(
                                Band.MAX_GAIN,
                                Band::maxGainDb,
                                (row, db) ->
                                        row.with(row.band.name(), row.band.lowerEdgeThz(), row.band.widthThz(), db)),
                        Column.<BandRow>flag(
                                new Heading("On", "", "Whether the band is lit.", 44),
                                row -> row.band.on(),
                                (row, on) -> new BandRow(row.oldName, row.band.withOn(on))),
                        Column.<BandRow>text(
                                new Heading("Wavelengths", "nm", "The band's edges as wavelengths.", 112),
                                row -> Numbers.fixed(Units.toNm(row.band.upperEdgeThz()), 0) + " – "
                                        + Numbers.fixed(Units.toNm(row.band.lowerEdgeThz()), 0),
                                null)),
                place -> above(rows.get(), place),
                row -> row.band.name().toUpperCase(Locale.ROOT));
    }

    /** The scenario with these bands. Links lose their own noise figures for the bands that are gone. */
    public static Scenario apply(Scenario scenario, List<BandRow> rows) {
        Settings settings =
                scenario.settings().withBands(rows.stream().map(BandRow::band).toList());
        Topology topology = scenario.topology();
        List<Link> links = topology.links().stream()
                .map(link -> {
                    Map<String, Double> renamed = new HashMap<>();
                    link.noiseFiguresDb()
                            .forEach((name, db) -> rows.stream()
                                    .filter(row -> row.oldName.equalsIgnoreCase(name))
                                    .forEach(row -> renamed.put(row.band.name(), db)));
                    return link.withNoiseFiguresDb(renamed);
                })
                .toList();
        return new Scenario(
                scenario.name(),
                topology.withLinks(links),
                settings,
                scenario.trafficMatrix(),
                scenario.demands(),
                scenario.brief());
    }

    private static BandRow above(List<BandRow> rows, int place) {
        double top =
                rows.stream().mapToDouble(row -> row.band.upperEdgeThz()).max().orElse(190.5);
        double edge = Math.min(Band.LOWER_EDGE.max(), Math.rint((top + GUARD_THZ) * 1e4) / 1e4);
        List<String> names = rows.stream().map(row -> row.band.name()).toList();
        return new BandRow("", new Band(Names.numbered("B", place + 1, names), edge, 4, 6, 35, true));
    }

    private static Column<BandRow> number(
            Quantity quantity, ToDoubleFunction<Band> get, BiFunction<BandRow, Double, BandRow> set) {
        return Column.number(
                quantity,
                quantity.label(),
                quantity.equals(Band.WIDTH) ? 70 : 108,
                row -> get.applyAsDouble(row.band),
                set);
    }

    private BandRow with(String name, double lowerEdgeThz, double widthThz, double maxGainDb) {
        return new BandRow(oldName, new Band(name, lowerEdgeThz, widthThz, band.noiseFigureDb(), maxGainDb, band.on()));
    }
}
