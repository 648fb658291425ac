package org.spanwise.traffic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;

/** Turns one random long into a request: a pair by Walker's alias method from its high half, a rate from its low half. */
final class Requests {
    private static final long LOW_HALF = 0xFFFF_FFFFL;

    private final long[] keepBelow;
    private final int[] alias;
    private final long smallestMbps;
    private final int sizes;

    Requests(double[] weights, Settings settings) {
        smallestMbps = PathTable.toMbps(settings.get(Setting.MIN_REQUEST_GBPS));
        sizes = (int) settings.get(Setting.REQUEST_SIZES);
        int count = weights.length;
        double total = Arrays.stream(weights).sum();
        double[] height =
                Arrays.stream(weights).map(weight -> weight / total * count).toArray();
        keepBelow = new long[count];
        alias = new int[count];
        // Short columns are topped up from a tall one, which joins the short ones once it is used up.
        int[] shorts = Arrays.copyOf(
                IntStream.range(0, count).filter(p -> height[p] < 1).toArray(), count);
        int[] talls = IntStream.range(0, count).filter(p -> height[p] >= 1).toArray();
        int shortCount = count - talls.length;
        Arrays.setAll(alias, p -> p);
        for (int next = 0, tall = 0; next < shortCount && tall < talls.length; next++) {
            int column = shorts[next];
            keepBelow[column] = (long) (height[column] * (LOW_HALF + 1));
            alias[column] = talls[tall];
            height[talls[tall]] -= 1 - height[column];
            if (height[talls[tall]] < 1) {
                shorts[shortCount++] = talls[tall++];
            }
        }
    }

    int pair(long random) {
        long scaled = (random >>> Integer.SIZE) * alias.length;
        int column = (int) (scaled >>> Integer.SIZE);
        // All ones to keep the column. A branch here would be mispredicted at every other request.
        int keep = (int) (((scaled & LOW_HALF) - keepBelow[column]) >> (Long.SIZE - 1));
        return (column & keep) | (alias[column] & ~keep);
    }

    double meanMbps() {
        return smallestMbps * (1 + sizes) / 2.0;
    }

    long mbps(long random) {
        return smallestMbps * (1 + (((random & LOW_HALF) * sizes) >>> Integer.SIZE));
    }
}
