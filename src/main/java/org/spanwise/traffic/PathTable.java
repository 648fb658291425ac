package org.spanwise.traffic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.model.FillOrder;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;

/**
 * The candidate paths as flat arrays, for the loading loop. Channels are renumbered as slots in fill order, and sets of
 * them are bit sets of {@code words} longs. Rates are whole Mb/s and GSNR whole millidecibels, so that sums are exact.
 */
public final class PathTable {
    static final double MBPS_PER_GBPS = 1000;
    static final double UNITS_PER_DB = 1000;
    private static final String FIRST_BAND = "C";

    final int slots;
    final int words;
    final int links;
    final int[] channelOfSlot;
    /** Pair p has the paths from {@code firstPath[p]} up to {@code firstPath[p + 1]}. */
    final int[] firstPath;
    /** By path: its links' places in the topology. */
    final int[][] linksOf;
    /** By path: see {@link ContestedLinks}. */
    final int[][] contestedOf;
    /** By path and word. */
    final long[] usable;
    /** By path and slot. */
    final short[][] level;

    final int[][] gsnr;
    /** By level; 0 for an unusable channel. */
    final long[] rateMbps;

    public PathTable(Scenario scenario, List<Connection> connections, ModulationRule rule) {
        Settings settings = scenario.settings();
        channelOfSlot = fillOrder(settings);
        slots = channelOfSlot.length;
        words = (slots + Long.SIZE - 1) / Long.SIZE;
        links = scenario.topology().links().size();
        firstPath = new int[connections.size() + 1];
        for (int p = 0; p < connections.size(); p++) {
            firstPath[p + 1] = firstPath[p] + connections.get(p).paths().size();
        }
        List<Lightpath> paths = connections.stream()
                .flatMap(connection -> connection.paths().stream())
                .toList();
        linksOf = new int[paths.size()][];
        usable = new long[paths.size() * words];
        level = new short[paths.size()][slots];
        gsnr = new int[paths.size()][slots];
        for (int path = 0; path < paths.size(); path++) {
            Lightpath lightpath = paths.get(path);
            linksOf[path] = lightpath.route().links().stream()
                    .mapToInt(scenario.topology()::linkIndex)
                    .toArray();
            int[] levels = lightpath.levels(settings, rule);
            for (int slot = 0; slot < slots; slot++) {
                int channel = channelOfSlot[slot];
                level[path][slot] = (short) levels[channel];
                gsnr[path][slot] = (int) Math.round(lightpath.gsnrDb()[channel] * UNITS_PER_DB);
                usable[path * words + slot / Long.SIZE] |= levels[channel] > 0 ? 1L << slot : 0;
            }
        }
        contestedOf = ContestedLinks.of(linksOf, links);
        rateMbps = new long[settings.modulation().size() + 1];
        Arrays.setAll(rateMbps, m -> toMbps(settings.rateGbps(m)));
    }

    static long toMbps(double gbps) {
        return Math.round(gbps * MBPS_PER_GBPS);
    }

    private static int[] fillOrder(Settings settings) {
        boolean preferred = settings.options().fillOrder() == FillOrder.C_FIRST;
        return settings.channels().blocks().stream()
                .sorted(Comparator.comparing(
                        block -> !(preferred && block.band().equalsIgnoreCase(FIRST_BAND))))
                .flatMapToInt(block -> IntStream.range(block.first(), block.end()))
                .toArray();
    }

    /** Whether any channel on any path of the pair, counted in the order of the connections, is usable. */
    public boolean serves(int pair) {
        return Arrays.stream(usable, firstPath[pair] * words, firstPath[pair + 1] * words)
                .anyMatch(word -> word != 0);
    }

    /** The pairs' traffic weights, with 0 for those that no channel can serve. */
    public double[] servable(double[] weights) {
        return IntStream.range(0, weights.length)
                .mapToDouble(pair -> serves(pair) ? weights[pair] : 0)
                .toArray();
    }
}
