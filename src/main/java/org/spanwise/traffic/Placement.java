package org.spanwise.traffic;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.Demand;
import org.spanwise.network.Lightpath;

/**
 * What became of one of the planner's demands.
 *
 * @param path null when blocked
 * @param channels all that carry some of it; the first on each part of the path may be shared with an earlier demand
 */
public record Placement(
        Demand demand, Status status, @Nullable Lightpath path, List<Channel> channels) {
    /** Placed, or why not. */
    public enum Status {
        PLACED,
        NO_ROUTE,
        NO_USABLE_CHANNEL,
        NO_FREE_SPECTRUM;

        /** Such as "no free spectrum". */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /**
     * A channel that a demand rides.
     *
     * @param marginDb its GSNR above what its level needs
     * @param shared whether an earlier demand lit it, so that it costs no new line cards
     * @param part how many regenerators lie between the demand's first node and this channel
     */
    public record Channel(int index, int level, double marginDb, boolean shared, int part) {
        /** On a path with no regenerator. */
        public Channel(int index, int level, double marginDb, boolean shared) {
            this(index, level, marginDb, shared, 0);
        }
    }

    /** The least of its channels' margins; NaN when it has none. */
    public double marginDb() {
        return channels.stream().mapToDouble(Channel::marginDb).min().orElse(Double.NaN);
    }

    public int newLineCards() {
        return 2 * (int) channels.stream().filter(channel -> !channel.shared()).count();
    }

    /** The ids of the nodes that regenerate it, from its first node on. */
    public List<Integer> regenerators() {
        return path == null ? List.of() : path.regenerators();
    }

    /** Those of the new line cards that are not at the demand's own nodes. */
    public int newRegeneratorCards() {
        int last = regenerators().size();
        return channels.stream()
                .filter(channel -> !channel.shared())
                .mapToInt(channel -> (channel.part() > 0 ? 1 : 0) + (channel.part() < last ? 1 : 0))
                .sum();
    }
}
