package org.spanwise.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Designer;
import org.spanwise.design.Horizon;
import org.spanwise.design.Service;
import org.spanwise.design.internal.reach.ReachCache;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.design.AcceptedDesign;
import org.spanwise.network.LinkPower;
import org.spanwise.network.Pair;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.study.internal.design.ChangeFindings;
import org.spanwise.study.internal.design.Changes;
import org.spanwise.study.internal.tuning.Gain;
import org.spanwise.work.Job;

/**
 * A scenario's demands, designed under each strategy.
 *
 * @param recommended the strategy of {@link #best}; null to rank the results as they are
 * @param gain of network power over the best other strategy, where that was tested
 * @param unmoved where accepted carriers may move, each strategy's design with none moved; else empty
 */
public record DesignStudy(
        Scenario scenario,
        Horizon horizon,
        List<Design> results,
        List<Warning> warnings,
        @Nullable Strategy recommended,
        @Nullable Gain gain,
        List<Design> unmoved) {
    private static final int NAMED = 4;

    /** With no accepted carrier that may move. */
    public DesignStudy(
            Scenario scenario,
            Horizon horizon,
            List<Design> results,
            List<Warning> warnings,
            @Nullable Strategy recommended,
            @Nullable Gain gain) {
        this(scenario, horizon, results, warnings, recommended, gain, List.of());
    }

    public DesignStudy(Scenario scenario, Horizon horizon, List<Design> results, List<Warning> warnings) {
        this(scenario, horizon, results, warnings, null);
    }

    /** With no gain tested. */
    public DesignStudy(
            Scenario scenario,
            Horizon horizon,
            List<Design> results,
            List<Warning> warnings,
            @Nullable Strategy recommended) {
        this(scenario, horizon, results, warnings, recommended, null);
    }

    static DesignStudy of(
            SpanOptimizer optimizer,
            ReachCache cache,
            Scenario scenario,
            List<Strategy> strategies,
            Job job,
            Consumer<DesignStudy> soFar) {
        Designer designer = new Designer(scenario, cache);
        List<Link> links =
                scenario.topology().links().stream().filter(Link::inService).toList();

        Function<List<Design>, DesignStudy> study = results -> new DesignStudy(
                scenario,
                designer.horizon(),
                results,
                Stream.concat(
                                warnings(scenario, designer.horizon(), results),
                                Warnings.ofLinks(
                                        scenario,
                                        results.stream()
                                                .flatMap(DesignStudy::litLinks)
                                                .toList())
                                        .stream())
                        .toList());
        AcceptedDesign accepted = scenario.brief().accepted();
        boolean locks = !scenario.brief().locked().isEmpty();
        List<Design> own = job.inPairs(
                strategies,
                (strategy, part) -> designer.design(strategy, optimizer.links(scenario, links, strategy, part), part),
                results -> {
                    // The strategy that the carriers were locked or accepted under may be one of those still to come.
                    if (!locks && !accepted.exists()) {
                        soFar.accept(study.apply(results));
                    }
                });
        List<Design> unmoved = accepted.mayMove() ? withNoneMoved(scenario, cache, own, job) : List.of();
        // A move that pays in its own year can cost more in a later one.
        DesignStudy whole = study.apply(IntStream.range(0, own.size())
                .mapToObj(n -> unmoved.isEmpty() || ChangeFindings.movingPays(unmoved.get(n), own.get(n))
                        ? own.get(n)
                        : unmoved.get(n))
                .toList());
        Gain gain = optimizer.network().gain(scenario, strategies, true, job);
        return new DesignStudy(
                scenario,
                whole.horizon,
                whole.results,
                Stream.concat(whole.warnings.stream(), optimizer.network().warnings(scenario, strategies, job).stream())
                        .toList(),
                accepted.exists() ? whole.acceptedStrategy(gain) : locks ? whole.bestWithoutLocks(gain, job) : null,
                gain,
                unmoved);
    }

    private static List<Design> withNoneMoved(Scenario scenario, ReachCache cache, List<Design> designs, Job job) {
        Designer designer = new Designer(
                scenario.withBrief(scenario.brief()
                        .withAccepted(scenario.brief().accepted().withMayMove(false))),
                cache);
        return job.inPairs(
                designs, (design, own) -> designer.design(design.strategy(), design.powers(), own), done -> {});
    }

    /** The accepted design's own, or where that is off or not known, one that keeps the most of its carriers. */
    private Strategy acceptedStrategy(@Nullable Gain tested) {
        Strategy accepted = scenario.brief().accepted().strategy();
        if (accepted != null && results.stream().anyMatch(design -> design.strategy() == accepted)) {
            return accepted;
        }
        TreeMap<Integer, List<Design>> byKept = results.stream()
                .collect(Collectors.groupingBy(
                        design -> Changes.of(scenario, design).kept(), TreeMap::new, Collectors.toList()));
        return Recommendation.among(scenario, byKept.lastEntry().getValue(), tested);
    }

    /** The design of the same strategy with no accepted carrier moved, where moves are allowed. */
    public Optional<Design> unmoved(Design design) {
        return unmoved.stream()
                .filter(each -> each.strategy() == design.strategy())
                .findFirst();
    }

    /**
     * Locks nudge each strategy's search, and that must not turn the advice. So the strategies are ranked by their designs
     * without the locks, among those under which the fewest locked carriers fail.
     */
    private Strategy bestWithoutLocks(@Nullable Gain tested, Job job) {
        long fewest =
                results.stream().mapToLong(Design::carriersUnderMargin).min().orElseThrow();
        List<Design> rivals = results.stream()
                .filter(design -> design.carriersUnderMargin() == fewest)
                .toList();
        if (rivals.size() == 1 || scenario.demands().stream().noneMatch(demand -> demand.gbps() > 0)) {
            return Recommendation.among(scenario, rivals, tested);
        }
        Designer unlocked = new Designer(scenario.withBrief(scenario.brief().withLocked(List.of())));
        return Recommendation.among(
                scenario,
                job.inPairs(rivals, (rival, own) -> unlocked.design(rival.strategy(), rival.powers(), own), done -> {}),
                tested);
    }

    private static Stream<LinkPower> litLinks(Design design) {
        Set<Integer> lit = design.lit().stream().map(Design.LitBand::linkId).collect(Collectors.toSet());
        return design.powers().stream()
                .filter(power -> lit.contains(power.link().id()));
    }

    private static Stream<Warning> warnings(Scenario scenario, Horizon horizon, List<Design> results) {
        Topology topology = scenario.topology();
        List<Warning> warnings = new ArrayList<>();
        BillWords.warnings(scenario).forEach(text -> warnings.add(new Warning(text, null)));
        long late = scenario.demands().stream()
                .filter(demand -> demand.terms().year() > horizon.lastYear())
                .count();
        if (late > 0) {
            warnings.add(new Warning(
                    "Left out for starting after " + horizon.label(horizon.lastYear()) + ": "
                            + Numbers.count(late, "demand") + ".",
                    null));
        }
        List<String> unknown = scenario.brief()
                .modes()
                .unknownTo(scenario.settings().equipment().catalog());
        if (!unknown.isEmpty()) {
            warnings.add(new Warning(
                    "The catalog lacks some of the allowed modes: " + String.join(", ", unknown) + ".", null));
        }
        int asked = scenario.brief().years();
        if (asked > 0 && horizon.count() > asked) {
            warnings.add(new Warning(
                    "Locked carriers keep their years, so the design covers " + horizon.count() + " years, not " + asked
                            + ". Unlock them to design fewer.",
                    null));
        }
        if (horizon.count() == 1 && horizon.growthPercent() > 0) {
            warnings.add(new Warning("Growth does nothing in a design of one year. Give a number of years.", null));
        }
        name(
                warnings,
                "Locked carriers stay, and are paid for, where no demand is left for them",
                results.get(0),
                topology,
                each -> each.service().demands().isEmpty());
        for (Design design : results) {
            name(
                    warnings,
                    "Under " + design.strategy().label() + ", locked carriers no longer close",
                    design,
                    topology,
                    each -> each.carriers().stream().anyMatch(carrier -> !carrier.closes()));
        }
        name(
                warnings,
                "Locked carriers break a latency limit, a forced route or a site's ban on regenerators",
                results.get(0),
                topology,
                each -> each.carriers().stream()
                        .anyMatch(carrier -> carrier.locked() && breaksRules(each.service(), carrier, topology)));
        return warnings.stream();
    }

    private static boolean breaksRules(Service service, Carrier carrier, Topology topology) {
        List<Integer> nodes = carrier.lock().route().nodes();
        Double limit = service.maxLatencyMs();
        return (limit != null && carrier.latencyMs() > limit + 1e-6)
                || !Collections.disjoint(nodes, service.around())
                || (carrier.role() == Carrier.Role.WORKING && !nodes.containsAll(service.through()))
                || carrier.regenerators().stream()
                        .anyMatch(node -> !topology.node(node).regenerators());
    }

    private static void name(
            List<Warning> warnings,
            String what,
            Design design,
            Topology topology,
            Predicate<DesignedService> affected) {
        List<Pair> pairs = design.services().stream()
                .filter(affected)
                .map(each -> new Pair(each.service().from(), each.service().to()))
                .toList();
        if (!pairs.isEmpty()) {
            warnings.add(new Warning(what + ": " + Pair.list(pairs, topology, NAMED) + ".", null));
        }
    }

    /** By link in use, the fullest first: the share of its lit bands that carriers and existing channels take. */
    public Map<Integer, Double> fillPercent(Design design) {
        ChannelPlan plan = scenario.settings().channels();

        Map<Integer, Double> fill = new TreeMap<>();
        design.segments()
                .forEach(segment -> segment.route()
                        .links()
                        .forEach(link -> fill.merge(link, segment.mode().slotGhz(), Double::sum)));
        scenario.brief()
                .existing()
                .forEach(channel -> channel.route()
                        .linksIn(scenario.topology())
                        .forEach(link -> fill.merge(link.id(), channel.widthGhz(), Double::sum)));
        // A link that only detours use is empty until a cut, but must be lit all the same.
        design.lit().stream().filter(band -> band.year() > 0).forEach(band -> fill.putIfAbsent(band.linkId(), 0.0));
        Map<Integer, Set<String>> lit = design.lit().stream()
                .collect(Collectors.groupingBy(
                        Design.LitBand::linkId, Collectors.mapping(Design.LitBand::band, Collectors.toSet())));
        fill.replaceAll((link, takenGhz) -> {
            int slots = plan.blocks().stream()
                    .filter(band -> lit.getOrDefault(link, Set.of()).contains(band.band()))
                    .mapToInt(ChannelPlan.Block::size)
                    .sum();
            // A link may hold only existing channels, in bands that are off.
            return Math.min(100, 100 * takenGhz / ((slots == 0 ? plan.size() : slots) * plan.slotGhz()));
        });
        Map<Integer, Double> sorted = new LinkedHashMap<>();
        fill.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .forEach(link -> sorted.put(link.getKey(), link.getValue()));
        return sorted;
    }

    /** That of the recommended strategy, which no other beats beyond the search's noise. Locking its carriers does not change which it is. */
    public Design best() {
        Strategy strategy = recommended != null ? recommended : Recommendation.among(scenario, results, gain);
        return results.stream()
                .filter(design -> design.strategy() == strategy)
                .findFirst()
                .orElseThrow();
    }
}
