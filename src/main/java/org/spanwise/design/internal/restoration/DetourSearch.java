package org.spanwise.design.internal.restoration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.spanwise.design.internal.state.LinkBand;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.work.Job;

/**
 * Improves a first plan. It restores more, by moving a carrier to another band or transceiver and by planning a crowded cut in
 * another order. Then it saves, by giving up a band that only detours light, or a pool's last unit, and by moving carriers
 * to a band in which their detours need fewer regenerators. A move that is worse is undone.
 */
final class DetourSearch {
    private static final int MOST_PASSES = 4;
    private static final int BAND_ROUNDS = 2;
    private static final long LEAST_EFFORT = 300_000;
    private static final long EFFORT_PER_HIT = 150;

    /** The share of its price at which a band is offered. */
    private static final double DISCOUNTED_SHARE = 0.05;

    private final Restorer restorer;
    private final RestorationState state;
    private final DetourPlacer placer;
    private final CarrierRetuning retuning;
    private final List<RestoredCarrier> carriers;
    private final List<RestoredCarrier.Hit> hits;
    private final Map<Integer, List<RestoredCarrier.Hit>> byCut;
    private final Job job;
    private long effortLimit;

    DetourSearch(
            Restorer restorer, RestorationState state, DetourPlacer placer, List<RestoredCarrier> carriers, Job job) {
        this.restorer = restorer;
        this.state = state;
        this.placer = placer;
        this.carriers = carriers;
        this.job = job;
        retuning = new CarrierRetuning(restorer, state, placer);
        hits = carriers.stream().flatMap(each -> each.hits().stream()).toList();
        byCut = hits.stream()
                .collect(Collectors.groupingBy(RestoredCarrier.Hit::cut, TreeMap::new, Collectors.toList()));
    }

    void run() {
        renewEffort(4);
        restoreMore();
        renewEffort(1);
        save();
        int bands = restorer.model().bandCount();
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0;
                round < BAND_ROUNDS
                        && bands > 1
                        && state.cost() < before - restorer.costs().unitCost();
                round++) {
            before = state.cost();
            for (int band = 0; band < bands; band++) {
                renewEffort(0.5);
                tryBand(band);
            }
        }
    }

    private void restoreMore() {
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double before = RestoredCarrier.missingGbps(hits);
            for (RestoredCarrier restored : carriers) {
                if (RestoredCarrier.missingGbps(restored.hits()) > 0 && !restored.isSettled() && mayGoOn()) {
                    retuning.improve(restored, end -> true);
                }
            }
            byCut.values().forEach(this::tryAnotherOrder);
            if (RestoredCarrier.missingGbps(hits) >= before) {
                break;
            }
        }
    }

    private void save() {
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double before = state.cost();
            tryDarkeningBands();
            Arrays.stream(state.pools().inUse()).forEach(this::tryShrinking);
            if (state.cost() > before - restorer.costs().unitCost() / 100) {
                break;
            }
        }
    }

    /**
     * Detours need regenerators where their band is full or noisy, but no one carrier pays for lighting another. So that band is
     * discounted while each is offered it, and all the moves are undone unless together they save.
     */
    private void tryBand(int band) {
        double before = state.cost();
        List<Optional<PlacedCarrier>> detours = RestorationState.detoursOf(hits);
        Deque<Map.Entry<RestoredCarrier, PlacedCarrier>> moved = new ArrayDeque<>();
        state.shared().discount(each -> each == band ? DISCOUNTED_SHARE : 1);
        for (RestoredCarrier restored : carriers.stream()
                .sorted(Comparator.comparingInt(each -> -each.mostRegenerators()))
                .toList()) {
            PlacedCarrier old = restored.carrier();
            int type = restorer.types().first(old).type();
            if (restored.mostRegenerators() > 0
                    && !restored.isSettled()
                    && mayGoOn()
                    && retuning.improve(restored, new TransceiverTypes.End(type, band)::equals)) {
                moved.push(Map.entry(restored, old));
            }
        }
        state.shared().chargeInFull();
        if (!moved.isEmpty()) {
            renewEffort(0.5);
            save();
        }
        if (state.cost() > before) {
            state.clear(hits);
            moved.forEach(move -> state.move(move.getKey(), move.getValue()));
            state.putBack(hits, detours);
        }
    }

    private void renewEffort(double times) {
        effortLimit = placer.effort() + (long) (times * (LEAST_EFFORT + EFFORT_PER_HIT * hits.size()));
    }

    private boolean mayGoOn() {
        job.checkCancelled();
        return placer.effort() < effortLimit;
    }

    /** Those that found no room go first. */
    private void tryAnotherOrder(List<RestoredCarrier.Hit> ofCut) {
        double before = RestoredCarrier.missingGbps(ofCut);
        if (before > 0 && mayGoOn()) {
            List<RestoredCarrier.Hit> group = ofCut.stream()
                    .filter(hit -> !hit.isKept())
                    .sorted(Comparator.comparing(hit -> hit.detour() != null))
                    .toList();
            List<Optional<PlacedCarrier>> old = RestorationState.detoursOf(group);
            state.clear(group);
            group.forEach(hit -> placer.place(hit, DetourPlacer.Bar.NONE));
            if (RestoredCarrier.missingGbps(ofCut) >= before) {
                state.putBack(group, old);
            }
        }
    }

    /** The bands with the fewest detours first. */
    private void tryDarkeningBands() {
        Map<LinkBand, List<RestoredCarrier.Hit>> users = new LinkedHashMap<>();
        hits.forEach(hit -> bandsOf(hit)
                .forEach(used ->
                        users.computeIfAbsent(used, each -> new ArrayList<>()).add(hit)));
        for (LinkBand band : users.keySet().stream()
                .sorted(Comparator.comparingInt(
                        each -> users.getOrDefault(each, List.of()).size()))
                .toList()) {
            List<RestoredCarrier.Hit> group = users.getOrDefault(band, List.of()).stream()
                    .filter(hit -> bandsOf(hit).contains(band))
                    .toList();
            if (state.shared().channels(band) == group.size()) {
                attempt(group, new DetourPlacer.Bar(band, -1));
            }
        }
    }

    private static List<LinkBand> bandsOf(RestoredCarrier.Hit hit) {
        PlacedCarrier detour = hit.detour();
        return detour == null ? List.of() : detour.linkBands();
    }

    /** Takes one detour off the pool in each cut that needs all of it, for as long as that saves. */
    private void tryShrinking(int pool) {
        Pools pools = state.pools();
        for (boolean saved = true; saved && pools.size(pool) > 0; ) {
            List<RestoredCarrier.Hit> group = new ArrayList<>();
            byCut.forEach((cut, ofCut) -> {
                if (pools.spare(pool, cut) < 2) {
                    ofCut.stream()
                            .filter(hit -> takes(hit, pool))
                            .min(Comparator.comparingDouble(
                                    hit -> hit.owner().carrier().gbps()))
                            .ifPresent(group::add);
                }
            });
            saved = attempt(group, new DetourPlacer.Bar(null, pool));
        }
    }

    private boolean takes(RestoredCarrier.Hit hit, int pool) {
        PlacedCarrier detour = hit.detour();
        return detour != null
                && detour.slots().size() > 1
                && state.pools().takenBy(hit.owner().carrier(), detour).contains(pool);
    }

    /** Plans the group anew, and undoes that if it costs more. Returns whether it saved. */
    private boolean attempt(List<RestoredCarrier.Hit> group, DetourPlacer.Bar bar) {
        if (!mayGoOn() || group.stream().anyMatch(RestoredCarrier.Hit::isKept)) {
            return false;
        }
        double before = state.cost();
        double same = restorer.costs().unitCost() * 1e-6;
        List<Optional<PlacedCarrier>> old = RestorationState.detoursOf(group);
        state.clear(group);
        if (state.cost() > before - same
                || !group.stream().allMatch(hit -> placer.place(hit, bar) && state.cost() < before + same)) {
            state.putBack(group, old);
        }
        return state.cost() < before - same;
    }
}
