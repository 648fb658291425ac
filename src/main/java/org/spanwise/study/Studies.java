package org.spanwise.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Design;
import org.spanwise.design.internal.reach.ReachCache;
import org.spanwise.model.Assumptions;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.model.internal.bill.SparePairs;
import org.spanwise.network.Lightpath;
import org.spanwise.network.LinkPower;
import org.spanwise.network.Pair;
import org.spanwise.network.PathQuality;
import org.spanwise.network.Route;
import org.spanwise.network.SpanSite;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.study.internal.live.LiveNetwork;
import org.spanwise.study.internal.tuning.Gain;
import org.spanwise.study.internal.tuning.Rules;
import org.spanwise.study.internal.tuning.Tuning;
import org.spanwise.traffic.DemandPlacer;
import org.spanwise.traffic.TrafficWeights;
import org.spanwise.work.Job;
import org.spanwise.work.Memo;

/**
 * Runs studies, reusing every span and route that did not change. Safe across threads. Each method throws an
 * {@link InputException} for what the planner can correct, and a {@link CancellationException} when its job is cancelled.
 */
public final class Studies {
    private final SpanOptimizer optimizer;
    private final Lightpaths lightpaths;
    /** The overview, the amplifiers and the levels all ask for the same: a scenario's own, and the one in the field. */
    private final Memo<PowerInputs, PowerStudy> powers;

    private final ReachCache reach;

    /** Likewise the overview shares these with the pages that show them in full. */
    private final Memo<TrafficInputs, BlockingStudy> simulations;

    private final Memo<PowerInputs, DesignStudy> designs;

    private volatile @Nullable DesignStudy lastDesigned;

    private record PowerInputs(Scenario scenario, List<Strategy> strategies, Rules rules) {}

    private record TrafficInputs(Scenario scenario, Variants variants) {}

    public Studies() {
        optimizer = new SpanOptimizer();
        lightpaths = new Lightpaths(optimizer);
        powers = new Memo<>(2, study -> 1);
        simulations = new Memo<>(2, study -> 1);
        designs = new Memo<>(2, study -> 1);
        reach = new ReachCache();
    }

    private Studies(Studies shared, Lightpaths lightpaths) {
        this.lightpaths = lightpaths;
        optimizer = lightpaths.optimizer();
        powers = shared.powers;
        simulations = shared.simulations;
        designs = shared.designs;
        reach = shared.reach;
    }

    /** The same studies and caches, with network power set for these rules where a study takes none of its own. */
    public Studies under(Rules rules) {
        return rules.equals(optimizer.network().rules())
                ? this
                : new Studies(this, lightpaths.under(new Variant(Strategy.NETWORK, rules.modulation(), rules.path())));
    }

    private PowerInputs inputs(Scenario scenario, List<Strategy> strategies) {
        return new PowerInputs(
                scenario,
                List.copyOf(strategies),
                strategies.contains(Strategy.NETWORK) ? optimizer.network().rules() : Rules.USUAL);
    }

    /** Network power for the scenario. */
    public Tuning tuning(Scenario scenario, Job job) {
        return optimizer.network().of(scenario, job);
    }

    /** What it gains over another strategy; empty where there is no traffic. */
    public Optional<Gain> gain(Scenario scenario, Strategy rival, Job job) {
        return optimizer.network().tuner().gain(scenario, optimizer.network().rules(), rival, job);
    }

    /** One span: a link's ({@link SpanSite#along}) or a free one ({@link SpanSite#free}). Network power is left out, with a warning. */
    public SpanStudy span(SpanSite site, List<Strategy> strategies, Job job) {
        return new SpanStudies(optimizer).span(site, strategies, job);
    }

    /** The same, with network power too where the span is of a link that the tuning has. */
    public SpanStudy span(SpanSite site, List<Strategy> strategies, Supplier<Tuning> tuning, Job job) {
        return new SpanStudies(optimizer).span(site, strategies, tuning, job);
    }

    /** Power along the fiber and capacity against power, for each of the study's strategies. */
    public List<SpanDetails> details(SpanStudy study, Job job) {
        return new SpanStudies(optimizer).details(study, job);
    }

    /** For each of the study's results that has pumps. */
    public List<PumpedSpan> pumped(SpanStudy study, Job job) {
        return new SpanStudies(optimizer).pumped(study, job);
    }

    /** The span with each of {@link BandSets#growing} lit, such as C, L+C and L+C+S. */
    public List<SpanStudy> bandSets(SpanSite site, List<Strategy> strategies, Job job) {
        return job.inTurn(
                "Comparing bands",
                BandSets.growing(site.settings()),
                settings -> span(site.withSettings(settings), strategies, job.quiet()));
    }

    /** The same fiber and amplifiers at each of these span lengths. */
    public List<SpanStudy> lengths(SpanSite site, List<Double> lengthsKm, List<Strategy> strategies, Job job) {
        return job.inTurn("Optimizing lengths", lengthsKm, km -> span(site.withLengthKm(km), strategies, job.quiet()));
    }

    /** Launch power and amplifier settings for every link. */
    public PowerStudy power(Scenario scenario, List<Strategy> strategies, Job job) {
        return powers.get(
                inputs(scenario, strategies), job::checkCancelled, () -> computePower(scenario, strategies, job));
    }

    private PowerStudy computePower(Scenario scenario, List<Strategy> strategies, Job job) {
        List<NetworkPower> results = new ArrayList<>();
        for (Strategy strategy : strategies) {
            results.add(power(scenario, scenario.topology().links(), strategy, job));
        }
        return new PowerStudy(
                scenario,
                List.copyOf(results),
                Stream.concat(
                                Warnings.ofLinks(
                                        scenario,
                                        results.stream()
                                                .flatMap(result -> result.links().stream())
                                                .toList())
                                        .stream(),
                                optimizer.network().warnings(scenario, strategies, job).stream())
                        .toList());
    }

    NetworkPower power(Scenario scenario, List<Link> chosen, Strategy strategy, Job job) {
        List<LinkPower> links = optimizer.links(scenario, chosen, strategy, job);
        List<Double> worstDb = job.quiet().map("", links, link -> worstGsnrDb(scenario, link));
        return new NetworkPower(
                strategy,
                links,
                worstDb.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Of a lightpath over this link alone. */
    static double worstGsnrDb(Scenario scenario, LinkPower power) {
        Route route = Route.of(power.link());
        return new Lightpath(1, route, new PathQuality(scenario.settings(), List.of(power)).gsnrDb(route)).minGsnrDb();
    }

    /** The same, with what optimizing would gain where the strategies include the network as built. */
    public PowerStudy retuned(PowerStudy study, Job job) {
        return study.withRetuning(new Retuner(optimizer, study, job).best());
    }

    /** The existing channels' readings against the model under a strategy, and the calibration that they give. */
    public LiveNetwork live(Scenario scenario, Strategy strategy, Job job) {
        return optimizer.live(scenario, strategy, job);
    }

    /** One link under each strategy. */
    public List<LinkPower> link(Scenario scenario, Link link, List<Strategy> strategies, Job job) {
        return job.map("Optimizing the link", strategies, strategy -> optimizer.link(scenario, link, strategy, job));
    }

    /** The candidate paths of every pair of core nodes. */
    public LightpathStudy lightpaths(Scenario scenario, List<Strategy> strategies, Job job) {
        return lightpaths.study(scenario, Lightpaths.corePairs(scenario), strategies, job);
    }

    /** The candidate paths between any two nodes. */
    public LightpathStudy lightpaths(Scenario scenario, Pair pair, List<Strategy> strategies, Job job) {
        if (pair.from() == pair.to()) {
            throw new InputException("A lightpath needs two different nodes.");
        }
        return lightpaths.study(scenario, List.of(pair), strategies, job);
    }

    /**
     * The same study under the field assumptions, to set beside one made under the optimistic published ones. It keeps the amplifiers. Empty for any other study, for a network as built, and where the field assumptions contradict the network, as connectors may a measured loss.
     */
    public Optional<LightpathStudy> underField(LightpathStudy study, Job job) {
        List<Strategy> strategies =
                study.results().stream().map(NetworkQuality::strategy).toList();
        return underField(study.scenario(), field -> lightpaths.study(field, study.pairs(), strategies, job));
    }

    static <T> Optional<T> underField(Scenario scenario, Function<Scenario, T> study) {
        // Powers as built were set for the network's own losses.
        if (Assumptions.nearest(scenario.settings()) != Assumptions.PUBLISHED || scenario.hasAsBuilt()) {
            return Optional.empty();
        }
        try {
            return Optional.of(study.apply(FieldChecked.inField(scenario)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /**
     * The simulations, the power of every link and the design of any demands, each also under the field assumptions where
     * {@link #underField} would be. {@code soFar} gets it as it grows: under the scenario's own assumptions, then with the
     * field ones, then with the levers and the retuning, and last on real lines. The lever of modulation is left out.
     */
    public Overview overview(Scenario scenario, Variants variants, Job job, Consumer<Overview> soFar) {
        return new Overviews(this, optimizer, lightpaths).of(scenario, variants, job, soFar);
    }

    /** That of the {@link #overview}, with none of its other work. */
    public Recommendation recommendation(Scenario scenario, Variants variants, Job job) {
        return Recommendation.of(new Overviews(this, optimizer, lightpaths).underOneSet(scenario, variants, job));
    }

    BlockingStudy loaded(Scenario scenario, Variants variants, Job job, Consumer<BlockingStudy> growing) {
        return simulations.get(
                new TrafficInputs(scenario, variants),
                job::checkCancelled,
                () -> Blocking.study(lightpaths, scenario, scenario, variants, job, growing));
    }

    /** The warnings that concern one route alone. */
    public List<Warning> warnings(Scenario scenario, Route route, List<Strategy> strategies, Job job) {
        List<Link> links = route.links().stream().map(scenario.topology()::link).toList();
        return Warnings.ofLinks(
                scenario,
                strategies.stream()
                        .flatMap(strategy -> optimizer.links(scenario, links, strategy, job.quiet()).stream())
                        .toList());
    }

    /** Loads the network under every variant, and tries each {@link Lever}. {@code growing} gets the results so far a few times a second, on any thread. */
    public BlockingStudy blocking(Scenario scenario, Variants variants, Job job, Consumer<BlockingStudy> growing) {
        return withAllLevers(loaded(scenario, variants, job, growing), job);
    }

    /** Those that it has already are not tried again. */
    public BlockingStudy withAllLevers(BlockingStudy study, Job job) {
        return study.withLevers(new Levers(lightpaths, study, job).all());
    }

    BlockingStudy withAdvice(BlockingStudy study, Job job) {
        return study.withLevers(new Levers(lightpaths, study, job).forAdvice());
    }

    public BlockingStudy blocking(Scenario scenario, Variants variants, Job job) {
        return blocking(scenario, variants, job, partial -> {});
    }

    /** Each scenario under every variant, with the first one's traffic where {@link Comparison#sameTraffic} holds. */
    public Comparison compare(List<Scenario> scenarios, Variants variants, Job job) {
        return new Comparison(
                scenarios,
                job.inTurn("Comparing scenarios", scenarios, given -> {
                    Scenario first = scenarios.get(0);
                    Scenario scenario = Renumbering.like(first, given);
                    return outcomes(
                            scenario,
                            TrafficWeights.alike(first, scenario) ? first : scenario,
                            variants,
                            "Scenario " + scenario.name(),
                            job);
                }),
                Differences.among(scenarios));
    }

    public Sweep sweep(Scenario scenario, SweptSetting setting, List<Double> values, Variants variants, Job job) {
        return new Sweep(
                setting,
                job.inTurn(
                        "Sweeping",
                        values,
                        value -> new Sweep.Point(
                                value,
                                outcomes(
                                        scenario.withSettings(setting.apply(scenario.settings(), value)),
                                        scenario,
                                        setting.complete(variants),
                                        setting.label() + " "
                                                + setting.quantity().format(value),
                                        job.quiet()))));
    }

    private List<Outcome> outcomes(Scenario scenario, Scenario asking, Variants variants, String place, Job job) {
        try {
            return DesignTotals.addTo(
                    Outcome.of(
                            Blocking.study(lightpaths, scenario, asking, variants, job, partial -> {}),
                            strategy -> power(scenario, List.of(strategy), job)
                                    .results()
                                    .get(0)),
                    this,
                    job.quiet());
        } catch (InputException e) {
            throw e.at(place);
        }
    }

    public CutStudy cuts(Scenario scenario, Variant variant, Job job) {
        Lightpaths held = lightpaths.holding(scenario, variant);
        return Cuts.study(held, Baseline.of(held, scenario, variant, job), job);
    }

    /** Places the scenario's demand list. */
    public DemandStudy place(Scenario scenario, Variant variant, Job job) {
        if (scenario.demands().isEmpty()) {
            throw new InputException("The demand list is empty. A demand is two nodes and a rate in Gb/s.");
        }
        List<Pair> pairs = scenario.demands().stream().map(Pair::of).distinct().toList();
        LightpathStudy paths =
                lightpaths.under(variant).study(variant.applyTo(scenario), pairs, List.of(variant.strategy()), job);
        return new DemandStudy(
                scenario,
                variant,
                DemandPlacer.place(
                        scenario,
                        paths.results().get(0).asRun(scenario, variant.modulationRule(), job),
                        variant.modulationRule(),
                        variant.pathRule()),
                Stream.concat(paths.warnings().stream(), Warnings.ofDemands(scenario).stream())
                        .toList());
    }

    /** Designs the scenario's demands. {@code soFar} gets the strategies that are done while others are still to come. */
    public DesignStudy design(Scenario scenario, List<Strategy> strategies, Job job, Consumer<DesignStudy> soFar) {
        DesignStudy study = designs.get(
                inputs(scenario, strategies),
                job::checkCancelled,
                () -> DesignStudy.of(optimizer, reach, SparePairs.opened(scenario), strategies, job, soFar));
        lastDesigned = study;
        return study;
    }

    /** The design under one strategy: from the last study if that has it among others, and else made now. */
    public Design designUnder(Scenario scenario, Strategy strategy, Job job) {
        return Stream.ofNullable(lastDesigned)
                .filter(study -> study.scenario().equals(SparePairs.opened(scenario)))
                .flatMap(study -> study.results().stream())
                .filter(design -> design.strategy() == strategy)
                .findFirst()
                .orElseGet(
                        () -> design(scenario, List.of(strategy), job).results().get(0));
    }

    public DesignStudy design(Scenario scenario, List<Strategy> strategies, Job job) {
        return design(scenario, strategies, job, partial -> {});
    }

    /** Where one more amplifier site helps most; the best {@code simulated} by GSNR are also simulated. */
    public AdviceStudy advise(Scenario scenario, Variant variant, int simulated, Job job) {
        Lightpaths held = lightpaths.holding(scenario, variant);
        return new Adviser(held.optimizer(), Baseline.of(held, scenario, variant, job)).study(simulated, job);
    }
}
