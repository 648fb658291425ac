package org.spanwise.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How the network is run.
 *
 * @param regenerate whether paths that are out of reach get regenerators
 * @param loadsErlang the loads of the curve under dynamic traffic, rising; with none they are chosen around the target
 * @param mostRequests how many requests are counted at one load before it ends short of its precision
 */
public record Operation(
        RouteRule routes, boolean regenerate, TrafficModel traffic, List<Double> loadsErlang, int mostRequests) {
    public static final Quantity LOAD = Quantity.real(
            "Load",
            "Erlang",
            0.001,
            1_000_000,
            "How many requests would be in the network on average if none were blocked.");
    public static final Quantity MOST_REQUESTS = Quantity.integer(
            "Requests per load",
            1000,
            1e9,
            "Under dynamic traffic, a load whose blocking is not yet known within 10% stops after this many requests.");
    public static final Operation DEFAULTS =
            new Operation(RouteRule.SHORTEST, false, TrafficModel.INCREMENTAL, List.of(), 2_000_000);
    private static final int MOST_LOADS = 100;

    public Operation {
        loadsErlang = loadsErlang.stream().map(LOAD::check).distinct().sorted().toList();
        if (loadsErlang.size() > MOST_LOADS) {
            throw new InputException("A curve has at most " + MOST_LOADS + " loads, not " + loadsErlang.size() + ".");
        }
        MOST_REQUESTS.check(mostRequests);
    }

    /** Numbers split by commas, semicolons or spaces; none if the text is blank. */
    public static List<Double> parseLoads(String text) {
        return text.isBlank()
                ? List.of()
                : Arrays.stream(text.strip().split("\\s*[,;]\\s*|\\s+", -1))
                        .map(LOAD::parse)
                        .toList();
    }

    /** Such as "800, 900", which {@link #parseLoads} reads. */
    public String loadsText() {
        return loadsErlang.stream().map(Numbers::plain).collect(Collectors.joining(", "));
    }

    private List<String> departures() {
        return Stream.of(
                        routes == RouteRule.DIVERSE ? "diverse routes" : "",
                        regenerate ? "regenerators" : "",
                        dynamic() ? "dynamic traffic" : "")
                .filter(words -> !words.isEmpty())
                .toList();
    }

    public boolean dynamic() {
        return traffic == TrafficModel.DYNAMIC;
    }

    public Operation withRoutes(RouteRule value) {
        return new Operation(value, regenerate, traffic, loadsErlang, mostRequests);
    }

    public Operation withRegenerate(boolean value) {
        return new Operation(routes, value, traffic, loadsErlang, mostRequests);
    }

    public Operation withTraffic(TrafficModel value) {
        return new Operation(routes, regenerate, value, loadsErlang, mostRequests);
    }

    public Operation withLoadsErlang(List<Double> value) {
        return new Operation(routes, regenerate, traffic, value, mostRequests);
    }

    public Operation withMostRequests(int value) {
        return new Operation(routes, regenerate, traffic, loadsErlang, value);
    }

    /** What is not as in the paper, each behind this separator, for the end of a caption. */
    public String caption(String separator) {
        return departures().stream().map(words -> separator + words).collect(Collectors.joining());
    }
}
