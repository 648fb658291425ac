package org.spanwise.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spanwise.design.internal.failures.CableCut;
import org.spanwise.model.Link;
import org.spanwise.model.Topology;
import org.spanwise.network.Pair;
import org.spanwise.network.Route;
import org.spanwise.traffic.PathTable;
import org.spanwise.traffic.Throughput;
import org.spanwise.work.Job;

/** Takes each link, and each shared duct, out of service in turn. Only the pairs with a path over it are routed again. */
final class Cuts {
    private final Lightpaths lightpaths;
    private final Baseline base;
    private final KnownLightpaths known;
    private final double[] servable;
    private final Throughput uncut;

    /** @param duct empty for one link */
    private record Outage(List<Link> links, String duct) {
        CutStudy.Cut costing(List<Pair> stranded, double strandedShare, Throughput lost) {
            return new CutStudy.Cut(links.get(0), stranded, strandedShare, lost, duct);
        }
    }

    private Cuts(Lightpaths lightpaths, Baseline base, Job job) {
        this.lightpaths = lightpaths;
        this.base = base;
        known = new KnownLightpaths(lightpaths, base);
        servable = base.table().servable(base.weights());
        uncut = base.throughput(base.table(), servable, job);
    }

    static CutStudy study(Lightpaths lightpaths, Baseline base, Job job) {
        Cuts study = new Cuts(lightpaths, base, job);
        List<Link> links = base.scenario().topology().links().stream()
                .filter(Link::inService)
                .toList();
        Map<String, List<Link>> ducts = CableCut.ducts(base.scenario().topology());
        ducts.values().removeIf(within -> within.size() < 2);
        return new CutStudy(
                base.scenario(),
                base.variant(),
                study.uncut,
                study.worstFirst(
                        "Cutting links",
                        links.stream()
                                .map(link -> new Outage(List.of(link), ""))
                                .toList(),
                        job),
                study.worstFirst(
                        "Cutting ducts",
                        ducts.entrySet().stream()
                                .map(duct -> new Outage(duct.getValue(), duct.getKey()))
                                .toList(),
                        job));
    }

    private List<CutStudy.Cut> worstFirst(String stage, List<Outage> outages, Job job) {
        Map<List<Integer>, List<Integer>> byAffected = IntStream.range(0, outages.size())
                .boxed()
                .collect(Collectors.groupingBy(n -> affected(outages.get(n)), LinkedHashMap::new, Collectors.toList()));
        CutStudy.Cut[] cuts = new CutStudy.Cut[outages.size()];
        AtomicInteger done = new AtomicInteger();
        job.report(stage, 0, cuts.length);
        job.inPairs(
                List.copyOf(byAffected.entrySet()),
                (group, own) -> {
                    Detours detours = new Detours(group.getKey(), own.quiet());
                    for (int n : group.getValue()) {
                        cuts[n] = detours.around(outages.get(n));
                        job.report(stage, done.incrementAndGet(), cuts.length);
                    }
                    return group;
                },
                leading -> {});
        return Arrays.stream(cuts).sorted(CutStudy.WORST_FIRST).toList();
    }

    /** The pairs, by their place, with a candidate path over any of its links. */
    private List<Integer> affected(Outage outage) {
        return outage.links.stream()
                .flatMap(link -> base.pairsOver(link).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The cuts that affect the same pairs. Those that leave them the same routes, as links in series do, are simulated once. */
    private final class Detours {
        private final List<Integer> affected;
        private final Job job;
        private final List<Pair> pairs;
        private final Map<List<List<Route>>, CutStudy.Cut> simulated = new HashMap<>();

        Detours(List<Integer> affected, Job job) {
            this.affected = affected;
            pairs = affected.stream().map(base.pairs()::get).toList();
            this.job = job;
        }

        CutStudy.Cut around(Outage outage) {
            if (affected.isEmpty()) {
                return outage.costing(List.of(), 0, uncut.minus(uncut));
            }
            Topology left = base.scenario().topology();
            for (Link link : outage.links) {
                left = left.withLink(link.withInService(false));
            }
            CutStudy.Cut same = simulated.computeIfAbsent(
                    lightpaths.routes(base.scenario().withTopology(left), pairs, job),
                    routes -> simulate(outage, base.tableWith(affected, known.along(pairs, routes, job))));
            return outage.costing(same.stranded(), same.strandedShare(), same.lost());
        }

        private CutStudy.Cut simulate(Outage outage, PathTable table) {
            double[] remaining = table.servable(servable);
            List<Integer> stranded = affected.stream()
                    .filter(n -> servable[n] > 0 && remaining[n] == 0)
                    .toList();
            double share = stranded.stream().mapToDouble(n -> servable[n]).sum()
                    / Arrays.stream(base.weights()).sum();
            Throughput lost;
            if (Arrays.stream(remaining).sum() == 0) {
                lost = uncut;
            } else {
                Throughput before = stranded.isEmpty() ? uncut : base.throughput(base.table(), remaining, job);
                lost = before.minus(base.throughput(table, remaining, job));
            }
            return outage.costing(stranded.stream().map(base.pairs()::get).toList(), share, lost);
        }
    }
}
