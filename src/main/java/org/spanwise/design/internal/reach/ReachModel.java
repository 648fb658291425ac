package org.spanwise.design.internal.reach;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.design.internal.routing.RiskGraph;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.internal.design.AllowedModes;
import org.spanwise.network.LinkPower;
import org.spanwise.network.PathQuality;
import org.spanwise.network.Route;

/** The physical layer of one design: the grid, the catalog's modes, and each link's noise under one power strategy. Safe across threads. */
public final class ReachModel {
    private static final int MOST_ROUTES_KEPT = 10_000;

    private record RouteKey(Route route, boolean nodeRisks) {}

    private final Map<RouteKey, CandidateRoute> candidates = new ConcurrentHashMap<>();
    private final RiskGraph graph;
    private final FlexGrid grid;
    private final List<Mode> modes;
    private final List<List<Mode>> modesByRate;
    private final double[] ratesGbps;
    private final PathQuality quality;
    private final Margins margins;
    /** By link, the fastest bit rate that closes on it alone; 0 if none does, and infinite if it is out of service. */
    private final double[] fastestOnLinks;

    private final double rateStepGbps;
    private final double fastestGbps;
    private final int mostRegenerators;
    private final int widestCells;
    private final double[] leastNoiseRatios;
    /** By band, how much noisier its top is than its bottom, summed over the links. */
    private final double[] noiseSlopes;

    /** @param powers of the links in service */
    public ReachModel(Settings settings, AllowedModes allowed, RiskGraph graph, List<LinkPower> powers) {
        this.graph = graph;
        grid = new FlexGrid(settings.channels());
        modes = Mode.all(settings.equipment().catalog(), grid, allowed);
        fastestGbps = modes.stream()
                .filter(Mode::allowed)
                .mapToDouble(Mode::gbps)
                .max()
                .orElseThrow();
        widestCells = modes.stream().mapToInt(Mode::cells).max().orElseThrow();
        mostRegenerators = (int) settings.get(Setting.MOST_REGENERATORS);
        modesByRate = List.copyOf(modes.stream()
                .collect(Collectors.groupingBy(mode -> -mode.gbps(), TreeMap::new, Collectors.toList()))
                .values());
        ratesGbps = modesByRate.stream().mapToDouble(same -> same.get(0).gbps()).toArray();
        quality = new PathQuality(settings, powers);
        margins = new Margins(
                settings, quality, grid, powers.stream().map(LinkPower::link).toList());
        leastNoiseRatios = new double[graph.linkCount()];
        noiseSlopes = new double[bandCount()];
        fastestOnLinks = new double[graph.linkCount()];
        Arrays.fill(fastestOnLinks, Double.POSITIVE_INFINITY);
        rateStepGbps = Arrays.stream(ratesGbps)
                        .mapToObj(rate -> BigInteger.valueOf(Math.round(rate * 1e6)))
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .doubleValue()
                / 1e6;
        for (LinkPower power : powers) {
            int link = graph.topology().linkIndex(power.link().id());
            Margins.Stretch alone = margins.along(Route.of(power.link())).stretch(0, 1);
            leastNoiseRatios[link] = IntStream.range(0, grid.plan().size())
                    .mapToDouble(alone::noiseRatio)
                    .min()
                    .orElseThrow();
            fastestOnLinks[link] = modesByRate.stream()
                    .filter(same -> same.stream()
                            .anyMatch(
                                    mode -> IntStream.range(0, bandCount()).anyMatch(band -> alone.closes(mode, band))))
                    .mapToDouble(same -> same.get(0).gbps())
                    .findFirst()
                    .orElse(0);
            for (int band = 0; band < bandCount(); band++) {
                ChannelPlan.Block block = grid.bands().get(band).block();
                noiseSlopes[band] += alone.noiseRatio(block.end() - 1) / alone.noiseRatio(block.first()) - 1;
            }
        }
    }

    public RiskGraph graph() {
        return graph;
    }

    /** The route with its reach, which is remembered. The nodes between its ends may count as risks. */
    public CandidateRoute candidate(Route route, boolean nodeRisks) {
        RouteKey key = new RouteKey(route, nodeRisks);
        CandidateRoute found = candidates.get(key);
        if (found == null) {
            found = new CandidateRoute(this, route, nodeRisks);
            if (candidates.size() >= MOST_ROUTES_KEPT) {
                candidates.clear();
            }
            candidates.put(key, found);
        }
        return found;
    }

    public FlexGrid grid() {
        return grid;
    }

    public int bandCount() {
        return grid.bands().size();
    }

    public PathQuality quality() {
        return quality;
    }

    public Margins margins() {
        return margins;
    }

    public List<Mode> modes() {
        return modes;
    }

    public Optional<Mode> mode(String transceiver, String name) {
        return modes.stream()
                .filter(each -> each.transceiver().name().equals(transceiver)
                        && each.mode().name().equals(name))
                .findFirst();
    }

    /** The modes' different bit rates, the fastest first. A rate goes by its index here. The array must not be changed. */
    public double[] ratesGbps() {
        return ratesGbps;
    }

    public List<Mode> modesOfRate(int rate) {
        return modesByRate.get(rate);
    }

    /** Of the modes that are allowed. */
    public double fastestGbps() {
        return fastestGbps;
    }

    /** Of any mode's slot. */
    public int widestCells() {
        return widestCells;
    }

    /** On one carrier. */
    public int mostRegenerators() {
        return mostRegenerators;
    }

    public double slowestGbps() {
        return ratesGbps[ratesGbps.length - 1];
    }

    /** Where all carriers have whole rates, 112.5 Gb/s takes the same carriers as 113, and is searched for as that. */
    public double roundedUp(double gbps) {
        return Arrays.stream(ratesGbps).allMatch(rate -> rate == Math.rint(rate)) ? Math.ceil(gbps) : gbps;
    }

    /** The largest rate of which every mode's is a multiple. */
    public double rateStepGbps() {
        return rateStepGbps;
    }

    /** Those that are allowed, of at least this bit rate. */
    public List<Mode> modesFrom(double leastGbps) {
        return modes.stream()
                .filter(mode -> mode.allowed() && mode.gbps() >= leastGbps)
                .toList();
    }

    /** The links over which no mode of at least this bit rate closes, even alone. */
    public BitSet impassableLinks(double leastGbps) {
        BitSet links = new BitSet();
        for (int link = 0; link < fastestOnLinks.length; link++) {
            links.set(link, fastestOnLinks[link] == 0 || fastestOnLinks[link] < leastGbps);
        }
        return links;
    }

    /** At the link's best channel. */
    public double leastNoiseRatio(int link) {
        return leastNoiseRatios[link];
    }

    /**
     * The first cell of a free slot in which the segment closes; -1 if there is none. A band is filled from its noisy
     * end, which leaves the quiet one to the carriers that need it.
     */
    public int firstFit(CandidateRoute route, SegmentPlan segment, BitSet taken) {
        return firstFit(route.stretch(segment), segment, taken, 0);
    }

    /** The same with at least this margin. */
    public int firstFit(Margins.Stretch stretch, SegmentPlan segment, BitSet taken, double leastDb) {
        return stretch.firstFit(segment.mode(), segment.band(), taken, noiseSlopes[segment.band()] <= 0, leastDb);
    }
}
