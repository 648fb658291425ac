package org.spanwise.traffic;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spanwise.model.PathRule;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.network.Seeds;
import org.spanwise.work.Job;

/**
 * Loads the empty network with random requests, run after run. Run r always draws the same requests and counts toward
 * batch r mod 20, so results depend on neither the thread count nor the strategy.
 */
public final class Simulation {
    private static final double LAST_BBP = 0.1;
    private static final int PILOT_RUNS = 8;
    private static final int FIRST_PILOT_REQUESTS = 64;
    private static final long PUBLISH_EVERY_NANOS = 150_000_000;

    private final PathTable table;
    private final PathRule rule;
    private final Settings settings;
    private final double[] weights;
    private final Supplier<Spectrum> spectra;
    private final Requests requests;
    private final Pooling pooling;

    /** The weights are in the order of the table's pairs, and not all 0. */
    public Simulation(PathTable table, PathRule rule, double[] weights, Settings settings) {
        this.table = table;
        this.rule = rule;
        this.settings = settings;
        this.weights = weights;
        spectra = Spectrum.of(table, rule, weights);
        requests = new Requests(weights, settings);
        double target = settings.get(Setting.TARGET_BLOCKING_PERCENT) / 100;
        double unservable = IntStream.range(0, weights.length)
                        .filter(pair -> !table.serves(pair))
                        .mapToDouble(pair -> weights[pair])
                        .sum()
                / Arrays.stream(weights).sum();
        // Well past the target, so that every batch reaches it too.
        double lastBbp = Math.max(LAST_BBP, 1.5 * target);
        pooling = new Pooling(target, unservable, unservable < lastBbp ? lastBbp : 1);
    }

    /** The share of the traffic that is between pairs that no channel can serve. */
    public double unservableShare() {
        return pooling.unservableShare();
    }

    /** Whether that share alone reaches the blocking target, so that the throughput is 0. */
    public boolean blockedFromStart() {
        return unservableShare() >= pooling.target();
    }

    /** The same with no traffic between unservable pairs; empty if that leaves none. */
    public Optional<Simulation> amongServable() {
        double[] rest = table.servable(weights);
        return Arrays.stream(rest).sum() > 0
                ? Optional.of(new Simulation(table, rule, rest, settings))
                : Optional.empty();
    }

    /** The whole curve, which is handed to {@code growing} as it grows. Traffic that never leaves runs until blocking passes 10%. */
    public Loading run(String stage, Job job, Consumer<Loading> growing) {
        if (!settings.options().operation().dynamic()) {
            return fill((int) settings.get(Setting.RUNS), stage, job, growing);
        }
        return blockedFromStart()
                ? erlangCurve(job).withNoThroughput(amongServable().map(rest -> rest.erlangCurve(job)), stage, growing)
                : erlangCurve(job).whole(stage, growing);
    }

    /** The same throughput as {@link #run} gives, with no more of the curve than it takes. */
    public Loading runBriefly(Job job) {
        if (settings.options().operation().dynamic()) {
            return blockedFromStart()
                    ? run("", job.quiet(), partial -> {})
                    : erlangCurve(job).brief();
        }
        int runs = (int) settings.get(Setting.RUNS);
        // A throughput of 0 needs no more than a run for each batch.
        return fill(blockedFromStart() ? Math.min(runs, Tally.BATCHES) : runs, "", job.quiet(), partial -> {});
    }

    /** The throughput of {@link #run} alone, which takes about half the requests where they never leave. */
    public Throughput throughput(Job job) {
        int runs = (int) settings.get(Setting.RUNS);
        // With unservable pairs the target's last crossing counts, and a few runs may outlast what the pilot foresaw.
        if (settings.options().operation().dynamic() || unservableShare() > 0 || runs < 2 * Tally.BATCHES) {
            return runBriefly(job).throughput();
        }
        Loading pilot = pilot(job);
        return new FillToTarget(table, spectra, requests, settings, pooling)
                .throughput(runs, requestsNeeded(pilot), pilot.atTarget().requests(), job)
                .orElseGet(() -> runBriefly(job).throughput());
    }

    private ErlangCurve erlangCurve(Job job) {
        return new ErlangCurve(
                table,
                new SteadyState(table, spectra, requests, settings),
                settings.options().operation(),
                pooling.target(),
                job);
    }

    private Loading fill(int runs, String stage, Job job, Consumer<Loading> growing) {
        for (int count = requestsNeeded(job); ; count += count / 4 + 1) {
            Loading loading = run(runs, count, stage, job, growing);
            if (pooling.lastBbp() == 1 || loading.lastBbp() > pooling.lastBbp()) {
                return loading;
            }
        }
    }

    /** From a few pilot runs. Where blocking starts past its end, the curve spans the load that fills the other pairs. */
    private int requestsNeeded(Job job) {
        if (pooling.lastBbp() == 1) {
            return amongServable().map(rest -> rest.requestsNeeded(job)).orElse(FIRST_PILOT_REQUESTS);
        }
        return requestsNeeded(pilot(job));
    }

    private static int requestsNeeded(Loading pilot) {
        int needed = pilot.curve().get(pilot.curve().size() - 1).requests();
        return needed + needed / 20 + 2 * (int) Math.sqrt(needed);
    }

    /** A few runs to the curve's end. */
    private Loading pilot(Job job) {
        for (int count = FIRST_PILOT_REQUESTS; ; count = Math.multiplyExact(count, 2)) {
            Loading pilot = run(PILOT_RUNS, count, "", job.quiet(), partial -> {});
            if (pilot.lastBbp() > pooling.lastBbp()) {
                return pilot;
            }
        }
    }

    /** This many runs of at least this many requests each. */
    Loading run(int runs, int count, String stage, Job job, Consumer<Loading> growing) {
        Tally total = new Tally(table, count);
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        job.inParallel(runs, () -> {
            Spectrum spectrum = spectra.get();
            Tally own = new Tally(table, count);
            long published = System.nanoTime();
            for (int run = next.getAndIncrement(); run < runs; run = next.getAndIncrement()) {
                load(run, spectrum, own, job);
                job.report(stage, done.incrementAndGet(), runs);
                if (System.nanoTime() - published > PUBLISH_EVERY_NANOS) {
                    synchronized (total) {
                        total.add(own);
                        growing.accept(pooling.pool(total, table));
                    }
                    own = new Tally(table, count);
                    published = System.nanoTime();
                }
            }
            synchronized (total) {
                total.add(own);
            }
        });
        return pooling.pool(total, table);
    }

    private void load(int run, Spectrum spectrum, Tally tally, Job job) {
        SplittableRandom random = Seeds.stream(settings, Seeds.Use.REQUESTS, run);
        int batch = run % Tally.BATCHES;
        spectrum.clear();
        tally.runs[batch]++;
        for (int point = 0; point < tally.points; point++) {
            job.checkCancelled();
            loadToNextPoint(random, spectrum, tally, batch, point);
        }
    }

    private void loadToNextPoint(SplittableRandom random, Spectrum spectrum, Tally tally, int batch, int point) {
        long[] levels = tally.levels[point];
        int[] fill = tally.fill[point];
        long offeredMbps = 0;
        long blockedMbps = 0;
        long gsnr = 0;
        for (int n = 0; n < tally.requestsPerPoint; n++) {
            long draw = random.nextLong();
            long mbps = requests.mbps(draw);
            int path = spectrum.place(requests.pair(draw), mbps);
            int lit = spectrum.litCount();
            offeredMbps += mbps;
            blockedMbps += path == Spectrum.BLOCKED ? mbps : 0;
            for (int k = 0; k < lit; k++) {
                int part = spectrum.litPart(k);
                levels[table.level[part][spectrum.litSlot(k)]]++;
                gsnr += table.gsnr[part][spectrum.litSlot(k)];
                for (int link : table.linksOf[part]) {
                    fill[link]++;
                }
                for (int site : table.sitesOf[part]) {
                    tally.siteCards[point][site]++;
                }
            }
        }
        tally.offeredMbps[batch][point] += offeredMbps;
        tally.blockedMbps[batch][point] += blockedMbps;
        tally.gsnr[point] += gsnr;
    }
}
