package org.spanwise.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Units;
import org.spanwise.network.Beam;
import org.spanwise.network.PathQuality;
import org.spanwise.network.Route;

/**
 * Whether modes close. With N the noise ratio of the fully lit comb in the worse direction,
 *
 * <pre>OSNR in 0.1 nm = −10 log10(N · 12.5 GHz / R + 1/OSNR_tx + 1/OSNR_add-drop)</pre>
 *
 * <p>where R is the mode's own symbol rate, since a carrier is launched at the comb's power density.
 *
 * <p>Noise depends on the dispersion gathered so far, so each stretch has its own. To spare most of that work, each band is
 * surveyed at a few channels, and those between two that are far too noisy are passed over. A slot that is taken has
 * always been computed in full.
 */
final class Margins {
    private static final int SURVEYED_EVERY = 12;
    /** How much less noisy than both surveyed neighbors a channel may be: 0.2 dB. */
    private static final double DIP = 1.05;

    private final PathQuality quality;
    private final Raster raster;
    private final double addDropRatio;
    private final double[] psPerNmPerPs2;
    /** For each channel, the surveyed one at or under it and the one at or above it. */
    private final int[] below;

    private final int[] above;

    Margins(Settings settings, PathQuality quality, Raster raster) {
        this.quality = quality;
        this.raster = raster;
        addDropRatio = Units.fromDb(-settings.get(Setting.ADD_DROP_OSNR_DB));
        // 2πf²/c, with c in nm/ps.
        psPerNmPerPs2 = Arrays.stream(raster.plan.frequenciesThz())
                .map(thz -> 2 * Math.PI * thz * thz / (Units.LIGHT_SPEED_M_PER_S / 1000))
                .toArray();
        below = new int[psPerNmPerPs2.length];
        above = new int[below.length];
        // An amplifier's ripple can hide a quiet channel anywhere.
        int step = settings.equipment().catalog().amplifiers().stream()
                        .anyMatch(type -> type.noise().offsetsDb().points().size() > 2)
                ? 3
                : SURVEYED_EVERY;
        for (int channel = 0; channel < below.length; channel++) {
            ChannelPlan.Block band = raster.plan.blockOf(channel);
            below[channel] = channel - (channel - band.first()) % step;
            above[channel] = Math.min(below[channel] + step, band.end() - 1);
        }
    }

    Line along(Route route) {
        return new Line(route);
    }

    /** A route in both directions. Safe across threads. */
    final class Line {
        private final Beam there;
        private final Beam back;
        private final int count;

        private Line(Route route) {
            there = quality.beam(route, false);
            back = quality.beam(route, true);
            count = route.links().size();
        }

        /** Between two nodes, by their places on the route. */
        Stretch stretch(int first, int last) {
            return new Stretch(
                    this,
                    first,
                    last,
                    channel -> Math.max(
                            there.noiseRatio(first, last, channel),
                            back.noiseRatio(count - last, count - first, channel)));
        }

        /** For asking about many stretches, which then share their sums. For one thread. */
        BiFunction<Integer, Integer, Stretch> stretches() {
            double[][][] onward = new double[count + 1][below.length][];
            double[][][] backward = new double[count + 1][below.length][];
            return (first, last) -> {
                double[][] from = onward[first];
                double[][] to = backward[last];
                int start = first;
                int end = last;
                return new Stretch(this, start, end, channel -> {
                    if (below[channel] != channel && above[channel] != channel) {
                        return Math.max(
                                there.noiseRatio(start, end, channel),
                                back.noiseRatio(count - end, count - start, channel));
                    }
                    from[channel] = from[channel] == null ? there.noiseRatios(start, channel) : from[channel];
                    to[channel] = to[channel] == null ? back.noiseRatios(count - end, channel) : to[channel];
                    return Math.max(from[channel][end], to[channel][count - start]);
                });
            };
        }
    }

    /** Some links with no regenerator between them. For one thread. */
    final class Stretch {
        private final Line line;
        private final int first;
        private final int last;
        private final IntToDoubleFunction noiseOf;
        private final double[] noise = new double[below.length];
        private final double[] psPerNm = new double[below.length];
        private final double penaltyDb;
        private final double penaltyRatio;
        private final double pmdPs;

        private Stretch(Line line, int first, int last, IntToDoubleFunction noiseOf) {
            this.line = line;
            this.first = first;
            this.last = last;
            this.noiseOf = noiseOf;
            penaltyDb = quality.penaltyDb(last - first);
            penaltyRatio = Units.fromDb(penaltyDb);
            pmdPs = line.there.pmdPs(first, last);
        }

        double noiseRatio(int channel) {
            if (noise[channel] == 0) {
                noise[channel] = noiseOf.applyAsDouble(channel);
            }
            return noise[channel];
        }

        double marginDb(Mode mode, int channel) {
            double osnrDb = -Units.toDb(
                    noiseRatio(channel) * Units.TENTH_NM_GHZ / mode.mode().symbolRateGbd()
                            + mode.txRatio()
                            + addDropRatio);
            return osnrDb - mode.mode().requiredOsnrDb() - penaltyDb - tablesDb(mode, channel);
        }

        private double tablesDb(Mode mode, int channel) {
            if (psPerNm[channel] == 0) {
                psPerNm[channel] = line.there.dispersionPs2(first, last, channel) * psPerNmPerPs2[channel];
            }
            return mode.mode().penaltyDb(psPerNm[channel], pmdPs);
        }

        /** Of those that a slot overlaps, the comb channel with the least margin. */
        int worstChannel(Mode mode, int band, int start) {
            Raster.Range range = raster.bands.get(band);
            return IntStream.rangeClosed(
                            raster.firstChannel(range, start), raster.lastChannel(range, start + mode.cells()))
                    .boxed()
                    .min(Comparator.comparingDouble(channel -> marginDb(mode, channel)))
                    .orElseThrow();
        }

        /** The first cell of the lowest slot that is free and closes, or of the highest; -1 if there is none. */
        int fit(Mode mode, int band, BitSet taken, boolean lowest) {
            Raster.Range range = raster.bands.get(band);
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
                int channel = failing(
                        mode, raster.firstChannel(range, start), raster.lastChannel(range, start + cells), lowest);
                if (channel < 0) {
                    return start;
                }
                start = lowest
                        ? Math.max(start + 1, raster.after(range, channel))
                        : Math.min(start - 1, raster.before(range, channel) - cells);
            }
            return -1;
        }

        boolean closes(Mode mode, int band) {
            return fit(mode, band, Ground.EMPTY, true) >= 0;
        }

        /** The farthest channel, in the direction of the search, that is known to fail with one of these; -1 if they all close. */
        private int failing(Mode mode, int lowest, int highest, boolean upward) {
            int ahead = upward ? highest : lowest;
            if (isHopeless(mode, ahead)) {
                return upward ? above[ahead] : below[ahead];
            }
            for (int channel = ahead; channel >= lowest && channel <= highest; channel += upward ? -1 : 1) {
                if (marginDb(mode, channel) < 0) {
                    return channel;
                }
            }
            return -1;
        }

        private boolean isHopeless(Mode mode, int channel) {
            double leastDb = Math.min(tablesDb(mode, below[channel]), tablesDb(mode, above[channel]));
            if (Double.isInfinite(leastDb)) {
                return true;
            }
            double ratio = Math.min(noiseRatio(below[channel]), noiseRatio(above[channel]))
                            / DIP
                            * Units.TENTH_NM_GHZ
                            / mode.mode().symbolRateGbd()
                    + mode.txRatio()
                    + addDropRatio;
            double spare = mode.requiredRatio() / (ratio * penaltyRatio);
            return spare < 1 || Units.toDb(spare) < leastDb;
        }
    }
}
