package org.spanwise.study.findings;

import static org.spanwise.study.findings.DesignFindings.PLACEHOLDERS;
import static org.spanwise.study.internal.Recommendation.SEARCH_SPREAD;
import static org.spanwise.study.internal.Words.rate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.spanwise.design.Design;
import org.spanwise.design.Purchase;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.study.DesignCase;
import org.spanwise.study.internal.Words;

/** Compares designs in words: one strategy with another, and scenarios or swept values. */
final class DesignComparisons {
    private static final int NAMED = 3;

    private DesignComparisons() {}

    static String against(Design best, Design other) {
        return unlike(best, other).orElseGet(() -> byCost(best, other));
    }

    /** Why their costs do not compare, if the traffic that they place is not the reason. */
    private static Optional<String> unlike(Design best, Design other) {
        String name = best.strategy().label();
        String rival = other.strategy().label();
        if (other.carriersUnderMargin() > best.carriersUnderMargin()) {
            return Optional.of("Under " + rival + ", " + Numbers.count(other.carriersUnderMargin(), "locked carrier")
                    + " would not close. Unlock every carrier to compare it with " + name + ".");
        }
        if (other.underserved() > best.underserved() && Math.abs(other.placedGbps() - best.placedGbps()) < 0.5) {
            return Optional.of(
                    "Under " + rival + ", " + Numbers.count(other.underserved() - best.underserved(), "more service")
                            + " would lack the restoration or availability asked for, so its cost of "
                            + best.basis().format(other.cost()) + " is not for the same.");
        }
        if (!best.unpriced().equals(other.unpriced()) && Math.abs(other.placedGbps() - best.placedGbps()) < 0.5) {
            return Optional.of(best.strategy().label() + " and "
                    + other.strategy().label()
                    + " differ in their unpriced parts, so their costs of "
                    + best.basis().format(best.cost()) + " and " + best.basis().format(other.cost())
                    + " do not compare. Those parts' scaled placeholders were counted in the choice.");
        }
        return Optional.empty();
    }

    private static String byCost(Design best, Design other) {
        String name = best.strategy().label();
        String rival = other.strategy().label();
        double moreGbps = other.placedGbps() - best.placedGbps();
        if (Math.abs(moreGbps) < 0.5
                && other.cost() < best.cost() - 1e-6
                && other.cost() >= (1 - SEARCH_SPREAD) * best.cost()) {
            return rival + " costs " + best.basis().format(best.cost() - other.cost()) + " less than " + name
                    + ". A gap so small can come from the search alone, so the simpler strategy stands.";
        }
        if (moreGbps >= 0.5 || (moreGbps > -0.5 && other.cost() < best.cost() - 1e-6)) {
            return rival + " is no better than " + name + " without the locks, though with them it "
                    + (moreGbps >= 0.5
                            ? "places " + rate(moreGbps) + " more."
                            : "costs " + best.basis().format(best.cost() - other.cost()) + " less.");
        }
        if (moreGbps <= -0.5) {
            return name + " places " + rate(best.placedGbps() - other.placedGbps()) + " more than " + rival
                    + ", so their costs of " + best.basis().format(best.cost()) + " and "
                    + best.basis().format(other.cost())
                    + " are not for the same traffic.";
        }
        double saved = other.cost() - best.cost();
        if (saved < 1e-6) {
            return name + " and " + rival + " cost the same.";
        }
        boolean searched = best.count(Purchase.Kind.AMPLIFIER) > 0 || other.percentAboveBound() > 1e-6;
        return name + " costs " + best.basis().format(saved) + " (" + Words.percent(saved / other.cost())
                + ") less than " + rival
                + ", with " + differences(best, other) + "."
                + (searched && saved < SEARCH_SPREAD * other.cost()
                        ? " A gap so small can come from the search alone, so it is no reason to choose."
                        : "");
    }

    /** Only the counts that differ, which are what explains a gap in cost. */
    private static String differences(Design best, Design other) {
        List<String> counts = new ArrayList<>();
        BiConsumer<String, ToIntFunction<Design>> compare = (noun, count) -> {
            if (count.applyAsInt(best) != count.applyAsInt(other)) {
                counts.add(Numbers.count(count.applyAsInt(best), noun) + " against " + count.applyAsInt(other));
            }
        };
        compare.accept("transceiver", each -> each.count(Purchase.Kind.TRANSCEIVER));
        compare.accept("regenerator", Design::regenerators);
        compare.accept("amplifier", each -> each.count(Purchase.Kind.AMPLIFIER));
        compare.accept("pump unit", each -> each.count(Purchase.Kind.PUMP_UNIT));
        compare.accept("equalizer", each -> each.count(Purchase.Kind.EQUALIZER));
        return counts.isEmpty() ? "as much equipment, of cheaper types" : Phrases.list(counts, count -> count);
    }

    static Finding ofCases(List<DesignCase> cases, BillBasis basis) {
        List<DesignCase> whole = cases.stream()
                .filter(DesignCase::placesAll)
                .sorted(Comparator.comparingDouble(each -> each.totals().cost()))
                .toList();
        List<DesignCase> partial =
                cases.stream().filter(each -> !each.placesAll()).toList();
        List<String> details = new ArrayList<>();
        if (!partial.isEmpty()) {
            details.add("Traffic is left out, so the cost does not compare, in "
                    + Phrases.some(
                            partial,
                            NAMED,
                            each -> each.label() + " ("
                                    + rate(each.totals().offeredGbps()
                                            - each.totals().placedGbps()) + ")")
                    + ".");
        }
        List<DesignCase> lacking =
                whole.stream().filter(each -> each.totals().underserved() > 0).toList();
        if (!lacking.isEmpty()) {
            details.add("Some services lack the restoration or availability asked for in "
                    + Phrases.some(lacking, NAMED, DesignCase::label) + ".");
        }
        if (cases.stream()
                        .map(each -> Math.round(each.totals().offeredGbps()))
                        .distinct()
                        .count()
                > 1) {
            details.add("They do not all have the same demands.");
        }
        if (cases.stream().anyMatch(each -> each.totals().placeholders())) {
            details.add(basis.money() ? "The costs leave out the parts that have no price." : PLACEHOLDERS);
        }
        if (whole.isEmpty()) {
            return new Finding("No design places all of its demands.", details);
        }
        DesignCase least = whole.get(0);
        DesignCase most = whole.get(whole.size() - 1);
        if (whole.size() > 1
                && whole.get(1).totals().cost()
                        < (1 + SEARCH_SPREAD) * least.totals().cost()) {
            details.add(
                    0,
                    "The next, " + whole.get(1).label() + ", is within " + Numbers.plain(100 * SEARCH_SPREAD)
                            + "% of the cheapest, which can come from the search alone.");
        }
        return new Finding(
                "The cheapest design that places all its demands is " + least.label() + ", at "
                        + basis.format(least.totals().cost())
                        + (whole.size() == 1
                                ? "."
                                : "; the dearest is " + most.label() + ", at "
                                        + basis.format(most.totals().cost()) + "."),
                details);
    }
}
