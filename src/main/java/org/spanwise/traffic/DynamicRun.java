package org.spanwise.traffic;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One run of requests that arrive as a Poisson stream and stay for an exponential time. Such times have no memory, so no
 * clock is kept: with n requests in progress at a load of A Erlang, the next event is an arrival with probability
 * A / (A + n), and else one of the n, picked at random, leaves. A blocked request stays in that count, holding nothing, so
 * that every variant sees the same events.
 */
final class DynamicRun {
    private final Holdings holdings;
    private final Requests requests;
    private final double erlang;
    private final SplittableRandom random;

    /** The requests in progress: the path, or {@link Spectrum#BLOCKED}, and the rate. */
    private int[] pathOf = new int[Long.SIZE];

    private long[] mbpsOf = new long[Long.SIZE];
    private int inProgress;
    private long offeredMbps;
    private long blockedMbps;

    DynamicRun(Spectrum empty, Requests requests, double erlang, SplittableRandom random) {
        holdings = new Holdings(empty);
        this.requests = requests;
        this.erlang = erlang;
        this.random = random;
    }

    /** Ends just before the next arrival, which sees the network as it is on average over time. */
    void advance(int arrivals) {
        for (int n = 0; n < arrivals; n++) {
            arrive(random.nextLong());
            for (double event = nextEvent(); event >= 0; event = nextEvent()) {
                leave(Math.min((int) event, inProgress - 1));
            }
        }
    }

    /** Negative for an arrival, and else the request that leaves. */
    private double nextEvent() {
        return inProgress == 0 ? -1 : random.nextDouble() * (erlang + inProgress) - erlang;
    }

    private void arrive(long draw) {
        long mbps = requests.mbps(draw);
        int path = holdings.place(requests.pair(draw), mbps);
        offeredMbps += mbps;
        blockedMbps += path == Spectrum.BLOCKED ? mbps : 0;

        if (inProgress == pathOf.length) {
            pathOf = Arrays.copyOf(pathOf, 2 * inProgress);
            mbpsOf = Arrays.copyOf(mbpsOf, 2 * inProgress);
        }
        pathOf[inProgress] = path;
        mbpsOf[inProgress++] = mbps;
    }

    private void leave(int request) {
        int path = pathOf[request];
        long mbps = mbpsOf[request];
        inProgress--;
        pathOf[request] = pathOf[inProgress];
        mbpsOf[request] = mbpsOf[inProgress];
        if (path != Spectrum.BLOCKED) {
            holdings.release(path, mbps);
        }
    }

    Holdings holdings() {
        return holdings;
    }

    void startCounting() {
        offeredMbps = 0;
        blockedMbps = 0;
    }

    /** Blocked over offered since counting started. */
    double bbp() {
        return (double) blockedMbps / offeredMbps;
    }
}
