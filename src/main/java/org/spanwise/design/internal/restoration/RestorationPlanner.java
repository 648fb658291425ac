package org.spanwise.design.internal.restoration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Service;
import org.spanwise.design.internal.cost.RunningCost;
import org.spanwise.design.internal.failures.CableCut;
import org.spanwise.design.internal.failures.RegeneratorPool;
import org.spanwise.design.internal.failures.Restoration;
import org.spanwise.design.internal.state.PlacedCarrier;
import org.spanwise.design.internal.state.ServiceState;
import org.spanwise.design.internal.state.SpectrumUse;
import org.spanwise.design.internal.state.Standby;
import org.spanwise.work.Job;

/**
 * Plans restoration for a design whose carriers are placed. It plans for the last year, in which the most spectrum is taken, so
 * a detour holds in every year of its carrier. docs/failures.md has the rules.
 */
public final class RestorationPlanner {
    /**
     * One carrier under one cut.
     *
     * @param detour null if it stays down
     * @param shortfall why it does
     */
    public record Planned(
            CableCut cut,
            PlacedCarrier carrier,
            @Nullable PlacedCarrier detour,
            Restoration.@Nullable Shortfall shortfall) {}

    private final Restorer restorer;
    private final RestorationState state;
    private final DetourPlacer placer;
    private final List<RestoredCarrier> carriers;

    /** It adds to the running cost, and may move a carrier that is not settled to another band. */
    public RestorationPlanner(
            Restorer restorer, SpectrumUse spectrum, RunningCost shared, List<ServiceState> services) {
        this.restorer = restorer;
        state = new RestorationState(restorer, spectrum, shared);
        placer = new DetourPlacer(restorer, state);
        // A 1+1+R service is up after one cut anyway, so 1+R has the first claim.
        carriers = services.stream()
                .filter(each -> each.service().protection().restores())
                .sorted(Comparator.comparing(each -> each.service().isProtected()))
                .flatMap(each -> each.fixed().stream()
                        .filter(PlacedCarrier::closes)
                        .map(carrier -> new RestoredCarrier(restorer, each, carrier)))
                .toList();
    }

    /** Gives each hit the detour that is cheapest in its turn. */
    public void sketch(String stage, Job job) {
        new KeptDetours(restorer, state).assign(carriers);
        for (int n = 0; n < carriers.size(); n++) {
            job.report(stage, n, carriers.size());
            carriers.get(n).hits().stream()
                    .filter(hit -> hit.detour() == null)
                    .forEach(hit -> placer.place(hit, DetourPlacer.Bar.NONE));
        }
    }

    public void improve(Job job) {
        new DetourSearch(restorer, state, placer, carriers, job).run();
        new SpectrumSharing(restorer, state, placer).run(carriers, job);
    }

    /** By service, in the order of its carriers and then of the cuts. */
    public Map<Service.Key, List<Planned>> planned() {
        return hits().collect(Collectors.groupingBy(
                hit -> hit.owner().state().service().key(),
                Collectors.mapping(
                        hit -> new Planned(
                                restorer.cuts().get(hit.cut()),
                                hit.owner().carrier(),
                                hit.detour(),
                                hit.detour() == null ? placer.shortfall(hit) : null),
                        Collectors.toList())));
    }

    private Stream<RestoredCarrier.Hit> hits() {
        return carriers.stream().flatMap(each -> each.hits().stream());
    }

    public List<RegeneratorPool> pools() {
        return state.pools().list();
    }

    /** A pool's unit is bought in the first year in which some cut needs it. */
    public Standby standby() {
        Map<Integer, Map<Integer, Integer>> needs = new HashMap<>();
        Map<Integer, Integer> sizes = new HashMap<>();
        List<Standby.Unit> units = new ArrayList<>();
        for (RestoredCarrier.Hit hit : hits().sorted(
                        Comparator.comparingInt(each -> each.owner().carrier().year()))
                .toList()) {
            PlacedCarrier detour = hit.detour();
            for (int pool : detour == null
                    ? List.<Integer>of()
                    : state.pools().takenBy(hit.owner().carrier(), detour)) {
                int need = needs.computeIfAbsent(pool, each -> new HashMap<>()).merge(hit.cut(), 1, Integer::sum);
                if (need > sizes.getOrDefault(pool, 0)) {
                    sizes.put(pool, need);
                    units.add(state.pools().unit(pool, hit.owner().carrier().year()));
                }
            }
        }
        return new Standby(
                carriers.stream().flatMap(each -> each.detours().stream()).toList(), units);
    }
}
