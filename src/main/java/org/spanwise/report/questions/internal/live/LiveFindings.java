package org.spanwise.report.questions.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.chart.Pick;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Link;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Topology;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.Units;
import org.spanwise.model.internal.live.Load;
import org.spanwise.model.internal.live.ReadOsnr;
import org.spanwise.model.internal.live.Reading;
import org.spanwise.network.internal.calibration.Calibration;
import org.spanwise.report.questions.Answer;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.internal.Verdict;
import org.spanwise.study.internal.Words;
import org.spanwise.study.internal.live.LiveChannel;
import org.spanwise.study.internal.live.LiveNetwork;
import org.spanwise.study.internal.live.NewChannel;
import org.spanwise.study.internal.live.Twins;

/** A calibration in words and tiles. */
final class LiveFindings {
    private static final int NAMED = 4;
    private static final double BANDWIDTH_SLACK_DB = 1;

    private final LiveNetwork network;
    private final Topology topology;
    private final Calibration calibration;
    private final List<LiveChannel> fitted;
    private final List<LiveNetwork.LinkOffset> links;
    private final List<LiveNetwork.LinkOffset> suspects;
    private final List<Twins> twins;

    LiveFindings(LiveNetwork network) {
        this.network = network;
        topology = network.scenario().topology();
        calibration = network.calibration();
        fitted = network.fitted();
        links = network.links();
        suspects = links.stream().filter(LiveNetwork.LinkOffset::suspect).toList();
        twins = Twins.in(network);
    }

    Finding main() {
        List<LiveChannel> aside = network.outliers().stream()
                .filter(each -> each.prediction().setAside())
                .toList();
        List<LiveChannel> failing =
                network.byMargin().stream().filter(each -> each.marginDb() < 0).toList();
        return new Verdict(opening())
                .then(sentence(
                        network.changedLinks(),
                        all -> Numbers.count(all.size(), "link") + " changed since being read."))
                .then(sentence(
                        failing,
                        all -> (all.size() == 1 ? all.get(0).label(topology) + " has" : all.size() + " channels have")
                                + " no margin."))
                .then(sentence(
                        suspects,
                        all -> place(all.get(0).link()) + " is "
                                + Words.db(all.get(0).offsetDb()) + " too noisy."))
                .then(sentence(
                        aside,
                        all -> Numbers.count(all.size(), "reading") + (all.size() == 1 ? " is" : " are")
                                + " set aside."))
                .because(Stream.of(
                                sentence(
                                        network.changedLinks(),
                                        all -> "The spans or amplifiers of " + Phrases.some(all, NAMED, topology::label)
                                                + " are not as they were, so the readings over them are left out, and they have their prior. If only their description was corrected, keep the readings.")
                                        .stream(),
                                method(),
                                bands(),
                                sentence(
                                        suspects,
                                        all -> "Noisier than the rest of the network explains: "
                                                + Phrases.some(
                                                        all,
                                                        NAMED,
                                                        each -> topology.label(each.link()) + " ("
                                                                + Numbers.signed(each.offsetDb(), 1) + " ± "
                                                                + Words.db(NewChannel.INTERVAL_SIGMAS * each.sigmaDb())
                                                                + ")")
                                                + ".")
                                        .stream(),
                                network.outliers().stream().limit(NAMED).map(this::outlier),
                                sentence(
                                        failing,
                                        all -> "With no margin today: "
                                                + Phrases.some(
                                                        all,
                                                        NAMED,
                                                        each -> each.label(topology)
                                                                + (Double.isFinite(each.marginDb())
                                                                        ? " (" + Words.db(each.marginDb()) + ")"
                                                                        : " (past its dispersion or PMD limit)"))
                                                + ".")
                                        .stream(),
                                conversions())
                        .flatMap(sentences -> sentences)
                        .toList());
    }

    private static <T> Optional<String> sentence(List<T> items, Function<List<T>, String> text) {
        return items.isEmpty() ? Optional.empty() : Optional.of(text.apply(items));
    }

    private String opening() {
        if (fitted.isEmpty()) {
            return "No reading can be compared with the model, so it is not calibrated.";
        }
        boolean simulated = fitted.stream()
                .allMatch(each -> each.channel().readings().date().equals(LiveExample.DATE));
        return "The model is " + Words.db(calibration.rmsBeforeDb()) + " off on "
                + Numbers.count(fitted.size(), simulated ? "simulated reading" : "reading")
                + (fitted.size() == 1
                        ? ", too few to check a calibration."
                        : ", and " + Words.db(calibration.rmsAfterDb()) + " after calibration.");
    }

    /** A link that has twins is not blamed alone. */
    private String place(Link link) {
        return twins.stream()
                .filter(each -> each.links().contains(link))
                .findFirst()
                .map(each -> topology.label(link) + ", or a link read with it,")
                .orElse(topology.label(link));
    }

    static String underOther(LiveNetwork other) {
        return "If the network runs under " + other.strategy().label() + ", the model is "
                + Words.db(other.calibration().rmsBeforeDb()) + " off, and "
                + Words.db(other.calibration().rmsAfterDb()) + " after calibration.";
    }

    private Stream<String> method() {
        if (fitted.isEmpty()) {
            return Stream.empty();
        }
        TreeSet<String> dates = fitted.stream()
                .map(each -> each.channel().readings().date())
                .filter(date -> date.matches("\\d{4}-\\d\\d-\\d\\d.*"))
                .collect(Collectors.toCollection(TreeSet::new));
        return Stream.of(
                "Both errors are rms, without the readings that are set aside. After calibration, each reading is predicted from the others alone.",
                "The network is taken to run under " + network.strategy().label()
                        + (network.scenario().brief().live().load() == Load.LIT
                                ? ", with only the listed channels lit"
                                : ", fully lit")
                        + ". The readings cover "
                        + links.stream().filter(each -> each.readings() > 0).count() + " of "
                        + Numbers.count(links.size(), "link")
                        + (dates.isEmpty()
                                ? ""
                                : dates.size() == 1
                                        ? ", and are of " + dates.first()
                                        : ", and are of " + dates.first() + " to " + dates.last())
                        + ".");
    }

    private Stream<String> bands() {
        Set<String> read = fitted.stream()
                .map(each -> each.prediction().corrected().place().band())
                .collect(Collectors.toSet());
        return network.scenario().settings().channels().blocks().stream()
                .map(ChannelPlan.Block::band)
                .filter(band -> !read.isEmpty())
                .map(band -> {
                    double db = calibration.error().bandOffsetDb(band);
                    return read.contains(band)
                            ? "In the " + band + " band, the links as a whole have " + Words.db(Math.abs(db))
                                    + (db < 0 ? " less" : " more") + " noise than the model."
                            : "The " + band + " band has no reading, so its shared error is as uncertain as before.";
                });
    }

    private String outlier(LiveChannel each) {
        double lowDb = each.prediction().leftOutOsnrDb() - each.readOsnrDb();
        return each.label(topology) + " reads " + Words.db(Math.abs(lowDb)) + (lowDb > 0 ? " under" : " over")
                + " what the others predict. " + cause(each, topology) + ".";
    }

    /** What an outlier points at. */
    static String cause(LiveChannel each, Topology topology) {
        Calibration.Prediction prediction = each.prediction();
        double lowDb = prediction.leftOutOsnrDb() - each.readOsnrDb();
        ReadOsnr read = each.read();
        TransceiverMode mode = each.mode();
        String bandwidth = read != null
                        && mode != null
                        && read.from() == Reading.Kind.OSNR
                        && Math.abs(lowDb - Units.toDb(mode.symbolRateGbd() / Units.TENTH_NM_GHZ)) < BANDWIDTH_SLACK_DB
                ? ", unless it is an OSNR in the signal's bandwidth"
                : "";
        if (prediction.setAside()) {
            return "It is set aside: other readings cover its links, so "
                    + (lowDb > 0 ? "check its transceivers and patch cords" : "check its route and mode in the list")
                    + bandwidth;
        }
        return "It stays, as the only reading of "
                + Phrases.some(prediction.flaggedLinks(), NAMED, id -> topology.label(topology.link(id)))
                + (lowDb > 0 ? ", which may be damaged" : ", which may be described wrongly") + bandwidth;
    }

    private Stream<String> conversions() {
        List<ReadOsnr> reads = network.channels().stream()
                .flatMap(each -> Stream.ofNullable(each.read()))
                .toList();
        return Stream.of(
                        sentence(
                                reads.stream()
                                        .filter(read -> read.basis() == ReadOsnr.Basis.ASSUMED)
                                        .toList(),
                                all -> "The OSNR of " + Numbers.count(all.size(), "reading")
                                        + " is assumed from the Q above the FEC limit. A back-to-back curve in the catalog would replace that."),
                        sentence(
                                reads.stream().filter(ReadOsnr::isBound).toList(),
                                all -> "Only a bound, and so not fitted: " + Numbers.count(all.size(), "reading")
                                        + " off the end of a mode's curve."))
                .flatMap(Optional::stream);
    }

    Optional<Finding> twins() {
        List<String> sentences = Stream.concat(
                        twins.stream().limit(NAMED).map(each -> {
                            LiveChannel toRead = each.toRead();
                            return "The readings cannot tell " + Phrases.some(each.links(), NAMED, topology::label)
                                    + " apart: "
                                    + (toRead == null
                                            ? "light a test channel on "
                                                    + topology.label(
                                                            each.links().get(0)) + " alone."
                                            : "read " + toRead.label(topology) + ".");
                        }),
                        Stream.concat(
                                twins.size() > NAMED
                                        ? Stream.of("The table of links has "
                                                + Numbers.count(twins.size() - (long) NAMED, "more such group") + ".")
                                        : Stream.empty(),
                                network.mostTelling().stream()
                                        .map(each -> "Of the channels with no reading, " + each.label(topology)
                                                + " would tell most: it is predicted to ± "
                                                + Words.db(NewChannel.INTERVAL_SIGMAS
                                                        * each.prediction().sigmaDb()) + ".")))
                .toList();
        return sentences.stream().findFirst().map(first -> new Finding(first, sentences.subList(1, sentences.size())));
    }

    Finding of(NewChannel channel) {
        String what = channel.mode().name() + " on " + channel.route().label(topology);
        return channel.best()
                .map(slot -> {
                    double marginDb = slot.osnrDb() - slot.neededDb();
                    return new Finding(
                            what + " would read " + Numbers.fixed(slot.osnrDb(), 1) + " ± "
                                    + Words.db(slot.halfIntervalDb()) + " at "
                                    + LitChannel.CENTER.format(slot.centerThz()) + ", its best free slot.",
                            List.of(
                                    Double.isFinite(marginDb)
                                            ? "It needs " + Words.db(slot.neededDb()) + " with aging, so it "
                                                    + (marginDb >= slot.halfIntervalDb()
                                                            ? "closes."
                                                            : marginDb >= 0
                                                                    ? "is likely to close, but not sure to."
                                                                    : marginDb > -slot.halfIntervalDb()
                                                                            ? "is unlikely to close."
                                                                            : "does not close.")
                                            : "The route is past the mode's limit of dispersion or PMD, so it does not close.",
                                    "The interval is of 95%, in the worse direction, fully lit."));
                })
                .orElseGet(() -> new Finding(what + " has no free slot on the comb's centers.", List.of()));
    }

    List<Answer.Tile> tiles() {
        List<Answer.Tile> tiles = new ArrayList<>();
        if (!fitted.isEmpty()) {
            tiles.add(new Answer.Tile(
                    Numbers.fixed(calibration.rmsBeforeDb(), 2), "dB rms", "model's error", LiveTables.CHANNELS));
            tiles.add(new Answer.Tile(
                    Numbers.fixed(calibration.rmsAfterDb(), 2), "dB rms", "once calibrated", LiveTables.CHANNELS));
        }
        links.stream()
                .filter(each -> each.readings() > 0)
                .findFirst()
                .ifPresent(worst -> tiles.add(new Answer.Tile(
                        Numbers.signed(worst.offsetDb(), 1),
                        "dB",
                        "noisiest: " + topology.label(worst.link()),
                        LiveTables.LINKS,
                        new Pick.OfLink(worst.link().id()))));
        network.byMargin().stream()
                .filter(each -> Double.isFinite(each.marginDb()))
                .findFirst()
                .ifPresent(least -> tiles.add(new Answer.Tile(
                        Numbers.fixed(least.marginDb(), 1),
                        "dB",
                        "least margin: " + least.label(topology),
                        LiveTables.CHANNELS,
                        Pick.OfPath.of(least.route()))));
        return tiles;
    }
}
