package org.spanwise.design.internal.failures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Segment;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.ItuGrid;

/** A finished design as numbers, for playing many failures: what takes each carrier down, and the detours that it has stored. Safe across threads. */
public final class FailurePlan {
    /**
     * One stored route with its slots.
     *
     * @param cuts those that it was planned for
     * @param cells for each link in turn: its index, the slot's first cell, and the cell past it
     * @param pools the pool of each transceiver of its regenerators
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Stored(Carrier carrier, BitSet cuts, BitSet hitBy, int[] cells, int[] pools) {}

    /**
     * One service, with lists by its carriers' places.
     *
     * @param place among the design's services
     */
    record Entry(int place, ServiceLoad load, List<BitSet> hitBy, List<List<Stored>> stored) {}

    private record PoolKey(int node, String transceiver, String band) {}

    private final FailureModel model;
    private final Topology topology;
    private final Map<PoolKey, Integer> pools = new HashMap<>();
    private final int[] poolSizes;
    private final double lowestThz;

    /** In the fixed order in which contested slots go. */
    private final List<Entry> entries;

    /** By element, the entries that it hits. */
    private final BitSet[] hit;

    private final BitSet onDetours = new BitSet();

    public FailurePlan(Scenario scenario, Design design) {
        model = new FailureModel(scenario, design.lit());
        topology = scenario.topology();
        lowestThz = scenario.settings().channels().blocks().get(0).lowerEdgeThz();
        design.pools()
                .forEach(pool ->
                        pools.put(new PoolKey(pool.node(), pool.transceiver().name(), pool.band()), pools.size()));
        poolSizes =
                design.pools().stream().mapToInt(RegeneratorPool::transceivers).toArray();
        // The better design may be one that was made with the spare pairs out of service.
        Set<Integer> spares = CableCut.spareIds(topology);
        Map<List<Integer>, Integer> places = new HashMap<>();
        IntStream.range(0, model.cuts().size())
                .forEach(n -> places.put(model.cuts().get(n).linksWithout(spares), n));
        ToIntFunction<CableCut> cutPlace = cut -> Objects.requireNonNull(places.get(cut.linksWithout(spares)));
        entries = IntStream.range(0, design.services().size())
                .boxed()
                .sorted(Comparator.comparing(design.services()::get, precedence()))
                .map(place -> entry(place, design.services().get(place), cutPlace))
                .toList();
        hit = Stream.generate(BitSet::new).limit(model.elements().size()).toArray(BitSet[]::new);
        IntStream.range(0, entries.size())
                .forEach(n -> entries.get(n)
                        .hitBy
                        .forEach(elements -> elements.stream().forEach(element -> hit[element].set(n))));
    }

    /** The highest availability asked for, then the largest, then by their ends. The order of their rows has no part. */
    private static Comparator<DesignedService> precedence() {
        return Comparator.<DesignedService>comparingDouble(
                        each -> -each.service().askedAvailability().orElse(0))
                .thenComparingDouble(each -> -each.placedGbps())
                .thenComparingInt(
                        each -> Math.min(each.service().from(), each.service().to()))
                .thenComparingInt(
                        each -> Math.max(each.service().from(), each.service().to()))
                .thenComparing(each -> each.service().protection())
                .thenComparingDouble(
                        each -> Objects.requireNonNullElse(each.service().maxLatencyMs(), 0.0))
                .thenComparing(each -> each.service().route().id());
    }

    private Entry entry(int place, DesignedService service, ToIntFunction<CableCut> cutPlace) {
        List<List<Stored>> stored = Stream.<List<Stored>>generate(ArrayList::new)
                .limit(service.carriers().size())
                .toList();
        for (StoredRoute route : StoredRoute.of(service)) {
            Stored numbers = stored(route.detour());
            route.cuts().forEach(cut -> numbers.cuts.set(cutPlace.applyAsInt(cut)));
            stored.get(service.carriers().indexOf(route.carrier())).add(numbers);
        }
        return new Entry(
                place,
                new ServiceLoad(service),
                service.carriers().stream().map(model::elementsOf).toList(),
                stored);
    }

    private Stored stored(Carrier detour) {
        IntStream.Builder cells = IntStream.builder();
        IntStream.Builder needs = IntStream.builder();
        for (int n = 0; n < detour.segments().size(); n++) {
            Segment segment = detour.segments().get(n);
            int width = (int) Math.round(segment.mode().slotGhz() / ItuGrid.CENTER_STEP_GHZ);
            int first = (int) Math.floor((segment.centerThz() - lowestThz) * 1000 / ItuGrid.CENTER_STEP_GHZ + 1e-4)
                    - width / 2
                    + 1;
            segment.route()
                    .links()
                    .forEach(link ->
                            cells.add(topology.linkIndex(link)).add(first).add(first + width));
            if (n > 0) {
                needs.add(pool(segment.from(), segment));
            }
            if (n < detour.segments().size() - 1) {
                needs.add(pool(segment.to(), segment));
            }
        }
        BitSet hitBy = model.elementsOf(detour);
        onDetours.or(hitBy);
        return new Stored(
                detour,
                new BitSet(),
                hitBy,
                cells.build().toArray(),
                needs.build().toArray());
    }

    private int pool(int node, Segment segment) {
        return Objects.requireNonNull(
                pools.get(new PoolKey(node, segment.transceiver().name(), segment.band())));
    }

    public FailureModel model() {
        return model;
    }

    /** For one thread. */
    public Playback playback() {
        return new Playback(this, topology.links().size(), poolSizes.clone());
    }

    List<Entry> entries() {
        return entries;
    }

    /** The set must not be changed. */
    BitSet entriesHitBy(int element) {
        return hit[element];
    }

    /** Of the services that it hits. */
    double gbpsHitBy(int element) {
        return hit[element].stream()
                .mapToDouble(n -> entries.get(n).load().placedGbps())
                .sum();
    }

    /** Whether its failure touches any carrier or stored route. */
    boolean matters(int element) {
        return !hit[element].isEmpty() || onDetours.get(element);
    }
}
