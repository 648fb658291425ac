package org.spanwise.design.internal.reach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Band;
import org.spanwise.model.Link;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.TransceiverMode;
import org.spanwise.model.Units;
import org.spanwise.network.Beam;
import org.spanwise.network.PathQuality;
import org.spanwise.network.Route;
import org.spanwise.network.internal.CarrierScale;
import org.spanwise.network.internal.calibration.BandPlace;
import org.spanwise.network.internal.calibration.ModelError;

/**
 * The OSNR margin of a mode between two nodes of a route. It closes at 0 dB or more, and at a confidence p only where Φ(margin / σ) ≥ p.
 * With N the noise ratio of the fully lit comb in the worse direction,
 *
 * <pre>OSNR in 0.1 nm = −10 log10(N · 12.5 GHz / R + 1/OSNR_tx + 1/OSNR_add-drop)</pre>
 *
 * <p>where R is the mode's own symbol rate, since a carrier is launched at the comb's power density. Where the
 * ROADMs give it another, a {@link CarrierScale} changes N.
 */
public final class Margins {

    private static final BitSet NOTHING_TAKEN = new BitSet();

    private final PathQuality quality;
    private final FlexGrid grid;
    private final double addDropRatio;
    /** How many σ a margin must be, for the confidence. */
    private final double sigmas;

    private final List<Band> bands;
    private final double[] psPerNmPerPs2;
    private final SampledChannels samples;
    /** Of the modes that are not launched as the comb is. */
    private final IdentityHashMap<TransceiverMode, CarrierScale> scales = new IdentityHashMap<>();

    private final KnownStretches known;
    private final ModelError modelError;
    private final int modeCount;

    Margins(Settings settings, PathQuality quality, FlexGrid grid) {
        this(settings, quality, grid, List.of());
    }

    /** @param links all that a route may take, which makes the search for a slot quicker */
    Margins(Settings settings, PathQuality quality, FlexGrid grid, List<Link> links) {
        this.quality = quality;
        this.grid = grid;
        double percent = settings.get(Setting.CONFIDENCE_PERCENT);
        sigmas = percent == Setting.NONE ? 0 : Math.sqrt(2) * Erf.erfInv(percent / 50 - 1);
        modelError = quality.modelError();
        bands = grid.bands().stream().map(band -> settings.band(band.name())).toList();
        addDropRatio = Units.fromDb(-settings.get(Setting.ADD_DROP_OSNR_DB));
        settings.equipment().catalog().transceivers().stream()
                .flatMap(transceiver -> transceiver.modes().stream())
                .forEach(mode -> scales.put(mode, CarrierScale.of(settings, mode)));
        scales.values().removeIf(CarrierScale.COMB::equals);
        // 2πf²/c, with c in nm/ps.
        psPerNmPerPs2 = Arrays.stream(grid.plan().frequenciesThz())
                .map(thz -> 2 * Math.PI * thz * thz / (Units.LIGHT_SPEED_M_PER_S / 1000))
                .toArray();
        samples = new SampledChannels(
                grid.plan(),
                settings.equipment().catalog(),
                links.stream()
                        .map(Route::of)
                        .flatMap(route -> Stream.of(quality.beam(route, false), quality.beam(route, true)))
                        .toList());
        modeCount = settings.equipment().catalog().transceivers().stream()
                .mapToInt(each -> each.modes().size())
                .sum();
        known = new KnownStretches(modeCount, bands.size(), samples.channelCount() + samples.count());
    }

    public Path along(Route route) {
        return new Path(route);
    }

    /** A route in both directions. Safe across threads. */
    public final class Path {
        private final Route route;
        private final Beam forward;
        private final Beam backward;
        private final int[] linkIds;
        private final KnownStretches.Known[] starts;
        private final int count;

        private Path(Route route) {
            this.route = route;
            forward = quality.beam(route, false);
            backward = quality.beam(route, true);
            count = route.links().size();
            linkIds = new int[count];
            starts = new KnownStretches.Known[count];
            for (int n = 0; n < count; n++) {
                linkIds[n] = route.links().get(n);
                starts[n] = known.startingAt(route.nodes().get(n));
            }
        }

        /** Between two nodes, by their places on the route. */
        public Stretch stretch(int first, int last) {
            return new Stretch(this, first, last, null);
        }

        /** The stretch of no links at this place. */
        KnownStretches.Known known(int first) {
            return starts[first];
        }

        /** The stretch that ends at this place, from the one that ends a link before it. */
        KnownStretches.Known known(KnownStretches.Known shorter, int last) {
            return shorter.then(linkIds[last - 1]);
        }

        /** For asking about many stretches, which then share their sums. */
        Stretches sums() {
            return new Stretches(this);
        }
    }

    /** Makes stretches of one route that share their sums. For one thread. */
    final class Stretches {
        private final Path path;
        private final NoiseSums forward;
        private final NoiseSums backward;

        private Stretches(Path path) {
            this.path = path;
            forward = new NoiseSums(path.forward, path.count, samples);
            backward = new NoiseSums(path.backward, path.count, samples);
        }

        Stretch stretch(int first, int last) {
            return new Stretch(path, first, last, this);
        }
    }

    /** A transparent stretch: some links with no regenerator between them. For one thread. */
    public final class Stretch {
        private final Path path;
        private final int first;
        private final int last;
        private final @Nullable Stretches sums;

        // Each is found when it is first needed, since most searches for a slot are answered from what is known.
        private double penaltyDb = Double.NaN;
        private double pmdPs = Double.NaN;
        private KnownStretches.@Nullable Known ownKnown;
        private @Nullable ChannelTests tests;
        private @Nullable StretchSigma sigma;

        private Stretch(Path path, int first, int last, @Nullable Stretches sums) {
            this.path = path;
            this.first = first;
            this.last = last;
            this.sums = sums;
        }

        /** Null if the mode is launched as the comb is. */
        @Nullable
        CarrierScale scale(Mode mode) {
            return scales.isEmpty() ? null : scales.get(mode.mode());
        }

        double noiseForward(int channel) {
            return path.forward.noiseRatio(first, last, channel);
        }

        double noiseBackward(int channel) {
            return path.backward.noiseRatio(path.count - last, path.count - first, channel);
        }

        double noiseRatio(int channel) {
            return Math.max(noiseForward(channel), noiseBackward(channel));
        }

        double sampledForward(int sample) {
            return sums == null ? noiseForward(samples.channel(sample)) : sums.forward.noiseRatio(first, last, sample);
        }

        double sampledBackward(int sample) {
            return sums == null
                    ? noiseBackward(samples.channel(sample))
                    : sums.backward.noiseRatio(path.count - last, path.count - first, sample);
        }

        double dispersionPsPerNm(int channel) {
            return path.forward.dispersionPs2(first, last, channel) * psPerNmPerPs2[channel];
        }

        /** Filtering, aging and PDL. */
        double penaltyDb() {
            if (Double.isNaN(penaltyDb)) {
                penaltyDb = quality.penaltyDb(last - first);
            }
            return penaltyDb;
        }

        /** The mode's penalties for this dispersion and for the stretch's PMD. */
        double tablesDb(Mode mode, double dispersionPsPerNm) {
            if (Double.isNaN(pmdPs)) {
                pmdPs = path.forward.pmdPs(first, last);
            }
            return mode.mode().penaltyDb(dispersionPsPerNm, pmdPs);
        }

        public double marginDb(Mode mode, int channel) {
            CarrierScale scale = scale(mode);
            double noiseRatio = scale == null
                    ? noiseRatio(channel)
                    : Math.max(
                            path.forward.noiseRatio(first, last, channel, scale),
                            path.backward.noiseRatio(path.count - last, path.count - first, channel, scale));
            return osnrMarginDb(mode, noiseRatio) - tablesDb(mode, dispersionPsPerNm(channel));
        }

        /** The margin before the penalty tables. */
        double osnrMarginDb(Mode mode, double noiseRatio) {
            return -Units.toDb(total(mode, noiseRatio)) - mode.mode().requiredOsnrDb() - penaltyDb();
        }

        /** The noise that leaves the mode's OSNR so many times its required one. */
        double mostNoise(Mode mode, double margin) {
            return (mode.requiredRatio() / margin - mode.txRatio() - addDropRatio)
                    * mode.mode().symbolRateGbd()
                    / Units.TENTH_NM_GHZ;
        }

        /** All noise, in 0.1 nm. */
        private double total(Mode mode, double noiseRatio) {
            return noiseRatio * Units.TENTH_NM_GHZ / mode.mode().symbolRateGbd() + mode.txRatio() + addDropRatio;
        }

        /** Of those that a slot overlaps, the comb channel with the least margin. */
        public int worstChannel(Mode mode, int band, int start) {
            FlexGrid.BandCells range = grid.bands().get(band);
            int worst = grid.firstChannel(range, start);
            int highest = grid.lastChannel(range, start + mode.cells());
            double leastDb = Double.POSITIVE_INFINITY;
            for (int channel = worst; channel <= highest; channel++) {
                double db = marginDb(mode, channel);
                if (db < leastDb) {
                    leastDb = db;
                    worst = channel;
                }
            }
            return worst;
        }

        /** The σ of a slot's margin, from each link's share of its noise in the worse direction. */
        public double sigmaDb(Mode mode, int band, int start, int channel) {
            return mostSigmaDb(mode, band, channel, start, start);
        }

        /** The margin that the confidence asks of a channel, in whichever slot overlaps it. That is up to about 0.01 dB more than some of them need. */
        double sureMarginDb(Mode mode, int band, int channel) {
            FlexGrid.BandCells range = grid.bands().get(band);
            return sigmas
                    * mostSigmaDb(
                            mode,
                            band,
                            channel,
                            Math.max(range.first(), grid.before(channel) + 1 - mode.cells()),
                            Math.min(range.end() - mode.cells(), grid.after(channel) - 1));
        }

        /** Of the slots that start between two cells. */
        private double mostSigmaDb(Mode mode, int band, int channel, int lowest, int highest) {
            CarrierScale scale = Objects.requireNonNullElse(scale(mode), CarrierScale.COMB);
            if (sigma == null) {
                // The model's errors go by nodes and links, so the length is left out.
                sigma = new StretchSigma(
                        modelError,
                        new Route(
                                path.route.nodes().subList(first, last + 1),
                                path.route.links().subList(first, last),
                                Double.NaN));
            }
            return sigma.mostDb(
                    path.forward.linkRatios(first, last, channel, scale),
                    path.backward.linkRatios(path.count - last, path.count - first, channel, scale),
                    (mode.txRatio() + addDropRatio) * mode.mode().symbolRateGbd() / Units.TENTH_NM_GHZ,
                    BandPlace.of(bands.get(band), grid.thz(lowest + mode.cells() / 2)),
                    BandPlace.of(bands.get(band), grid.thz(highest + mode.cells() / 2)));
        }

        /** The first cell of the lowest slot that is free and closes with at least this margin, or of the highest; -1 if there is none. */
        public int firstFit(Mode mode, int band, BitSet taken, boolean lowest, double leastDb) {
            if (!mode.allowed()) {
                return -1;
            }
            FlexGrid.BandCells range = grid.bands().get(band);
            int cells = mode.cells();
            int least = Math.max(range.first(), mode.lowest());
            int most = Math.min(range.end() - cells, mode.highest());
            int start = lowest ? least : most;
            while (start >= least && start <= most) {
                int blocked = taken.nextSetBit(start);
                if (blocked >= 0 && blocked < start + cells) {
                    start = lowest ? taken.nextClearBit(blocked) : taken.previousClearBit(blocked) + 1 - cells;
                    continue;
                }
                int channel = failing(mode, band, start, lowest, leastDb);
                if (channel < 0) {
                    return start;
                }
                start = lowest
                        ? Math.max(start + 1, grid.after(channel))
                        : Math.min(start - 1, grid.before(channel) - cells);
            }
            return -1;
        }

        /** The search starts from the band's quieter end. */
        boolean closes(Mode mode, int band) {
            return firstFit(
                            mode,
                            band,
                            NOTHING_TAKEN,
                            tests().rises(grid.bands().get(band).block()),
                            0)
                    >= 0;
        }

        /** The farthest channel, in the direction of the search, that is known to fail with one of this slot's; -1 if they all close. */
        private int failing(Mode mode, int band, int start, boolean upward, double leastDb) {
            int lowest = grid.channelFrom(start);
            int highest = grid.channelUpTo(start + mode.cells());
            int ahead = upward ? highest : lowest;
            // A table of reach asks about each stretch once, so its channels are not worth remembering.
            int[] verdicts = leastDb == 0 && sums == null ? known().channels(mode) : null;
            if (verdicts == null
                    ? tests().isFarTooNoisy(mode, band, ahead, leastDb)
                    : isFarTooNoisy(mode, band, ahead, verdicts)) {
                return samples.channel(upward ? samples.above(ahead) : samples.below(ahead));
            }
            for (int channel = ahead; channel >= lowest && channel <= highest; channel += upward ? -1 : 1) {
                if (verdicts == null
                        ? tests().fails(mode, band, channel, leastDb)
                        : fails(mode, band, channel, verdicts)) {
                    return channel;
                }
            }
            return -1;
        }

        /** A mode's verdicts say whether each channel fails, and then whether those past each sample are far too noisy. */
        private boolean fails(Mode mode, int band, int channel, int[] verdicts) {
            int verdict = Verdicts.get(verdicts, channel);
            return verdict == Verdicts.UNKNOWN
                    ? Verdicts.set(verdicts, channel, tests().fails(mode, band, channel, 0))
                    : verdict == Verdicts.YES;
        }

        private boolean isFarTooNoisy(Mode mode, int band, int channel, int[] verdicts) {
            int question = samples.channelCount() + samples.below(channel);
            int verdict = Verdicts.get(verdicts, question);
            return verdict == Verdicts.UNKNOWN
                    ? Verdicts.set(verdicts, question, tests().isFarTooNoisy(mode, band, channel, 0))
                    : verdict == Verdicts.YES;
        }

        private ChannelTests tests() {
            if (tests == null) {
                tests = new ChannelTests(this, samples, modeCount, sigmas != 0);
            }
            return tests;
        }

        private KnownStretches.Known known() {
            if (ownKnown == null) {
                KnownStretches.Known found = path.known(first);
                for (int end = first + 1; end <= last; end++) {
                    found = path.known(found, end);
                }
                ownKnown = found;
            }
            return ownKnown;
        }
    }
}
