package org.spanwise.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.model.Link;
import org.spanwise.model.Pumps;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Span;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;
import org.spanwise.network.PathQuality;
import org.spanwise.network.SpanSite;
import org.spanwise.physics.SpanSetup;
import org.spanwise.power.PumpLimits;
import org.spanwise.traffic.PathTable;
import org.spanwise.traffic.Throughput;
import org.spanwise.work.Job;

/** Ranks links by what one more amplifier site, or one more pumped span, adds to the traffic-weighted GSNR, then simulates the best few. */
final class Adviser {
    private final SpanOptimizer optimizer;
    private final Baseline base;

    Adviser(SpanOptimizer optimizer, Baseline base) {
        this.optimizer = optimizer;
        this.base = base;
    }

    AdviceStudy study(int simulated, Job job) {
        Scenario scenario = base.scenario();
        boolean amongServable = base.simulation(base.table(), base.weights()).blockedFromStart();
        double[] traffic = amongServable ? base.table().servable(base.weights()) : base.weights();
        Throughput now = base.throughput(base.table(), traffic, job);
        List<Link> used = scenario.topology().links().stream()
                .filter(link -> !base.pairsOver(link).isEmpty())
                .toList();
        Function<PathTable, Throughput> gain =
                table -> base.throughput(table, traffic, job).minus(now);
        List<Link> sites =
                used.stream().flatMap(link -> withOneMoreSite(link).stream()).toList();
        List<Link> pumped =
                PumpLimits.of(scenario.settings()).fit(scenario.settings().channels())
                        ? used.stream()
                                .flatMap(link -> withOneMorePumpedSpan(link).stream())
                                .toList()
                        : List.of();
        return new AdviceStudy(
                scenario,
                base.variant(),
                now,
                amongServable,
                ranked("amplifier sites", sites, simulated, gain, job),
                ranked("pumps", pumped, simulated, gain, job));
    }

    private List<AdviceStudy.Advice> ranked(
            String what, List<Link> candidates, int simulated, Function<PathTable, Throughput> gain, Job job) {
        List<AdviceStudy.Advice> byGsnr = job
                .map("Trying " + what, candidates, link -> new AdviceStudy.Advice(link, gsnrGainDb(link, job), null))
                .stream()
                .sorted(Comparator.comparingDouble(AdviceStudy.Advice::gsnrGainDb)
                        .reversed())
                .toList();
        List<AdviceStudy.Advice> best = job.inTurn(
                "Simulating the best " + what, byGsnr.stream().limit(simulated).toList(), advice -> {
                    List<Integer> affected = base.pairsOver(advice.changed());
                    PathTable table = base.tableWith(affected, quality(advice.changed(), affected, job), job);
                    return new AdviceStudy.Advice(advice.changed(), advice.gsnrGainDb(), gain.apply(table));
                });
        Comparator<AdviceStudy.Advice> byGain = Comparator.comparingDouble(advice ->
                advice.ranked() ? -Objects.requireNonNull(advice.gain()).tbps() : 0);
        return Stream.concat(best.stream().sorted(byGain), byGsnr.stream().skip(simulated))
                .toList();
    }

    /** Of the spans that lack pumps in a direction, the one with the most loss gets automatic ones there. */
    private Optional<Link> withOneMorePumpedSpan(Link link) {
        Scenario scenario = base.scenario();
        List<SpanSetup> there =
                SpanSite.along(scenario, link).stream().map(SpanSite::setup).toList();
        List<SpanSite> returning = SpanSite.along(scenario, link, true);
        IntPredicate pumpedBack =
                n -> returning.get(there.size() - 1 - n).setup().pumps().on();
        return IntStream.range(0, there.size())
                .filter(n -> !there.get(n).pumps().on() || !pumpedBack.test(n))
                .boxed()
                .max(Comparator.comparingDouble(n -> there.get(n).totalLossDb()))
                .map(n -> link.withSpanEquipment(
                        n,
                        scenario.settings().get(Setting.MAX_SPAN_KM),
                        own -> own.withPumps(
                                there.get(n).pumps().on() ? own.pumpsThere() : Pumps.AUTO,
                                pumpedBack.test(n) ? own.pumpsBack() : Pumps.AUTO)));
    }

    /** Automatic spans become one more of equal length; of listed spans, the one with the most loss is halved. */
    private Optional<Link> withOneMoreSite(Link link) {
        List<SpanSite> sites = SpanSite.along(base.scenario(), link);
        if (link.spans().isEmpty()) {
            double km = link.lengthKm() / (sites.size() + 1);
            return km < Span.LENGTH.min()
                    ? Optional.empty()
                    : Optional.of(link.withSpans(Collections.nCopies(sites.size() + 1, Span.of(km))));
        }
        return IntStream.range(0, sites.size())
                .boxed()
                .filter(n -> link.spans().get(n).lengthKm() >= 2 * Span.LENGTH.min())
                .max(Comparator.comparingDouble(n -> sites.get(n).setup().totalLossDb()))
                .map(n -> {
                    List<Span> spans = new ArrayList<>(link.spans());
                    spans.remove((int) n);
                    spans.addAll(n, sites.get(n).halves());
                    return link.withSpans(spans);
                });
    }

    private double gsnrGainDb(Link changed, Job job) {
        List<Integer> affected = base.pairsOver(changed);
        List<Connection> after = quality(changed, affected, job).connections();
        double sum = 0;
        for (int n = 0; n < affected.size(); n++) {
            sum += base.weights()[affected.get(n)]
                    * (meanDb(after.get(n))
                            - meanDb(base.quality().connections().get(affected.get(n))));
        }
        return sum / Arrays.stream(base.weights()).sum();
    }

    private NetworkQuality quality(Link changed, List<Integer> affected, Job job) {
        PathQuality quality = base.quality()
                .quality()
                .with(optimizer.link(base.scenario(), changed, base.variant().strategy(), job));
        List<Connection> connections = affected.stream()
                .map(base.quality().connections()::get)
                .map(before -> {
                    job.checkCancelled();
                    return new Connection(
                            before.pair(),
                            before.paths().stream()
                                    .map(path -> path.route().links().contains(changed.id())
                                            ? new Lightpath(path.rank(), path.route(), quality.gsnrDb(path.route()))
                                            : path)
                                    .toList());
                })
                .toList();
        return new NetworkQuality(base.variant().strategy(), connections, quality);
    }

    private static double meanDb(Connection connection) {
        return connection.paths().stream()
                .flatMapToDouble(path -> Arrays.stream(path.gsnrDb()))
                .average()
                .orElseThrow();
    }
}
