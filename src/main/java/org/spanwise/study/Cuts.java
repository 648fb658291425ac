package org.spanwise.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.network.Pair;
import org.spanwise.traffic.PathTable;
import org.spanwise.traffic.Throughput;
import org.spanwise.work.Job;

/** Takes each link out of service in turn. Only the pairs with a path over it are routed again. */
final class Cuts {
    private final Lightpaths lightpaths;
    private final Baseline base;
    private final double[] servable;
    private final Throughput uncut;

    private Cuts(Lightpaths lightpaths, Baseline base, Job job) {
        this.lightpaths = lightpaths;
        this.base = base;
        servable = base.table().servable(base.weights());
        uncut = base.throughput(base.table(), servable, job);
    }

    static CutStudy study(Lightpaths lightpaths, Baseline base, Job job) {
        Cuts study = new Cuts(lightpaths, base, job);
        List<Link> links = base.scenario().topology().links().stream()
                .filter(Link::inService)
                .toList();
        List<CutStudy.Cut> cuts = job.inTurn("Cutting links", links, link -> study.cut(link, job.quiet())).stream()
                .sorted(Comparator.comparingDouble(CutStudy.Cut::strandedShare)
                        .thenComparing(CutStudy.Cut::ranked)
                        .thenComparingDouble(cut -> cut.lost().tbps())
                        .reversed())
                .toList();
        return new CutStudy(base.scenario(), base.variant(), study.uncut, cuts);
    }

    private CutStudy.Cut cut(Link link, Job job) {
        List<Integer> affected = base.pairsOver(link);
        if (affected.isEmpty()) {
            return new CutStudy.Cut(link, List.of(), 0, uncut.minus(uncut));
        }
        Scenario cut = base.scenario().withTopology(base.scenario().topology().withLink(link.withInService(false)));
        List<Pair> pairs = affected.stream().map(base.pairs()::get).toList();
        PathTable table = base.tableWith(
                affected,
                lightpaths.quality(
                        cut,
                        pairs,
                        lightpaths.routes(cut, pairs, job),
                        base.variant().strategy(),
                        job),
                job);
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
        return new CutStudy.Cut(link, stranded.stream().map(base.pairs()::get).toList(), share, lost);
    }
}
