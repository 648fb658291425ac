package org.spanwise.report.questions.internal.upgrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Segment;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ModeCheck;
import org.spanwise.design.internal.reach.ModeMargins;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.InputException;
import org.spanwise.model.Itinerary;
import org.spanwise.model.Link;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.internal.live.ModeNames;
import org.spanwise.network.Lightpath;
import org.spanwise.network.Route;
import org.spanwise.network.internal.CarrierScale;
import org.spanwise.network.internal.Terminals;
import org.spanwise.study.Warning;
import org.spanwise.study.internal.Words;
import org.spanwise.study.internal.live.LiveChannel;

/** Gives what the live bands carry its margins: by the catalog's modes where one serves, and else by the modulation table. */
final class Loads {
    private static final int NAMED = 3;

    /** In slots, so that rounding makes no overlap. */
    private static final double ROUNDING = 1e-4;

    /** A mode or a modulation level on one route, with its margin before by comb channel. */
    private record Format(
            String label, double gbps, CarrierScale scale, double terminalRatio, IntToDoubleFunction marginsDb) {
        double leastDb(int[] channels) {
            return Arrays.stream(channels).mapToDouble(marginsDb).min().orElseThrow();
        }
    }

    private final Scenario scenario;
    private final Settings settings;
    private final ChannelPlan plan;
    private final Qualities qualities;
    private final ModeMargins margins;
    private final ModeNames modeNames;

    Loads(Scenario scenario, Qualities qualities) {
        this.scenario = scenario;
        this.qualities = qualities;
        settings = qualities.live();
        plan = settings.channels();
        modeNames = new ModeNames(settings.equipment().catalog());
        margins = new ModeMargins(settings, qualities.before());
    }

    /**
     * Those that cannot be studied are named in a warning.
     *
     * @param readPoorly channels that have no more margin than they read, whatever the model says
     */
    List<InService> existing(Optional<Double> rateGbps, List<LiveChannel> readPoorly, Consumer<Warning> warn) {
        List<InService> held = new ArrayList<>();
        List<InService> found = new ArrayList<>();
        List<LitChannel> dark = new ArrayList<>();
        List<LitChannel> broken = new ArrayList<>();
        for (LitChannel channel : scenario.brief().existing()) {
            Optional<ChannelPlan.Block> band = plan.blocks().stream()
                    .filter(block -> BandChoice.holds(settings.band(block.band()), channel))
                    .findFirst();
            Optional<Route> route = route(channel.route());
            if (band.isEmpty() || route.isEmpty()) {
                (band.isEmpty() ? dark : broken).add(channel);
            } else {
                int[] channels = overlapped(band.get(), channel.centerThz(), channel.widthGhz());
                Optional<Format> listed = listed(channel, route.get(), channels).filter(own -> rateGbps.isEmpty());
                Format format = listed.orElseGet(() -> assumed(channel, route.get(), channels, rateGbps));
                InService modeled = inService(
                        name(channel),
                        listed.isPresent() ? InService.Source.LISTED : InService.Source.ASSUMED,
                        route.get(),
                        channel.centerThz(),
                        channels,
                        format);
                double readDb = listed.isPresent() ? readMarginDb(channel, readPoorly) : Double.POSITIVE_INFINITY;
                if (readDb < modeled.exposure().beforeDb()) {
                    held.add(modeled);
                    found.add(modeled.atMost(readDb));
                } else {
                    found.add(modeled);
                }
            }
        }
        if (!held.isEmpty()) {
            warn.accept(new Warning(
                    "These read worse than the model, so their margins start from their readings: "
                            + Phrases.joined(held, NAMED, "; ", InService::name) + ".",
                    null));
        }
        leftOut(dark, "outside the live bands").ifPresent(warn);
        leftOut(broken, "over a link that is gone or out of service").ifPresent(warn);
        return found;
    }

    /** In its worse direction, after aging; infinite if it is not among them. */
    private double readMarginDb(LitChannel channel, List<LiveChannel> read) {
        return read.stream()
                .filter(each -> each.channel().equals(channel))
                .mapToDouble(each -> each.marginDb() - settings.get(Setting.AGING_MARGIN_DB))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Warning> leftOut(List<LitChannel> channels, String where) {
        return channels.isEmpty()
                ? Optional.empty()
                : Optional.of(new Warning(
                        "The study leaves out " + Numbers.count(channels.size(), "existing channel") + " " + where
                                + ": " + Phrases.some(channels, NAMED, this::name) + ".",
                        null));
    }

    private String name(LitChannel channel) {
        return channel.name().isEmpty()
                ? scenario.topology()
                                .label(channel.route().from(), channel.route().to()) + " at "
                        + Numbers.plain(channel.centerThz()) + " THz"
                : channel.name();
    }

    private Optional<Route> route(Itinerary itinerary) {
        try {
            List<Link> links = itinerary.linksIn(scenario.topology());
            return links.stream().allMatch(Link::inService)
                    ? Optional.of(new Route(
                            itinerary.nodes(),
                            links.stream().map(Link::id).toList(),
                            links.stream().mapToDouble(Link::lengthKm).sum()))
                    : Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The mode that the list gives it, unless the route is past that mode's penalty tables. */
    private Optional<Format> listed(LitChannel channel, Route route, int[] channels) {
        return modeNames
                .find(channel.readings().mode())
                .flatMap(own -> margins.modes().stream()
                        .filter(mode -> mode.mode().equals(own))
                        .findFirst())
                .map(mode -> format(route, mode))
                .filter(format -> Double.isFinite(format.leastDb(channels)));
    }

    /** For a channel with no mode. The fastest that closes has the least to spare, so it misses no risk. */
    private Format assumed(LitChannel channel, Route route, int[] channels, Optional<Double> rateGbps) {
        Comparator<Format> roomiest = Comparator.comparingDouble(format -> format.leastDb(channels));
        List<Format> fitting = margins.modes().stream()
                .filter(mode -> mode.mode().slotGhz() <= channel.widthGhz() + ROUNDING
                        && mode.transceiver().range().contains(channel.centerThz()))
                .map(mode -> format(route, mode))
                .filter(format -> Double.isFinite(format.leastDb(channels)))
                .toList();
        if (rateGbps.isPresent()) {
            return fitting.stream()
                    .filter(format -> format.gbps == rateGbps.get())
                    .max(roomiest)
                    .orElseGet(() -> level(route, rateGbps.get()));
        }
        Function<List<Format>, Optional<Format>> fastest = formats -> formats.stream()
                .filter(format -> format.leastDb(channels) >= 0)
                .max(Comparator.comparingDouble(Format::gbps).thenComparing(roomiest));
        return fastest.apply(fitting).orElseGet(() -> {
            List<Format> levels = levels(route);
            return fastest.apply(levels).orElse(levels.get(0));
        });
    }

    /** The segments in the live bands, of the carriers that close. */
    List<InService> designed(Design design) {
        List<InService> found = new ArrayList<>();
        for (DesignedService service : design.services()) {
            for (Carrier carrier : service.carriers()) {
                String name = service.service().label(scenario.topology()) + ", " + service.name(carrier);
                List<Segment> segments = carrier.closes() ? carrier.segments() : List.of();
                for (int n = 0; n < segments.size(); n++) {
                    designed(name + (segments.size() > 1 ? ", segment " + (n + 1) : ""), segments.get(n))
                            .ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private Optional<InService> designed(String name, Segment segment) {
        // By name, since a design's transceivers carry the price list's prices.
        Mode mode = margins.modes().stream()
                .filter(each ->
                        each.transceiver().name().equals(segment.transceiver().name())
                                && each.mode().equals(segment.mode()))
                .findFirst()
                .orElseThrow();
        return plan.blocks().stream()
                .filter(band -> band.band().equals(segment.band()))
                .findFirst()
                .map(band -> inService(
                        name,
                        InService.Source.DESIGNED,
                        segment.route(),
                        segment.centerThz(),
                        overlapped(band, segment.centerThz(), segment.mode().slotGhz()),
                        format(segment.route(), mode)));
    }

    /**
     * Stands in for a path's channels where none are listed. Each has no margin to spare before, so its margin is its change
     * in GSNR. Those at the bands' edges, and those that lose most, speak for the rest.
     */
    Exposure standIn(PathChange path, Route part) {
        int[] channels = IntStream.concat(
                        IntStream.of(path.hardestHit(path.untouchedDb()), path.hardestHit(path.retunedDb())),
                        plan.blocks().stream().flatMapToInt(band -> IntStream.of(band.first(), band.end() - 1)))
                .distinct()
                .toArray();
        return qualities.exposure(part, channels, CarrierScale.COMB, Terminals.noiseRatio(settings), channel -> 0);
    }

    /** On how many of a path's channels a rate closes: before, untouched and retuned. */
    Upgrade.Closing closing(PathChange path, double rateGbps) {
        BitSet[] failing = {new BitSet(), new BitSet(), new BitSet()};
        for (Lightpath part : path.before().transparent()) {
            Route route = part.route();
            List<Format> formats = ModeCheck.hasMode(settings, rateGbps) ? List.of() : List.of(level(route, rateGbps));
            Map<Mode, Format> ofModes = margins.modes().stream()
                    .filter(mode -> mode.gbps() == rateGbps)
                    .collect(Collectors.toMap(mode -> mode, mode -> format(route, mode)));
            for (int i = 0; i < plan.size(); i++) {
                int[] channel = {i};
                double thz = plan.frequencyThz(i);
                Optional<Exposure> best = Stream.concat(
                                formats.stream(),
                                margins.modes().stream()
                                        .filter(mode -> mode.gbps() == rateGbps
                                                && mode.transceiver().range().contains(thz))
                                        .map(ofModes::get))
                        .max(Comparator.comparingDouble(format -> format.leastDb(channel)))
                        .filter(format -> Double.isFinite(format.leastDb(channel)))
                        .map(format -> exposure(route, channel, format));
                List<ToDoubleFunction<Exposure>> states =
                        List.of(Exposure::beforeDb, Exposure::untouchedDb, Exposure::retunedDb);
                for (int s = 0; s < failing.length; s++) {
                    if (best.isEmpty() || states.get(s).applyAsDouble(best.get()) < 0) {
                        failing[s].set(i);
                    }
                }
            }
        }
        return new Upgrade.Closing(
                plan.size() - failing[0].cardinality(),
                plan.size() - failing[1].cardinality(),
                plan.size() - failing[2].cardinality());
    }

    private InService inService(
            String name, InService.Source source, Route route, double centerThz, int[] channels, Format format) {
        return new InService(name, source, route, centerThz, format.label, exposure(route, channels, format));
    }

    private Exposure exposure(Route route, int[] channels, Format format) {
        return qualities.exposure(route, channels, format.scale, format.terminalRatio, format.marginsDb);
    }

    private int[] overlapped(ChannelPlan.Block band, double centerThz, double widthGhz) {
        double middle = (centerThz - band.lowerEdgeThz()) * 1000 / plan.slotGhz();
        double half = widthGhz / 2 / plan.slotGhz();
        int first = Math.max(0, Math.min(band.size() - 1, (int) Math.floor(middle - half + ROUNDING)));
        int last = Math.max(first, Math.min(band.size() - 1, (int) Math.ceil(middle + half - ROUNDING) - 1));
        return IntStream.rangeClosed(band.first() + first, band.first() + last).toArray();
    }

    private Format format(Route route, Mode mode) {
        String name = mode.mode().name();
        return new Format(
                name.startsWith(mode.transceiver().name())
                        ? name
                        : mode.transceiver().name() + " " + name,
                mode.gbps(),
                CarrierScale.of(settings, mode.mode()),
                margins.terminalRatio(mode),
                margins.marginsDb(route, mode));
    }

    /** The modulation table's, from the lowest. */
    private List<Format> levels(Route route) {
        double[] gsnrDb = qualities.before().gsnrDb(route);
        return IntStream.rangeClosed(1, settings.modulation().size())
                .mapToObj(level -> new Format(
                        Words.rate(settings.rateGbps(level)) + " by the modulation table",
                        settings.rateGbps(level),
                        CarrierScale.COMB,
                        Terminals.noiseRatio(settings),
                        channel -> gsnrDb[channel]
                                - settings.modulation().get(level - 1).requiredGsnrDb()))
                .toList();
    }

    private Format level(Route route, double rateGbps) {
        return levels(route).stream()
                .filter(format -> format.gbps >= rateGbps)
                .findFirst()
                .orElseThrow(() -> new InputException("No mode that fits and no level of the modulation table carries "
                        + Words.rate(rateGbps) + "."));
    }
}
