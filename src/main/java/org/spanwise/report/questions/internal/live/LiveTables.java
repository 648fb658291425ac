package org.spanwise.report.questions.internal.live;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.chart.Pick;
import org.spanwise.io.table.Table;
import org.spanwise.model.Phrases;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.live.ReadOsnr;
import org.spanwise.model.internal.live.Reading;
import org.spanwise.report.internal.ColumnList;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Outlet;
import org.spanwise.study.internal.Words;
import org.spanwise.study.internal.live.LiveChannel;
import org.spanwise.study.internal.live.LiveNetwork;
import org.spanwise.study.internal.live.Twins;

/** A calibration's channels, links and outliers as tables. */
final class LiveTables {
    static final String CHANNELS = "live-channels";
    static final String LINKS = "live-links";
    private static final int NAMED_TWINS = 3;

    private final LiveNetwork network;
    private final Topology topology;

    LiveTables(LiveNetwork network) {
        this.network = network;
        topology = network.scenario().topology();
    }

    private static Table.Column db(String name) {
        return new Table.Column(name, "dB", 2);
    }

    private static Answer.Rows rows(String name, Table table, List<LiveChannel> channels) {
        return new Answer.Rows(
                name, table, row -> Optional.of(Pick.OfPath.of(channels.get(row).route())), true);
    }

    /** The least margin first. The window has no room for a date that all share, or for more of a route than its ends; a click draws it on the map. */
    Answer.Rows channels(Outlet outlet) {
        boolean brief = outlet == Outlet.WINDOW;
        List<LiveChannel> channels = network.channels().stream()
                .sorted(Comparator.comparingDouble(LiveChannel::marginDb))
                .toList();
        long dates = channels.stream()
                .map(each -> each.channel().readings().date())
                .filter(date -> !date.isEmpty())
                .distinct()
                .count();
        return rows(
                CHANNELS,
                new ColumnList<LiveChannel>()
                        .add(Table.Column.text("Channel"), each -> each.label(topology))
                        .add(db("Margin"), LiveChannel::marginDb)
                        .add(db("Read OSNR"), LiveChannel::readOsnrDb)
                        .add(db("Model"), LiveChannel::modelOsnrDb)
                        .add(db("Calibrated"), LiveChannel::calibratedOsnrDb)
                        .add(db("σ"), each -> each.prediction().sigmaDb())
                        .add(Table.Column.text("Note"), LiveTables::note)
                        .add(
                                Table.Column.text("Mode"),
                                each -> each.channel().readings().mode())
                        .add(
                                new Table.Column("Center", "THz", 4),
                                each -> each.channel().centerThz())
                        .addIf(
                                !brief || dates > 1,
                                Table.Column.text("Date"),
                                each -> each.channel().readings().date())
                        .add(
                                Table.Column.text(brief ? "Ends" : "Route"),
                                each -> brief
                                        ? topology.label(
                                                each.channel().route().from(),
                                                each.channel().route().to())
                                        : each.route().label(topology))
                        .table("Channels today", channels)
                        .withoutBlankColumns(),
                channels);
    }

    private static String note(LiveChannel each) {
        ReadOsnr read = each.read();
        if (read == null) {
            return each.channel().readings().of(each.back()).isEmpty() ? "not read" : "left out";
        }
        return Stream.of(
                        each.prediction().setAside()
                                ? "set aside"
                                : each.prediction().isOutlier() ? "outlier" : "",
                        switch (read.basis()) {
                            case MEASURED, CURVE -> read.from() == Reading.Kind.OSNR ? "" : "from " + read.from();
                            case ASSUMED -> "assumed from " + read.from();
                            case AT_LEAST -> "at least " + Words.db(read.db());
                            case AT_MOST -> "at most " + Words.db(read.db());
                        })
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    Answer.Rows links() {
        Map<Integer, String> notes = new HashMap<>();
        for (Twins twins : Twins.in(network)) {
            twins.links()
                    .forEach(link -> notes.put(
                            link.id(),
                            "not told apart from "
                                    + Phrases.some(
                                            twins.links().stream()
                                                    .filter(other -> other.id() != link.id())
                                                    .toList(),
                                            NAMED_TWINS,
                                            topology::label)));
        }
        network.changedLinks().forEach(link -> notes.put(link.id(), "changed since it was read"));
        List<LiveNetwork.LinkOffset> links = network.links();
        return Answer.Rows.ofLinks(
                LINKS,
                new ColumnList<LiveNetwork.LinkOffset>()
                        .add(Table.Column.text("Link"), each -> topology.label(each.link()))
                        .add(db("Excess noise"), LiveNetwork.LinkOffset::offsetDb)
                        .add(db("σ"), LiveNetwork.LinkOffset::sigmaDb)
                        .add(db("Tilt"), LiveNetwork.LinkOffset::tiltDb)
                        .add(Table.Column.text("Readings"), LiveNetwork.LinkOffset::readings)
                        .add(
                                Table.Column.text("Note"),
                                each -> Stream.of(
                                                each.flagged()
                                                        ? "flagged by its only reading"
                                                        : each.suspect() ? "suspect" : "",
                                                notes.getOrDefault(each.link().id(), ""))
                                        .filter(text -> !text.isEmpty())
                                        .collect(Collectors.joining("; ")))
                        .table("Links against the model", links)
                        .withoutBlankColumns(),
                links.stream().map(each -> each.link().id()).toList(),
                true);
    }

    Answer.Rows outliers() {
        List<LiveChannel> outliers = network.outliers();
        return rows(
                "live-outliers",
                new ColumnList<LiveChannel>()
                        .add(Table.Column.text("Channel"), each -> each.label(topology))
                        .add(db("Read OSNR"), LiveChannel::readOsnrDb)
                        .add(db("The others predict"), each -> each.prediction().leftOutOsnrDb())
                        .add(
                                new Table.Column("Apart", "σ", 1),
                                each -> each.prediction().sigmas())
                        .add(Table.Column.text("Note"), each -> LiveFindings.cause(each, topology))
                        .table("Suspect readings", outliers),
                outliers);
    }
}
