package org.spanwise.design.internal.restoration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.internal.cost.RunningCost;
import org.spanwise.design.internal.failures.RegeneratorPool;
import org.spanwise.design.internal.reach.CandidateRoute;
import org.spanwise.design.internal.reach.Mode;
import org.spanwise.design.internal.reach.ReachModel;
import org.spanwise.design.internal.reach.SegmentPlan;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.Standby;

/** The regenerator pools: what each cut needs of each, and so their sizes. A pool goes by a number, for one node, transceiver type and band. */
final class Pools {
    private final Restorer restorer;
    private final RunningCost shared;
    private final int bandCount;

    /** The type of a pool of bare add/drop ports, for the ends that change their band. */
    private final int barePort;

    /** By pool and cut; null for a pool that was never used. */
    private final int[][] needs;

    private final int[] sizes;
    private double cost;

    Pools(Restorer restorer, RunningCost shared) {
        this.restorer = restorer;
        this.shared = shared;
        bandCount = restorer.model().bandCount();
        barePort = restorer.types().count();
        sizes = new int[restorer.model().graph().topology().nodes().size() * (barePort + 1) * bandCount];
        needs = new int[sizes.length][];
    }

    int number(int node, Mode mode, int band) {
        return number(node, restorer.types().of(mode), band);
    }

    private int number(int node, int type, int band) {
        return (node * (barePort + 1) + type) * bandCount + band;
    }

    private int node(int pool) {
        return pool / bandCount / (barePort + 1);
    }

    private @Nullable Mode mode(int pool) {
        int type = pool / bandCount % (barePort + 1);
        return type == barePort ? null : restorer.types().anyMode(type);
    }

    /** One entry for each unit that the detour of this carrier takes. */
    List<Integer> takenBy(PlacedCarrier carrier, PlacedCarrier detour) {
        List<Integer> pools = new ArrayList<>();
        CandidateRoute route = detour.route();
        for (PlacedCarrier.Slot slot : detour.slots()) {
            SegmentPlan segment = slot.segment();
            for (int place : List.of(segment.first(), segment.last())) {
                if (place > 0 && place < route.hops()) {
                    pools.add(number(route.node(place), segment.mode(), segment.band()));
                } else if ((place == 0
                                        ? restorer.types().first(carrier)
                                        : restorer.types().last(carrier))
                                .band()
                        != segment.band()) {
                    pools.add(number(route.node(place), barePort, segment.band()));
                }
            }
        }
        return pools;
    }

    /** The sign is 1 or −1. */
    void change(int pool, int cut, int sign) {
        if (needs[pool] == null) {
            needs[pool] = new int[restorer.cuts().size()];
        }
        needs[pool][cut] += sign;
        if (sign > 0 ? needs[pool][cut] > sizes[pool] : needs[pool][cut] + 1 == sizes[pool] && !isNeededWhole(pool)) {
            sizes[pool] += sign;
            cost += sign * transceiverCost(pool);
            shared.changePort(node(pool), pool % bandCount, sign);
        }
    }

    private boolean isNeededWhole(int pool) {
        return Arrays.stream(needs[pool]).anyMatch(need -> need == sizes[pool]);
    }

    private double transceiverCost(int pool) {
        Mode mode = mode(pool);
        return mode == null ? 0 : restorer.costs().segmentCost(mode) / 2;
    }

    /** Of one more unit. */
    double growthCost(int pool) {
        return transceiverCost(pool) + shared.nextPort(node(pool), pool % bandCount);
    }

    /** How many of its units the cut leaves idle. */
    int spare(int pool, int cut) {
        return needs[pool] == null ? 0 : sizes[pool] - needs[pool][cut];
    }

    int size(int pool) {
        return sizes[pool];
    }

    /** Those that have any unit. */
    int[] inUse() {
        return IntStream.range(0, sizes.length).filter(pool -> sizes[pool] > 0).toArray();
    }

    /** Of their transceivers. */
    double cost() {
        return cost;
    }

    Standby.Unit unit(int pool, int year) {
        return new Standby.Unit(node(pool), mode(pool), pool % bandCount, year);
    }

    List<RegeneratorPool> list() {
        ReachModel model = restorer.model();
        return Arrays.stream(inUse())
                .boxed()
                .flatMap(pool -> Stream.ofNullable(mode(pool))
                        .map(mode -> new RegeneratorPool(
                                model.graph().topology().nodes().get(node(pool)).id(),
                                mode.transceiver(),
                                model.grid().bands().get(pool % bandCount).name(),
                                sizes[pool])))
                .toList();
    }
}
