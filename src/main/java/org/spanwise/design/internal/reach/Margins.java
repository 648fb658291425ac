package org.spanwise.design.internal.reach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Band;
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
import org.spanwise.network.internal.calibration.PathNoise;
import org.spanwise.physics.Vectors;

/**
 * The OSNR margin of a mode between two nodes of a route. It closes at 0 dB or more, and at a confidence p only where Φ(margin / σ) ≥ p.
 * With N the noise ratio of the fully lit comb in the worse direction,
 *
 * <pre>OSNR in 0.1 nm = −10 log10(N · 12.5 GHz / R + 1/OSNR_tx + 1/OSNR_add-drop)</pre>
 *
 * <p>where R is the mode's own symbol rate, since a carrier is launched at the comb's power density. Where the
 * ROADMs give it another, a {@link CarrierScale} changes N.
 *
 * <p>Noise depends on the dispersion gathered so far, so each stretch has its own. To spare most of that work, each band is
 * sampled at a few channels, and those between two that are far too noisy are passed over. A slot that is taken has
 * always been computed in full.
 */
public final class Margins {

    /** How much less noisy than both sampled neighbors a channel may be: 0.2 dB. */
    private static final double MOST_DIP = 1.05;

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

    Margins(Settings settings, PathQuality quality, FlexGrid grid) {
        this.quality = quality;
        this.grid = grid;
        sigmas = Confidence.of(settings).sigmas();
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
        samples = new SampledChannels(grid.plan(), settings.equipment().catalog());
        int modeCount = settings.equipment().catalog().transceivers().stream()
                .mapToInt(each -> each.modes().size())
                .sum();
        known = new KnownStretches(modeCount, bands.size(), samples.channelCount() + samples.count());
    }

    private @Nullable CarrierScale scale(Mode mode) {
        return scales.isEmpty() ? null : scales.get(mode.mode());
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
        private final int count;

        private Path(Route route) {
            this.route = route;
            forward = quality.beam(route, false);
            backward = quality.beam(route, true);
            count = route.links().size();
            linkIds = new int[count];
            Arrays.setAll(linkIds, route.links()::get);
        }

        /** Between two nodes, by their places on the route. */
        public Stretch stretch(int first, int last) {
            return new Stretch(this, first, last, null);
        }

        /** The stretch of no links at this place. */
        KnownStretches.Known known(int first) {
            return known.startingAt(route.nodes().get(first));
        }

        /** The stretch that ends at this place, from the one that ends a link before it. */
        KnownStretches.Known known(KnownStretches.Known shorter, int last) {
            return shorter.then(linkIds[last - 1]);
        }

        /** For asking about many stretches, which then share their sums. */
        Stretches sums() {
            return new Stretches(this);
        }

        private double noiseForward(int first, int last, int channel) {
            return forward.noiseRatio(first, last, channel);
        }

        private double noiseBackward(int first, int last, int channel) {
            return backward.noiseRatio(count - last, count - first, channel);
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
        private final double[] sampledForward = new double[samples.count()];
        private final double[] sampledBackward = new double[samples.count()];
        private final double[] sampledPs2 = new double[samples.count()];
        private final double penaltyDb;
        private final double penaltyRatio;
        private final double pmdPs;
        private KnownStretches.@Nullable Known ownKnown;

        private Stretch(Path path, int first, int last, @Nullable Stretches sums) {
            this.path = path;
            this.first = first;
            this.last = last;
            this.sums = sums;
            penaltyDb = quality.penaltyDb(last - first);
            penaltyRatio = Units.fromDb(penaltyDb);
            pmdPs = path.forward.pmdPs(first, last);
        }

        double noiseRatio(int channel) {
            return Math.max(path.noiseForward(first, last, channel), path.noiseBackward(first, last, channel));
        }

        public double marginDb(Mode mode, int channel) {
            CarrierScale scale = scale(mode);
            double noiseRatio = scale == null
                    ? noiseRatio(channel)
                    : Math.max(
                            path.forward.noiseRatio(first, last, channel, scale),
                            path.backward.noiseRatio(path.count - last, path.count - first, channel, scale));
            return osnrMarginDb(mode, noiseRatio) - penaltyTablesDb(mode, channel);
        }

        /** The margin before the penalty tables. */
        private double osnrMarginDb(Mode mode, double noiseRatio) {
            return -Units.toDb(total(mode, noiseRatio)) - mode.mode().requiredOsnrDb() - penaltyDb;
        }

        private double total(Mode mode, double noiseRatio) {
            return noiseRatio * Units.TENTH_NM_GHZ / mode.mode().symbolRateGbd() + mode.txRatio() + addDropRatio;
        }

        private double penaltyTablesDb(Mode mode, int channel) {
            return mode.mode()
                    .penaltyDb(path.forward.dispersionPs2(first, last, channel) * psPerNmPerPs2[channel], pmdPs);
        }

        private double sampledForward(int place) {
            if (sampledForward[place] == 0) {
                sampledForward[place] = sums == null
                        ? path.noiseForward(first, last, samples.channel(place))
                        : sums.forward.noiseRatio(first, last, place);
            }
            return sampledForward[place];
        }

        private double sampledNoise(int place) {
            if (sampledBackward[place] == 0) {
                sampledBackward[place] = sums == null
                        ? path.noiseBackward(first, last, samples.channel(place))
                        : sums.backward.noiseRatio(path.count - last, path.count - first, place);
            }
            return Math.max(sampledForward(place), sampledBackward[place]);
        }

        private double sampledTablesDb(Mode mode, int place) {
            if (sampledPs2[place] == 0) {
                sampledPs2[place] = path.forward.dispersionPs2(first, last, samples.channel(place));
            }
            return mode.mode().penaltyDb(sampledPs2[place] * psPerNmPerPs2[samples.channel(place)], pmdPs);
        }

        /** Of those that a slot overlaps, the comb channel with the least margin. */
        public int worstChannel(Mode mode, int band, int start) {
            FlexGrid.BandCells range = grid.bands().get(band);
            return IntStream.rangeClosed(grid.firstChannel(range, start), grid.lastChannel(range, start + mode.cells()))
                    .boxed()
                    .min(Comparator.comparingDouble(channel -> marginDb(mode, channel)))
                    .orElseThrow();
        }

        /** The σ of a slot's margin, from each link's share of its noise in the worse direction. */
        public double sigmaDb(Mode mode, int band, int start, int channel) {
            CarrierScale scale = Objects.requireNonNullElse(scale(mode), CarrierScale.COMB);
            double[] there = path.forward.linkRatios(first, last, channel, scale);
            double[] back = path.backward.linkRatios(path.count - last, path.count - first, channel, scale);
            // Of directions that differ by rounding only, the route's own counts.
            boolean backward = Arrays.stream(back).sum() > Arrays.stream(there).sum() * (1 + 1e-12);
            // The model's errors go by nodes and links, so the length is left out.
            Route part = new Route(
                    path.route.nodes().subList(first, last + 1),
                    path.route.links().subList(first, last),
                    Double.NaN);
            return modelError.sigmaDb(new PathNoise(
                    part.startingAt(path.route.nodes().get(backward ? last : first)),
                    Vectors.scaled(
                            backward ? back : there,
                            Units.TENTH_NM_GHZ / mode.mode().symbolRateGbd()),
                    mode.txRatio() + addDropRatio,
                    0,
                    BandPlace.of(bands.get(band), grid.thz(start + mode.cells() / 2))));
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
            double heldDb = leastDb;
            int[] verdicts = leastDb == 0 && sums == null ? known().channels(mode) : null;
            while (start >= least && start <= most) {
                int blocked = taken.nextSetBit(start);
                if (blocked >= 0 && blocked < start + cells) {
                    start = lowest ? taken.nextClearBit(blocked) : taken.previousClearBit(blocked) + 1 - cells;
                    continue;
                }
                int channel = failing(
                        mode,
                        grid.firstChannel(range, start),
                        grid.lastChannel(range, start + cells),
                        lowest,
                        heldDb,
                        heldDb == 0 ? verdicts : null);
                if (channel < 0) {
                    if (sigmas == 0) {
                        return start;
                    }
                    int worst = worstChannel(mode, band, start);
                    double neededDb = sigmas * sigmaDb(mode, band, start, worst);
                    double shortDb = neededDb - marginDb(mode, worst);
                    if (shortDb <= 0) {
                        return start;
                    }
                    heldDb = Math.max(leastDb, Confidence.LEAST_SIGMA_SHARE * neededDb);
                    start = Confidence.nextStart(start, shortDb, lowest ? most : least);
                    continue;
                }
                start = lowest
                        ? Math.max(start + 1, grid.after(channel))
                        : Math.min(start - 1, grid.before(channel) - cells);
            }
            return -1;
        }

        boolean closes(Mode mode, int band) {
            return firstFit(mode, band, NOTHING_TAKEN, true, 0) >= 0;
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

        /**
         * The farthest channel, in the direction of the search, that is known to fail with one of these; -1 if they all close.
         *
         * @param verdicts at this margin, whether each channel fails, and then whether those past each sample are far too noisy
         */
        private int failing(
                Mode mode, int lowest, int highest, boolean upward, double heldDb, int @Nullable [] verdicts) {
            int ahead = upward ? highest : lowest;
            if (verdicts == null ? isFarTooNoisy(mode, ahead, heldDb) : isFarTooNoisy(mode, ahead, verdicts)) {
                return samples.channel(upward ? samples.above(ahead) : samples.below(ahead));
            }
            for (int channel = ahead; channel >= lowest && channel <= highest; channel += upward ? -1 : 1) {
                if (verdicts == null ? fails(mode, channel, heldDb) : fails(mode, channel, verdicts)) {
                    return channel;
                }
            }
            return -1;
        }

        private boolean fails(Mode mode, int channel, int[] verdicts) {
            int verdict = Verdicts.get(verdicts, channel);
            return (verdict == Verdicts.UNKNOWN ? Verdicts.set(verdicts, channel, fails(mode, channel, 0)) : verdict)
                    == Verdicts.YES;
        }

        private boolean isFarTooNoisy(Mode mode, int channel, int[] verdicts) {
            int question = samples.channelCount() + samples.below(channel);
            int verdict = Verdicts.get(verdicts, question);
            return (verdict == Verdicts.UNKNOWN
                            ? Verdicts.set(verdicts, question, isFarTooNoisy(mode, channel, 0))
                            : verdict)
                    == Verdicts.YES;
        }

        /** Whether its margin is under this. Most that fail do so in both directions, so one is tried first. */
        private boolean fails(Mode mode, int channel, double heldDb) {
            if (scale(mode) != null) {
                return marginDb(mode, channel) < heldDb;
            }
            int place = samples.below(channel);
            if (samples.channel(place) == channel) {
                return osnrMarginDb(mode, sampledNoise(place)) < sampledTablesDb(mode, place) + heldDb;
            }
            double neededDb = penaltyTablesDb(mode, channel) + heldDb;
            return osnrMarginDb(mode, path.noiseForward(first, last, channel)) < neededDb
                    || osnrMarginDb(mode, path.noiseBackward(first, last, channel)) < neededDb;
        }

        /** The cheaper tests come first: one direction, then the penalty tables, then both directions. */
        private boolean isFarTooNoisy(Mode mode, int channel, double heldDb) {
            int low = samples.below(channel);
            int high = samples.above(channel);
            double forwardMargin = bestMargin(mode, sampledForward(low), sampledForward(high));
            if (forwardMargin < 1) {
                return true;
            }
            double leastDb = heldDb + Math.min(sampledTablesDb(mode, low), sampledTablesDb(mode, high));
            return Units.toDb(forwardMargin) < leastDb
                    || Units.toDb(bestMargin(mode, sampledNoise(low), sampledNoise(high))) < Math.max(0, leastDb);
        }

        /** The best margin, as a ratio and before the penalty tables, of any channel between two samples with this noise. */
        private double bestMargin(Mode mode, double lowNoise, double highNoise) {
            CarrierScale scale = scale(mode);
            double least = Math.min(lowNoise, highNoise) / MOST_DIP * (scale == null ? 1 : scale.least());
            return mode.requiredRatio() / (total(mode, least) * penaltyRatio);
        }
    }
}
