package org.spanwise.study.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Strategy;
import org.spanwise.model.Topology;
import org.spanwise.network.Connection;
import org.spanwise.network.Lightpath;
import org.spanwise.network.LinkPower;
import org.spanwise.network.NoiseBudget;
import org.spanwise.network.Pair;
import org.spanwise.study.BlockingResult;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.NetworkQuality;
import org.spanwise.study.Overview;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.Warning;
import org.spanwise.study.internal.RealLineFindings;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.study.internal.Verdict;
import org.spanwise.study.internal.Words;

/** Which strategy to use, why, and what limits the network. All three go by the scenario's own assumptions. */
public final class OverviewFindings {
    private static final int NAMED_PAIRS = 5;
    private static final double MUCH_UNUSABLE = 0.1;
    /** Enough pairs for a share in whole percent. */
    private static final int SAMPLED_PAIRS = 100;

    private final Overview overview;
    private final BlockingStudy study;
    private final Settings settings;
    private final BlockingResult best;
    private final LeverFindings levers;

    public OverviewFindings(Overview overview) {
        this.overview = overview;
        study = overview.blocking().own().choices();
        settings = study.scenario().settings();
        best = study.best();
        levers = new LeverFindings(study);
    }

    /** What is being computed, to say until there is an overview. */
    public static String underWay(Scenario scenario, List<Strategy> strategies) {
        return "Simulating " + Phrases.list(strategies, Terms::spelledOut) + ": setting the power of "
                + Numbers.count(scenario.spanCount(), "span")
                + ", then loading the network with traffic until it blocks…";
    }

    /** Which strategy to use. */
    public Finding choice() {
        OverviewVerdict verdict = new OverviewVerdict(overview);
        List<String> details = new ArrayList<>(verdict.details());
        if (pumpUnits() > 0) {
            details.add("That is with " + Numbers.count(pumpUnits(), "Raman pump unit") + ".");
        }
        Optional<Warning> tooMuchGain = PumpFindings.tooMuchGain(study.warnings());
        tooMuchGain.ifPresent(warning -> details.add(warning.message() + " Less pump power avoids that."));
        untried().ifPresent(details::add);
        // After a clause on the field assumptions, these figures would read as those of the field.
        boolean byThroughput = overview.design() == null
                && verdict.reversal().isEmpty()
                && Recommendation.onRealLines(overview)
                        .filter(real ->
                                real.strategy() != Recommendation.of(overview).strategy())
                        .isEmpty();
        return new Verdict(verdict.sentence())
                .then(verdict.reversal())
                .then(verdict.shortfall())
                .then(verdict.doubt())
                .then(tooMuchGain.map(warning -> PumpFindings.OPTIMISTIC))
                .then(RealLineFindings.caution(overview))
                .then(Optional.of("Your demands could not be designed.")
                        .filter(text -> !overview.whyNoDesign().isEmpty()))
                .then(verdict.asBuilt())
                .then(OperationFindings.dearLead(study).filter(text -> byThroughput))
                .then(levers.beyondPower().filter(text -> byThroughput))
                .because(details);
    }

    private long pumpUnits() {
        return overview.power()
                .own()
                .result(best.variant().strategy())
                .orElseThrow()
                .pumpUnits();
    }

    private Optional<String> untried() {
        boolean shaped = study.lightpaths().result(Strategy.SHAPED).isPresent();
        boolean pumps = pumpUnits() > 0 || settings.options().pumps().on();
        if (best.variant().strategy() == Strategy.AS_BUILT || (shaped && pumps)) {
            return Optional.empty();
        }
        return Optional.of((shaped ? "Raman pumps are" : pumps ? "Shaped power is" : "Shaped power and Raman pumps are")
                + " not in these figures, and may carry more.");
    }

    /** The simulation's warnings, but for those that {@link #choice} and {@link #equalizers} state. */
    public List<Warning> unstatedWarnings() {
        return overview.blocking().own().warnings().stream()
                .filter(warning -> warning.kind() == Warning.Kind.OTHER)
                .toList();
    }

    /** Which strategies ask for more tilt than the amplifiers give; empty if none does. */
    public Optional<Finding> equalizers() {
        return EquipmentFindings.tilts(overview.power().own()).map(sentence -> new Finding(sentence, List.of()));
    }

    /** Why the best strategy beats the next, and why a single span may say otherwise; empty where none beats another. */
    public Optional<Finding> reason() {
        return study.ranked().stream()
                .filter(other -> other.variant().strategy() != best.variant().strategy())
                .findFirst()
                .filter(other -> best.throughput().minus(other.throughput()).beyondNoise()
                        || other.unservableShare() > best.unservableShare())
                .map(this::reason);
    }

    private Finding reason(BlockingResult other) {
        NetworkQuality winner = quality(best);
        NetworkQuality loser = quality(other);
        String first = winner.strategy().label();
        String second = loser.strategy().label();
        double firstGbps = winner.meanRateGbps(settings, best.variant().modulationRule());
        double secondGbps = loser.meanRateGbps(settings, other.variant().modulationRule());
        String rates = Numbers.fixed(firstGbps, 0) + " Gb/s under " + first + " and " + Numbers.fixed(secondGbps, 0)
                + " under " + second;
        String headline;
        if (other.throughput().tbps() == 0 && other.unservableShare() > best.unservableShare()) {
            headline = second + " leaves " + Words.unserved(other) + " with no usable channel, " + first + " "
                    + (best.unservable().isEmpty() ? "none" : Words.unserved(best)) + ".";
        } else if (firstGbps <= secondGbps
                && best.atTarget().regeneratorCards() > other.atTarget().regeneratorCards()) {
            headline = "With no regenerator a channel would carry on average " + rates + "; but more of " + first
                    + "'s traffic is regenerated, with "
                    + Numbers.fixed(best.atTarget().regeneratorCards() / 2, 0) + " regenerators against "
                    + Numbers.fixed(other.atTarget().regeneratorCards() / 2, 0) + ".";
        } else {
            headline = "End to end, a channel carries on average " + rates
                    + (firstGbps > secondGbps
                            ? "."
                            : "; " + first
                                    + " leads all the same, as the channels and paths that fill first count most.");
        }
        List<String> details = new ArrayList<>();
        List<ChannelPlan.Block> bands = settings.channels().blocks();
        ToDoubleFunction<ChannelPlan.Block> behindDb = band -> loser.meanGsnrDb(band) - winner.meanGsnrDb(band);
        details.add("Against " + first + ", " + second + "'s lightpaths have "
                + Phrases.list(bands, band -> Numbers.signed(behindDb.applyAsDouble(band), 1) + " dB in " + band.band())
                + ".");
        spans(winner.strategy(), loser.strategy()).ifPresent(details::add);
        ChannelPlan.Block weakest =
                bands.stream().min(Comparator.comparingDouble(behindDb)).orElseThrow();
        long boosters = boosterPercent(loser, weakest);
        if (behindDb.applyAsDouble(weakest) < 0 && boosters > boosterPercent(winner, weakest)) {
            details.add(second + " launches " + weakest.band() + " weakly, so the boosters at the nodes make "
                    + boosters + "% of that band's noise, against " + boosterPercent(winner, weakest) + "% under "
                    + first + ".");
        }
        return new Finding(headline, details);
    }

    private Optional<String> spans(Strategy winner, Strategy loser) {
        PowerStudy power = overview.power().own();
        List<LinkPower> won = power.result(winner).orElseThrow().links();
        List<LinkPower> lost = power.result(loser).orElseThrow().links();
        long ahead = IntStream.range(0, won.size())
                .filter(n -> lost.get(n).capacityTbps() > won.get(n).capacityTbps())
                .count();
        return ahead == 0
                ? Optional.empty()
                : Optional.of(
                        loser.label() + " does give a single span more capacity on " + ahead + " of "
                                + Numbers.count(won.size(), "link")
                                + ", but that is Shannon's limit for the span alone: it leaves out the nodes, and the steps between modulation levels.");
    }

    private long boosterPercent(NetworkQuality result, ChannelPlan.Block band) {
        List<Lightpath> shortest =
                result.paths().filter(path -> path.rank() == 1).toList();
        return Math.round(100
                * IntStream.iterate(0, n -> n < shortest.size(), n -> n + shortest.size() / SAMPLED_PAIRS + 1)
                        .mapToObj(n -> result.quality().budget(shortest.get(n).route(), band.first() + band.size() / 2))
                        .mapToDouble(budget -> budget.hops().stream()
                                        .mapToDouble(NoiseBudget.Hop::boosterRatio)
                                        .sum()
                                / budget.totalRatio())
                        .average()
                        .orElse(0));
    }

    private NetworkQuality quality(BlockingResult result) {
        return study.quality(result);
    }

    /** What keeps the network from carrying more, under the best strategy. */
    public Finding limit() {
        Topology topology = study.scenario().topology();
        List<String> details = new ArrayList<>();
        if (best.throughput().tbps() == 0) {
            return new Finding(String.join(" ", unserved(topology)), remedies());
        }
        Link fullest = study.fullestFirst().get(0);
        double captive = study.captiveShare(best, fullest);
        if (captive > 0) {
            details.add(Words.percent(captive)
                    + " of the traffic has no candidate path that avoids it. A parallel cable there adds spectrum.");
        }
        details.addAll(unserved(topology));
        double unusable = quality(best).levelShares(settings, best.variant().modulationRule())[0];
        if (unusable > 0 && !study.scenario().operation().regenerate()) {
            details.add("Noise leaves " + Words.percent(unusable) + " of all paths' channels unusable"
                    + (unusable < MUCH_UNUSABLE ? "." : ", so long paths block before any link is full."));
        }
        details.addAll(remedies());
        return new Finding(
                topology.label(fullest) + " fills first: " + Words.percent(study.fill(best, fullest))
                        + " of its channels are taken when blocking reaches the target, against "
                        + Words.percent(meanFill()) + " on the average link.",
                details);
    }

    /** What diverse routes and regenerators would do, or are doing. */
    private List<String> remedies() {
        return Stream.of(
                        levers.diverse().stream(),
                        levers.regenerators().stream(),
                        OperationFindings.regenerators(study).stream(),
                        OperationFindings.beyondReach(study, best).stream())
                .flatMap(sentences -> sentences)
                .toList();
    }

    private double meanFill() {
        return study.scenario().topology().links().stream()
                .filter(Link::inService)
                .mapToDouble(link -> study.fill(best, link))
                .average()
                .orElse(0);
    }

    private List<String> unserved(Topology topology) {
        Set<Pair> routed = quality(best).connections().stream()
                .filter(connection -> !connection.paths().isEmpty())
                .map(Connection::pair)
                .collect(Collectors.toSet());
        Map<Boolean, List<Pair>> byCause = best.unservable().stream()
                .collect(Collectors.groupingBy(routed::contains, TreeMap::new, Collectors.toList()));
        List<String> sentences = new ArrayList<>();
        byCause.forEach((hasRoute, pairs) -> sentences.add(
                hasRoute
                        ? "Noise leaves no usable channel for " + Pair.list(pairs, topology, NAMED_PAIRS) + "."
                        : "No route joins " + Pair.list(pairs, topology, NAMED_PAIRS) + "."));
        if (sentences.isEmpty() && best.throughput().tbps() == 0) {
            sentences.add("Even the first requests find too few usable channels.");
        }
        return sentences;
    }
}
