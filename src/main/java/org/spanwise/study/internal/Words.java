package org.spanwise.study.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.study.BlockingResult;
import org.spanwise.traffic.Throughput;

/** The phrases that findings share. */
public final class Words {
    private static final String SAME = "the same";

    private Words() {}

    public static String tbps(double value) {
        return Numbers.fixed(value, 1) + " Tb/s";
    }

    public static String erlang(double value) {
        return Numbers.fixed(value, value < 1 ? 3 : value < 100 ? 1 : 0) + " Erlang";
    }

    public static String db(double value) {
        return Numbers.fixed(value, 1) + " dB";
    }

    public static String km(double value) {
        return Numbers.plain(Numbers.rounded(value, 1)) + " km";
    }

    /** A share as a percentage, which never reads as none or all unless it is. */
    public static String percent(double share) {
        if (share > 0 && share < 0.0005) {
            return "under 0.1%";
        }
        return share < 1 && share >= 0.9995 ? "over 99.9%" : Numbers.fixed(100 * share, 1) + "%";
    }

    /** Such as "2.1% more than" or "the same as". */
    public static String against(double value, double reference) {
        String change = change(value, reference);
        return change + (change.equals(SAME) ? " as" : " than");
    }

    /** Such as "2.1% more" or "the same". */
    public static String change(double value, double reference) {
        double change = value / reference - 1;
        if (!Double.isFinite(change)) {
            return value > 0 ? "more" : SAME;
        }
        return Math.abs(change) < 0.0005 ? SAME : percent(Math.abs(change)) + (change > 0 ? " more" : " less");
    }

    /** Such as "6.2 ± 0.4 Tb/s", without the difference's sign. */
    public static String size(Throughput difference) {
        double ci = difference.ci95Tbps();
        return Numbers.fixed(Math.abs(difference.tbps()), 1) + (Double.isNaN(ci) ? "" : " ± " + Numbers.fixed(ci, 1))
                + " Tb/s";
    }

    /** Such as "carries 155.4 Tb/s". A throughput of 0 gives way to its cause. */
    public static String carries(BlockingResult result) {
        if (result.throughput().tbps() > 0 || result.unservable().isEmpty()) {
            return "carries " + tbps(result.throughput().tbps());
        }
        Throughput rest = result.amongServable();
        return "cannot serve " + unserved(result)
                + (rest == null ? "" : " and carries " + tbps(rest.tbps()) + " among the rest");
    }

    /** Such as "3 pairs (4.1% of the traffic)". */
    public static String unserved(BlockingResult result) {
        return Numbers.count(result.unservable().size(), "pair") + " (" + percent(result.unservableShare())
                + " of the traffic)";
    }

    public static String atTarget(Settings settings) {
        return "at " + Numbers.plain(settings.get(Setting.TARGET_BLOCKING_PERCENT)) + "% blocking";
    }

    /** Such as "20.7 dB under FLP and 23.1 dB under FRP". */
    public static <T> String underEach(List<T> results, Function<T, Strategy> strategy, Function<T, String> value) {
        return Phrases.list(
                results,
                result ->
                        value.apply(result) + " under " + strategy.apply(result).label());
    }

    /** As {@link #underEach} for one or two results. Of more it gives the least and the most, which keeps a verdict short. */
    public static <T> String underFew(
            List<T> results, Function<T, Strategy> strategy, ToDoubleFunction<T> amount, DoubleFunction<String> shown) {
        Function<T, String> value = result -> shown.apply(amount.applyAsDouble(result));
        Comparator<T> order = Comparator.comparingDouble(amount);
        return results.size() <= 2
                ? underEach(results, strategy, value)
                : "between "
                        + underEach(
                                List.of(Collections.min(results, order), Collections.max(results, order)),
                                strategy,
                                value);
    }

    public static String rate(double gbps) {
        return gbps < 10_000 ? Numbers.plain(Numbers.rounded(gbps, 1)) + " Gb/s" : tbps(gbps / 1000);
    }

    /** As {@link #carries}, for a verdict: "cannot serve 3 pairs", with no more said. */
    public static String carriesBriefly(BlockingResult result) {
        return result.throughput().tbps() > 0 || result.unservable().isEmpty()
                ? carries(result)
                : "cannot serve " + Numbers.count(result.unservable().size(), "pair");
    }
}
