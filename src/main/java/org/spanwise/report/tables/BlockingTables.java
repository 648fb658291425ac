package org.spanwise.report.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.io.table.Table;
import org.spanwise.io.table.Table.Column;
import org.spanwise.model.Topology;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.Variant;
import org.spanwise.traffic.Throughput;

/** Tables of simulations. */
public final class BlockingTables {
    static final Column THROUGHPUT = new Column("Throughput", "Tb/s", 1);
    static final Column AGAINST_FIRST = new Column("Against first", "%", 1);
    static final Column CI95 = new Column("± 95%", "Tb/s", 1);

    private BlockingTables() {}

    /** A row for each result, set against the first. Line cards and GSNR are those at the blocking target. */
    public static Table throughput(BlockingStudy study) {
        Throughput first = study.results().get(0).throughput();
        boolean anyZero = study.results().stream().anyMatch(result -> result.amongServable() != null);
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Strategy"),
                Column.text("Modulation"),
                Column.text("Path rule"),
                THROUGHPUT,
                CI95,
                AGAINST_FIRST,
                Column.text("Line cards"),
                new Column("Mean GSNR", "dB", 2)));
        if (anyZero) {
            columns.addAll(List.of(new Column("Unservable", "%", 1), new Column("Other pairs", "Tb/s", 1)));
        }
        return new Table(
                "Throughput",
                columns,
                study.results().stream()
                        .map(result -> {
                            Variant variant = result.variant();
                            boolean carries = result.throughput().tbps() > 0;
                            Throughput rest = result.amongServable();
                            List<Table.Cell> row = Table.row(
                                    variant.strategy().label(),
                                    variant.modulationRule().label(),
                                    variant.pathRule().label(),
                                    result.throughput().tbps(),
                                    result.throughput().ci95Tbps(),
                                    result.equals(study.results().get(0)) ? "" : against(result.throughput(), first),
                                    carries ? result.atTarget().lineCards() : "",
                                    carries ? result.atTarget().meanGsnrDb() : "",
                                    100 * result.unservableShare(),
                                    rest == null ? "" : rest.tbps());
                            return row.subList(0, columns.size());
                        })
                        .toList());
    }

    /** The change in percent, or the words for why there is no such figure. */
    static Object against(Throughput value, Throughput reference) {
        Throughput difference = value.minus(reference);
        if (!difference.beyondNoise()) {
            return value.tbps() == 0 && reference.tbps() == 0 ? "" : "within noise";
        }
        return reference.tbps() == 0 ? "more" : 100 * difference.tbps() / reference.tbps();
    }

    /** Every point of every curve. */
    public static Table curves(BlockingStudy study) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Variant"),
                Column.text("Requests"),
                new Column("Offered", "Tb/s", 1),
                new Column("Carried", "Tb/s", 1),
                new Column("BBP", "", 5),
                new Column("BBP ± 95%", "", 5),
                Column.text("Line cards"),
                new Column("Mean GSNR", "dB", 2)));
        IntStream.rangeClosed(1, study.scenario().settings().modulation().size())
                .forEach(level -> columns.add(new Column("Channels at level " + level, "", 1)));
        return new Table(
                "Blocking curves",
                columns,
                study.results().stream()
                        .flatMap(result -> result.loading().curve().stream().map(point -> {
                            List<Object> row = new ArrayList<>(List.of(
                                    result.variant().label(),
                                    point.requests(),
                                    point.offeredTbps(),
                                    point.carriedTbps(),
                                    point.bbp(),
                                    point.bbpCi95(),
                                    point.lineCards(),
                                    point.meanGsnrDb()));
                            row.addAll(point.channelsByLevel());
                            return Table.row(row.toArray());
                        }))
                        .toList());
    }

    /** A row for each link, in the order of {@link BlockingStudy#fullestFirst}. */
    public static Table fill(BlockingStudy study) {
        Topology topology = study.scenario().topology();
        List<Column> columns = new ArrayList<>(List.of(Column.text("Link")));
        study.results()
                .forEach(result ->
                        columns.add(new Column("Fill under " + result.variant().label(), "%", 1)));
        return new Table(
                "Link fill",
                columns,
                study.fullestFirst().stream()
                        .map(link -> Table.row(Stream.concat(
                                        Stream.of(topology.label(link)),
                                        study.results().stream().map(result -> 100 * study.fill(result, link)))
                                .toArray()))
                        .toList());
    }
}
