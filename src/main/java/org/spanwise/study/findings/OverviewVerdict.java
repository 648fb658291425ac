package org.spanwise.study.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spanwise.design.Design;
import org.spanwise.model.Strategy;
import org.spanwise.study.BlockingResult;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.FieldChecked;
import org.spanwise.study.Overview;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.study.internal.Words;
import org.spanwise.study.internal.design.FailureFindings;
import org.spanwise.study.internal.design.Odds;
import org.spanwise.study.internal.tuning.Gain;
import org.spanwise.study.internal.tuning.GainWords;
import org.spanwise.study.internal.tuning.Stress;

/** The {@link Recommendation} in words, with the number that decides it. */
final class OverviewVerdict {
    private final Overview overview;
    private final Recommendation own;

    OverviewVerdict(Overview overview) {
        this.overview = overview;
        own = Recommendation.of(overview);
    }

    /** Such as "Use FRP: it carries 274.4 Tb/s, 2.2% more than FLP." */
    String sentence() {
        BlockingResult chosen = result(overview.blocking().own(), own.strategy());
        if (overview.design() == null && chosen.throughput().tbps() == 0) {
            return "The network " + Words.carriesBriefly(chosen) + (own.rival() == null ? " under " : ", even under ")
                    + own.strategy().label() + ".";
        }
        String opening = own.strategy() == Strategy.AS_BUILT
                ? "As built, the network "
                : own.rival() == null
                        ? own.strategy().label() + " "
                        : "Use " + own.strategy().label() + ": it ";
        return opening + standing(own, false) + ".";
    }

    /** What the network carries today, where the verdict sets the strategy against another. */
    Optional<String> asBuilt() {
        BlockingStudy study = overview.blocking().own();
        return study.results().stream()
                .filter(result -> result.variant().strategy() == Strategy.AS_BUILT)
                .findFirst()
                .filter(built -> study.scenario().hasAsBuilt()
                        && overview.design() == null
                        && own.strategy() != Strategy.AS_BUILT
                        && own.rival() != Strategy.AS_BUILT)
                .map(built -> "As built, the network " + Words.carriesBriefly(built) + ".");
    }

    /** Where the field assumptions recommend another strategy. */
    Optional<String> reversal() {
        return Recommendation.inField(overview)
                .filter(field -> field.strategy() != own.strategy())
                .map(field -> "Under field assumptions, use " + field.strategy().label() + ".");
    }

    /** Where the recommended design does not give the restoration or availability that is asked for. */
    Optional<String> shortfall() {
        return Optional.ofNullable(overview.design())
                .map(FieldChecked::own)
                .flatMap(study -> new FailureFindings(study.scenario(), design(study, own.strategy())).trouble());
    }

    /** Where the recommended design is cheap because it runs a risk. */
    Optional<String> doubt() {
        return Optional.ofNullable(overview.design())
                .map(FieldChecked::own)
                .filter(study -> Odds.isDoubtful(study.scenario(), design(study, own.strategy())))
                .map(study -> "Its weakest segment is " + Odds.percent(Odds.leastChance(design(study, own.strategy())))
                        + "% sure to close.");
    }

    List<String> details() {
        List<String> details = new ArrayList<>();
        details.add(
                own.basis() == Recommendation.Basis.DESIGN
                        ? "This goes by the design of your demands: the most traffic placed, and then the least cost."
                        : "This goes by the throughput of random traffic "
                                + Words.atTarget(
                                        overview.blocking().own().scenario().settings()) + ".");
        if (!overview.whyNoDesign().isEmpty()) {
            details.add("The demands were not designed: " + overview.whyNoDesign());
        }
        Optional<Gain> gain = gain(false);
        gain.filter(tested -> tested.under(Stress.NONE).holds())
                .ifPresent(tested -> details.add(GainWords.stresses(tested)
                        + (tested.survives() ? "" : " It is recommended only where its gain survives both.")));
        if (own.rival() != null && !own.clear() && !isBrittle(own, false)) {
            details.add("Where the difference is within the noise, the simpler strategy stands.");
        }
        Recommendation.inField(overview)
                .ifPresent(field -> details.add("The published assumptions are optimistic. Under the field ones, "
                        + field.strategy().label() + " " + standing(field, true) + "."));
        return details;
    }

    private Optional<Gain> gain(boolean inField) {
        FieldChecked<DesignStudy> design = overview.design();
        return design != null
                ? Optional.ofNullable((inField ? design.realistic() : design.own()).gain())
                : Recommendation.gain(
                        inField
                                ? overview.blocking().realistic()
                                : overview.blocking().own());
    }

    /** Whether network power is the rival, and is passed over for a gain that does not survive. */
    private boolean isBrittle(Recommendation advice, boolean inField) {
        return advice.rival() == Strategy.NETWORK
                && gain(inField)
                        .filter(gain -> gain.under(Stress.NONE).holds() && !gain.survives())
                        .isPresent();
    }

    private String standing(Recommendation advice, boolean inField) {
        if (isBrittle(advice, inField)) {
            return standing(new Recommendation(advice.strategy(), advice.basis(), null, false), inField)
                    + "; Network does better, but its gain is brittle";
        }
        FieldChecked<DesignStudy> design = overview.design();
        return design != null
                ? designed(advice, inField ? design.realistic() : design.own())
                : carried(
                        advice,
                        inField
                                ? overview.blocking().realistic()
                                : overview.blocking().own());
    }

    private static String carried(Recommendation advice, BlockingStudy study) {
        BlockingResult chosen = result(study, advice.strategy());
        double tbps = chosen.throughput().tbps();
        Strategy rival = advice.rival();
        if (tbps == 0) {
            return Words.carriesBriefly(chosen);
        }
        if (rival == null) {
            return Words.carries(chosen) + " " + Words.atTarget(study.scenario().settings());
        }
        BlockingResult other = result(study, rival);
        if (other.throughput().tbps() == 0) {
            return Words.carries(chosen) + ", while " + name(rival) + " " + Words.carriesBriefly(other);
        }
        return Words.carries(chosen) + ", "
                + (advice.clear()
                        ? Words.against(tbps, other.throughput().tbps()) + " " + name(rival)
                        : "and " + name(rival) + " not clearly more");
    }

    private static String designed(Recommendation advice, DesignStudy study) {
        Design chosen = design(study, advice.strategy());
        String carries = "places " + (chosen.unplaced().isEmpty() ? "all " : Words.rate(chosen.placedGbps()) + " of ")
                + Words.rate(chosen.offeredGbps()) + " at a " + BillWords.cost(chosen) + " of "
                + chosen.basis().format(chosen.cost()) + (chosen.basis().money() ? BillWords.caution(chosen) : "");
        Strategy rival = advice.rival();
        if (rival == null) {
            return carries;
        }
        Design other = design(study, rival);
        if (other.underserved() > chosen.underserved() && Math.abs(other.placedGbps() - chosen.placedGbps()) < 0.5) {
            return carries + "; " + name(rival) + " gives less availability";
        }
        if (!advice.clear()) {
            return carries + "; " + name(rival)
                    + (Math.abs(chosen.cost() - other.cost()) < 0.05 ? " costs the same" : " is not clearly cheaper");
        }
        if (chosen.placedGbps() - other.placedGbps() >= 0.5) {
            return carries + "; " + name(rival) + " places only " + Words.rate(other.placedGbps());
        }
        return carries
                + (chosen.cost() < other.cost()
                        ? ", " + Words.against(chosen.cost(), other.cost()) + " " + name(rival)
                        : "");
    }

    private static String name(Strategy strategy) {
        return strategy == Strategy.AS_BUILT ? "the network as built" : strategy.label();
    }

    private static BlockingResult result(BlockingStudy study, Strategy strategy) {
        return study.results().stream()
                .filter(result -> result.variant().strategy() == strategy)
                .findFirst()
                .orElseThrow();
    }

    private static Design design(DesignStudy study, Strategy strategy) {
        return study.results().stream()
                .filter(design -> design.strategy() == strategy)
                .findFirst()
                .orElseThrow();
    }
}
