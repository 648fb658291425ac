package org.spanwise.design.internal.restoration;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Service;
import org.spanwise.design.internal.cost.RegeneratorPlacement;
import org.spanwise.design.internal.failures.Restoration;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.LinkBand;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.model.Link;
import org.spanwise.network.Route;

/** Gives one hit the detour that adds the least cost, beside all else that is planned. */
final class DetourPlacer {
    /** What a move is trying to save, and so must not be used: one band of a link, or one more unit of a pool. */
    record Bar(@Nullable LinkBand band, int pool) {
        static final Bar NONE = new Bar(null, -1);
    }

    /** What steers one placing, beyond the costs. */
    private record Prices(Bar bar, RegeneratorPlacement.ChannelPrice spectrum) {}

    private static final RegeneratorPlacement.ChannelPrice FREE = (link, band) -> 0;
    private static final Prices PLAIN = new Prices(Bar.NONE, FREE);

    /** For one slot on one link, in cheapest transceivers. It is on no bill. */
    private static final double RESERVING_PRICE = 0.02;

    /** What the same weighs in the choice of a route, against the regenerators that its length needs. */
    private static final double ROUTING_FACTOR = 10;

    /** The share of its price that an idle pool unit weighs, so that it is left to a detour that needs it. */
    private static final double IDLE_SHARE = 0.01;

    /** How many routes are tried around the links that have been tried, where every link has a slot but no route closes. */
    private static final int LAST_TRIES = 6;

    private final Restorer restorer;
    private final ReachModel model;
    private final RestorationState state;
    private final Pools pools;
    private long effort;

    DetourPlacer(Restorer restorer, RestorationState state) {
        this.restorer = restorer;
        this.state = state;
        model = restorer.model();
        pools = state.pools();
    }

    /** How many links of routes have been planned. The search is budgeted in this, and never in time. */
    long effort() {
        return effort;
    }

    /** For a hit that has no detour. Returns whether it got one. */
    boolean place(RestoredCarrier.Hit hit, Bar bar) {
        Optional<PlacedCarrier> detour = detour(List.of(hit), new Prices(bar, FREE));
        if (detour.isEmpty() && bar.equals(Bar.NONE)) {
            detour = overFreeLinks(hit, new SlotFinder(restorer, link -> state.takenFor(hit, link)))
                    .map(found -> found.like(hit.owner().carrier()));
        }
        detour.ifPresent(found -> state.set(hit, found));
        return detour.isPresent();
    }

    /** One for all these hits of one carrier. */
    private Optional<PlacedCarrier> detour(List<RestoredCarrier.Hit> hits, Prices prices) {
        RestoredCarrier owner = hits.get(0).owner();
        BitSet avoided = new BitSet();
        hits.forEach(hit -> avoided.or(hit.avoided()));
        PlacedCarrier best = null;
        double least = Double.POSITIVE_INFINITY;
        // A route that is stored for another cut takes no further spectrum.
        for (PlacedCarrier stored : owner.detours()) {
            double weight = stored.route().risks().intersects(avoided)
                    ? Double.POSITIVE_INFINITY
                    : weight(hits, stored, prices.bar);
            if (weight < least && hits.stream().allMatch(hit -> state.isFree(hit, stored))) {
                best = stored;
                least = weight;
            }
        }
        if (least > restorer.costs().unitCost() / 4) {
            owner.routes().find(avoided, link -> overLitLinks(owner, link, prices));
            SlotFinder finder = new SlotFinder(restorer, link -> state.takenFor(hits, link));
            best = cheapest(hits, finder, owner.routes().avoiding(avoided, owner.rate()), prices, least)
                    .map(each -> each.like(owner.carrier()))
                    .orElse(best);
        }
        return Optional.ofNullable(best);
    }

    private Optional<SlotFinder.Found> cheapest(
            List<RestoredCarrier.Hit> hits,
            SlotFinder finder,
            List<CandidateRoute> routes,
            Prices prices,
            double ceiling) {
        Bar bar = prices.bar;
        PlacedCarrier carrier = hits.get(0).owner().carrier();
        effort += routes.stream().mapToInt(CandidateRoute::hops).sum();
        return finder.cheapest(
                routes,
                hits.get(0).owner().modes(),
                route -> new RegeneratorPlacement.Prices(
                                model.bandCount(),
                                route.hops(),
                                restorer.costs().tieBreak())
                        .withChannels(route, (link, band) -> channel(link, band, bar) + prices.spectrum.of(link, band))
                        .withEnds(restorer.between(
                                route,
                                restorer.types().first(carrier),
                                restorer.types().last(carrier),
                                (place, mode, band) -> unit(pools.number(route.node(place), mode, band), hits, bar))),
                ceiling);
    }

    private double channel(int link, int band, Bar bar) {
        return bar.band != null && bar.band.link() == link && bar.band.band() == band
                ? Double.POSITIVE_INFINITY
                : state.shared().nextChannel(link, band);
    }

    /** A regenerator mostly takes two units of one pool, so with one to spare each weighs half. */
    private double unit(int pool, List<RestoredCarrier.Hit> hits, Bar bar) {
        int spare = Integer.MAX_VALUE;
        for (RestoredCarrier.Hit hit : hits) {
            spare = Math.min(spare, pools.spare(pool, hit.cut()));
        }
        if (spare < 2 && pool == bar.pool) {
            return Double.POSITIVE_INFINITY;
        }
        return pools.growthCost(pool) * (spare >= 2 ? IDLE_SHARE : spare == 1 ? 0.5 : 1);
    }

    private double weight(List<RestoredCarrier.Hit> hits, PlacedCarrier detour, Bar bar) {
        double weight = 0;
        for (LinkBand used : detour.linkBands()) {
            weight += channel(used.link(), used.band(), bar);
        }
        for (int pool : pools.takenBy(hits.get(0).owner().carrier(), detour)) {
            weight += unit(pool, hits, bar);
        }
        return weight;
    }

    /** The cheapest detour for all these hits of one carrier, with a small price on each link where it would reserve more spectrum. */
    Optional<PlacedCarrier> sharing(List<RestoredCarrier.Hit> hits) {
        int cells =
                hits.get(0).owner().carrier().slots().get(0).segment().mode().cells();
        Map<Integer, BitSet> unshared = new HashMap<>();
        return detour(hits, new Prices(Bar.NONE, (link, band) -> {
            BitSet taken = unshared.computeIfAbsent(link, each -> complement(state.shareable(hits, each)));
            return model.grid().bands().get(band).widestGap(taken, cells) < cells
                    ? RESERVING_PRICE * restorer.costs().unitCost()
                    : 0;
        }));
    }

    private BitSet complement(BitSet cells) {
        cells.flip(0, model.grid().end());
        return cells;
    }

    /** A rough guide: a regenerator in 1,000 km, and one more to get into a band that is lit. */
    private double overLitLinks(RestoredCarrier owner, int link, Prices prices) {
        double regenerator = 2 * restorer.costs().unitCost();
        int own = restorer.types().first(owner.carrier()).band();
        double least = Double.POSITIVE_INFINITY;
        for (int band = 0; band < model.bandCount(); band++) {
            least = Math.min(
                    least,
                    channel(link, band, prices.bar)
                            + ROUTING_FACTOR * prices.spectrum.of(link, band)
                            + (band == own ? 0 : regenerator));
        }
        return least + regenerator * model.graph().km(link) / 1000;
    }

    /** Over links that each have a slot for it. With a regenerator at every node, such a route always closes. */
    private Optional<SlotFinder.Found> overFreeLinks(RestoredCarrier.Hit hit, SlotFinder finder) {
        Map<Integer, Double> weights = new HashMap<>();
        Optional<SlotFinder.Found> found = Optional.empty();
        for (int tries = 0; tries < LAST_TRIES && found.isEmpty(); tries++) {
            CandidateRoute route = hit.owner()
                    .routes()
                    .find(
                            hit.avoided(),
                            link -> weights.computeIfAbsent(
                                    link,
                                    each -> hasSlot(hit.owner(), each, finder)
                                            ? model.graph().km(each)
                                            : Double.POSITIVE_INFINITY))
                    .orElse(null);
            if (route == null) {
                break;
            }
            found = cheapest(List.of(hit), finder, List.of(route), PLAIN, Double.POSITIVE_INFINITY);
            route.links().forEach(link -> weights.merge(link, 2.0, (weight, factor) -> weight * factor));
        }
        return found;
    }

    /** A link at one of the service's ends is reached by that end's own transceiver. */
    private boolean hasSlot(RestoredCarrier owner, int index, SlotFinder finder) {
        Link link = model.graph().link(index);
        CandidateRoute alone = model.candidate(Route.of(link), false);
        Service service = owner.state().service();
        List<Integer> ends = List.of(link.from(), link.to());
        TransceiverTypes types = restorer.types();
        return owner.modes().stream()
                .anyMatch(mode -> IntStream.range(0, model.bandCount())
                        .filter(band -> !ends.contains(service.from())
                                || types.canTake(types.first(owner.carrier()), mode, band))
                        .filter(band ->
                                !ends.contains(service.to()) || types.canTake(types.last(owner.carrier()), mode, band))
                        .anyMatch(band -> finder.firstFit(alone, new SegmentPlan(0, 1, mode, band), 0) >= 0));
    }

    /** Why a hit has no detour. */
    Restoration.Shortfall shortfall(RestoredCarrier.Hit hit) {
        RestoredCarrier owner = hit.owner();
        return owner.routes()
                .obstacle(restorer.linksOf(hit.cut()))
                .or(() -> owner.routes().obstacle(hit.avoided()).map(reason -> Restoration.Shortfall.NOT_APART))
                .orElseGet(() -> {
                    SlotFinder empty = new SlotFinder(restorer, link -> new BitSet());
                    return cheapest(
                                            List.of(hit),
                                            empty,
                                            owner.routes().avoiding(hit.avoided(), owner.rate()),
                                            PLAIN,
                                            Double.POSITIVE_INFINITY)
                                    .or(() -> overFreeLinks(hit, empty))
                                    .isPresent()
                            ? Restoration.Shortfall.NO_SPECTRUM
                            : Restoration.Shortfall.NO_MODE;
                });
    }
}
