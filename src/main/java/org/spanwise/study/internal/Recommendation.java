package org.spanwise.study.internal;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Design;
import org.spanwise.model.Scenario;
import org.spanwise.model.Strategy;
import org.spanwise.study.BlockingResult;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.FieldChecked;
import org.spanwise.study.Overview;
import org.spanwise.study.internal.tuning.Gain;
import org.spanwise.traffic.Throughput;

/**
 * Which strategy to use. This is the one place that decides it, for the window, the map, the report and the command line.
 * With demands it goes by their design, and with none by the throughput. Of the strategies that no other beats beyond
 * the noise, the simplest stands. Network power stands only where its gain also survives each stress.
 *
 * @param rival the best of the others; null if there is no other
 * @param clear whether it beats that rival beyond the noise
 */
public record Recommendation(
        Strategy strategy, Basis basis, @Nullable Strategy rival, boolean clear) {
    /** Two searches on nearly the same input end about this far apart in cost. */
    public static final double SEARCH_SPREAD = 0.02;

    /** Leaving the network as it is takes no work, so that comes first. */
    private static final List<Strategy> SIMPLEST_FIRST =
            List.of(Strategy.AS_BUILT, Strategy.FLP, Strategy.FRP, Strategy.SHAPED, Strategy.FIXED, Strategy.NETWORK);

    private static final Comparator<Design> BEST_DESIGN_FIRST = Comparator.<Design>comparingLong(
                    design -> -Math.round(design.placedGbps()))
            .thenComparingLong(Design::underserved)
            .thenComparingDouble(Design::cost);

    /** What it goes by. */
    public enum Basis {
        THROUGHPUT,
        DESIGN
    }

    /** Under the scenario's own assumptions. */
    public static Recommendation of(Overview overview) {
        FieldChecked<DesignStudy> design = overview.design();
        return design == null ? of(overview.blocking().own()) : of(design.own());
    }

    /** What the field assumptions would recommend, where they were tried beside the scenario's own. */
    public static Optional<Recommendation> inField(Overview overview) {
        FieldChecked<DesignStudy> design = overview.design();
        return design == null
                ? Optional.ofNullable(overview.blocking().field()).map(Recommendation::of)
                : Optional.ofNullable(design.field()).map(Recommendation::of);
    }

    /** What real lines with automatic equalizers would recommend, where they were simulated with the recommended strategy among others. */
    public static Optional<Recommendation> onRealLines(Overview overview) {
        Recommendation own = of(overview);
        return Optional.ofNullable(overview.realLines())
                .map(RealLineCheck::loaded)
                .filter(loaded -> own.basis == Basis.THROUGHPUT && !own.strategy.slow())
                .map(Recommendation::of);
    }

    public static Recommendation of(BlockingStudy study) {
        return among(
                study.scenario(),
                byStrategy(study),
                result -> result.variant().strategy(),
                Recommendation::carriesMore,
                gain(study).orElse(null),
                Basis.THROUGHPUT);
    }

    /** That of network power, where it was tested. */
    public static Optional<Gain> gain(BlockingStudy study) {
        return study.results().stream()
                .flatMap(result -> Stream.ofNullable(result.gain()))
                .findFirst();
    }

    public static Recommendation of(DesignStudy study) {
        Design chosen = study.best();
        Optional<Design> rival = study.results().stream()
                .filter(design -> design.strategy() != chosen.strategy())
                .min(BEST_DESIGN_FIRST);
        return new Recommendation(
                chosen.strategy(),
                Basis.DESIGN,
                rival.map(Design::strategy).orElse(null),
                rival.filter(other -> designsBetter(chosen, other)).isPresent());
    }

    /** The strategy of the design to go by. */
    public static Strategy among(Scenario scenario, List<Design> designs) {
        return among(scenario, designs, null);
    }

    /** The same, with what network power gains. */
    public static Strategy among(Scenario scenario, List<Design> designs, @Nullable Gain gain) {
        return among(
                        scenario,
                        designs.stream().sorted(BEST_DESIGN_FIRST).toList(),
                        Design::strategy,
                        Recommendation::designsBetter,
                        gain,
                        Basis.DESIGN)
                .strategy;
    }

    /** A result for each strategy, under the first rules that were run; the best first. */
    public static List<BlockingResult> byStrategy(BlockingStudy study) {
        Set<Strategy> seen = EnumSet.noneOf(Strategy.class);
        return study.results().stream()
                .filter(result -> seen.add(result.variant().strategy()))
                .sorted(BlockingResult.BEST_FIRST)
                .toList();
    }

    private static <T> Recommendation among(
            Scenario scenario,
            List<T> bestFirst,
            Function<T, Strategy> strategy,
            BiPredicate<T, T> beats,
            @Nullable Gain gain,
            Basis basis) {
        // With nothing as built, that strategy is only FLP under another name.
        List<T> choices = bestFirst.stream()
                .filter(each ->
                        strategy.apply(each) != Strategy.AS_BUILT || scenario.hasAsBuilt() || bestFirst.size() == 1)
                .toList();
        List<T> sound = choices.stream()
                .filter(each -> strategy.apply(each) != Strategy.NETWORK
                        || (gain != null && gain.survives())
                        || choices.size() == 1)
                .toList();
        T chosen = sound.stream()
                .filter(each -> !beats.test(sound.get(0), each))
                .min(Comparator.comparingInt(each -> SIMPLEST_FIRST.indexOf(strategy.apply(each))))
                .orElseThrow();
        Optional<T> rival = choices.stream()
                .filter(each -> strategy.apply(each) != strategy.apply(chosen))
                .findFirst();
        return new Recommendation(
                strategy.apply(chosen),
                basis,
                rival.map(strategy).orElse(null),
                rival.filter(each -> beats.test(chosen, each)).isPresent());
    }

    private static boolean carriesMore(BlockingResult one, BlockingResult other) {
        if (other.throughput().tbps() > 0) {
            return leads(one.throughput(), other.throughput());
        }
        if (one.throughput().tbps() > 0 || one.unservableShare() != other.unservableShare()) {
            return BlockingResult.BEST_FIRST.compare(one, other) < 0;
        }
        Throughput rest = one.amongServable();
        Throughput otherRest = other.amongServable();
        return rest != null && otherRest != null && leads(rest, otherRest);
    }

    private static boolean leads(Throughput one, Throughput other) {
        Throughput lead = one.minus(other);
        return lead.tbps() > 0 && lead.beyondNoise();
    }

    private static boolean designsBetter(Design one, Design other) {
        double moreGbps = one.placedGbps() - other.placedGbps();
        if (Math.abs(moreGbps) < 0.5 && one.underserved() != other.underserved()) {
            return one.underserved() < other.underserved();
        }
        return Math.abs(moreGbps) >= 0.5 ? moreGbps > 0 : one.weighedCost() < (1 - SEARCH_SPREAD) * other.weighedCost();
    }
}
