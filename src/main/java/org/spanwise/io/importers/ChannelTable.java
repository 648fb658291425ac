package org.spanwise.io.importers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.ImportedChannels;
import org.spanwise.io.text.Row;
import org.spanwise.model.ChannelCheck;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Units;

/** Reads lit channels from a table of route, center and width: by its headings, or with none in that order. */
public final class ChannelTable {
    private static final String ROUTE = "route|path|nodes|hops|nodelist|ruta";
    private static final String CENTER =
            "(cent(er|re|ral)(freq(uency)?|wavelength)?|freq(uency)?|wavelength|lambda|f)(thz|ghz|nm)?|thz";
    private static final String WIDTH = "(slot(width)?|(channel)?width|bandwidth|spacing)(ghz|thz)?|ghz";
    private static final String NAME = "(channel|service)?(name|id|label)|channel|service";
    private static final Pattern UNIT = Pattern.compile("(?i)\\s*([tg]hz|nm)$");

    private final Source source;
    private final RouteText routes;
    private final ChannelCheck check;
    private final List<LitChannel> channels = new ArrayList<>();

    private ChannelTable(Source source, Scenario scenario) {
        this.source = source;
        routes = new RouteText(scenario.topology());
        check = new ChannelCheck(scenario);
    }

    /** All bad rows are refused together. */
    public static ImportedChannels read(byte[] bytes, Scenario scenario, ImportOptions options) {
        Source source = new Source(bytes, options);
        if (!source.isTable()) {
            throw new InputException(
                    "Existing channels are read from a table of route, center in THz and width in GHz.");
        }
        ChannelTable table = new ChannelTable(source, scenario);
        Sheet sheet = source.sheets().stream()
                .min(Comparator.comparing(each -> header(each).isEmpty()))
                .orElseThrow(() -> new InputException("There are no channels in it."));
        if (source.sheets().size() > 1) {
            source.remarks().warn("Only the sheet " + sheet.name() + " was read.");
        }
        table.read(sheet);
        source.remarks().check();
        return new ImportedChannels(
                List.copyOf(table.channels), source.remarks().warnings());
    }

    private static Optional<Row> header(Sheet sheet) {
        return sheet.top().stream()
                .filter(row -> column(row, CENTER) >= 0 && row.filled() > 1)
                .findFirst();
    }

    private static int column(Row header, String pattern) {
        return IntStream.range(0, header.cells().size())
                .filter(n -> String.join("", Heading.words(header.cell(n))).matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    private void read(Sheet sheet) {
        Row header = header(sheet).orElse(new Row(0, List.of("route", "center", "width", "name")));
        List<Integer> route = column(header, ROUTE) >= 0
                ? List.of(column(header, ROUTE))
                : List.of(end(header, Field.FROM), column(header, "via|through"), end(header, Field.TO));
        int center = column(header, CENTER);
        int width = column(header, WIDTH);
        int name = column(header, NAME);
        if (route.get(0) < 0 || width < 0) {
            throw new InputException("Expected the columns route, center (THz) and width (GHz).")
                    .at(sheet.place(header));
        }
        List<Row> rows = sheet.rows().stream()
                .filter(row -> row.number() > header.number())
                .toList();
        Limits.check(rows.size(), Limits.LIT_CHANNELS, "existing channels");
        for (Row row : rows) {
            source.remarks().attempt(sheet.place(row), () -> {
                LitChannel channel = new LitChannel(
                        row.cell(name),
                        routes.read(route.stream()
                                .map(row::cell)
                                .filter(cell -> !cell.isEmpty())
                                .collect(Collectors.joining(" – "))),
                        centerThz(number(row.cell(center), "the center frequency")),
                        widthGhz(number(row.cell(width), "the width")));
                check.add(channel, sheet.place(row));
                channels.add(channel);
            });
        }
    }

    private static int end(Row header, Field field) {
        return IntStream.range(0, header.cells().size())
                .filter(n -> Heading.ofPairs(header.cell(n)).field() == field)
                .findFirst()
                .orElse(-1);
    }

    /** No frequency is written with a thousands mark, so a comma is a decimal one. */
    private static double number(String cell, String what) {
        return Amounts.number(UNIT.matcher(cell).replaceFirst("").replace(',', '.'), what);
    }

    /** THz, nm and GHz are far enough apart to tell by size. */
    private static double centerThz(double value) {
        return value > 100_000 ? value / 1000 : value > 1000 ? onRaster(Units.toThz(value)) : value;
    }

    /** A wavelength with two decimals is up to 0.7 GHz off the 6.25 GHz raster that it stands for. */
    private static double onRaster(double thz) {
        double nearest = Math.rint(thz * 160) / 160;
        return Math.abs(nearest - thz) < 0.001 ? nearest : Numbers.rounded(thz, 4);
    }

    private static double widthGhz(double value) {
        return value < 1 ? value * 1000 : value;
    }
}
