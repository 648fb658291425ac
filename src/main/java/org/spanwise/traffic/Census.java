package org.spanwise.traffic;

import java.util.Arrays;

/** The lit channels of {@link DynamicRun}s, summed over snapshots. The sums are whole, so their order cannot matter. */
final class Census {
    private final PathTable table;
    private final long[] byPart;
    private final long[] byLevel;
    private long gsnr;
    private int snapshots;

    Census(PathTable table) {
        this.table = table;
        byPart = new long[table.parts()];
        byLevel = new long[table.rateMbps.length];
    }

    synchronized void add(DynamicRun run) {
        snapshots++;
        run.holdings().forEachLit((part, slot) -> {
            byPart[part]++;
            byLevel[table.level[part][slot]]++;
            gsnr += table.gsnr[part][slot];
        });
    }

    synchronized Loading.Point point(double erlang, double offeredTbps, int requests, double bbp, double ci95) {
        long lit = Arrays.stream(byLevel).sum();
        return new Loading.Point(
                requests,
                offeredTbps,
                bbp,
                ci95,
                2.0 * lit / snapshots,
                gsnr / PathTable.UNITS_PER_DB / lit,
                Arrays.stream(byLevel)
                        .skip(1)
                        .mapToObj(count -> (double) count / snapshots)
                        .toList(),
                Arrays.stream(siteCards()).sum(),
                erlang);
    }

    /** By link: the share of its channels that is lit. */
    double[] fill() {
        return Arrays.stream(spread(table.linksOf, table.links))
                .map(lit -> lit / table.slots)
                .toArray();
    }

    /** By site: the line cards in regenerators. */
    double[] siteCards() {
        return spread(table.sitesOf, table.sites.length);
    }

    private synchronized double[] spread(int[][] placesOf, int places) {
        double[] mean = new double[places];
        for (int part = 0; part < byPart.length; part++) {
            for (int place : placesOf[part]) {
                mean[place] += (double) byPart[part] / snapshots;
            }
        }
        return mean;
    }
}
