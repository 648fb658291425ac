package org.spanwise.study.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spanwise.design.Design;
import org.spanwise.design.Purchase;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Phrases;
import org.spanwise.model.Scenario;
import org.spanwise.model.internal.bill.Currencies;
import org.spanwise.model.internal.bill.Pricing;

/** What is said of a design's bill, wherever it is shown. */
public final class BillWords {
    private static final int NAMED = 6;

    private BillWords() {}

    /** A clause for the verdict, with its comma; empty if every price is the planner's. */
    public static String caution(Design design) {
        if (!design.hasPlaceholders()) {
            return "";
        }
        return design.basis().money()
                ? ", plus " + Numbers.count(unpriced(design).size(), "unpriced part")
                : ", at placeholder prices";
    }

    /** What to call a cost that stands with no caution beside it. */
    public static String cost(Design design) {
        return design.hasPlaceholders() && !design.basis().money() ? "placeholder cost" : "cost";
    }

    /** For the titles of tables and figures. */
    public static String inTitle(Design design) {
        return design.hasPlaceholders() ? design.basis().caution() : "";
    }

    private static List<Purchase> unpriced(Design design) {
        return design.unpriced().stream()
                .filter(each -> each.kind() != Purchase.Kind.SPARE)
                .collect(Collectors.toMap(
                        Purchase::item,
                        each -> each,
                        (one, other) -> one.at("", 0, one.count() + other.count()),
                        LinkedHashMap::new))
                .values()
                .stream()
                .toList();
    }

    public static Optional<String> unpricedParts(Design design) {
        return Optional.of(unpriced(design))
                .filter(parts -> !parts.isEmpty())
                .map(parts -> "The cost leaves out what has no price: "
                        + Phrases.joined(parts, NAMED, "; ", each -> each.count() + " × " + each.item())
                        + ". The search weighed these at their placeholders, scaled to the parts that have one.");
    }

    /** The sums by kind, for the whole bill. */
    public static Optional<String> shares(Design design) {
        if (!design.basis().isWhole()) {
            return Optional.empty();
        }
        List<CostKind> kinds = CostKind.in(design);
        return Optional.of(kinds)
                .filter(all -> !all.isEmpty())
                .map(all -> "The whole bill is "
                        + Phrases.list(
                                all,
                                kind -> design.basis().format(kind.cost(design.purchases())) + " for "
                                        + kind.inSentence())
                        + (design.basis().discountPercent() > 0
                                        && design.years().size() > 1
                                ? ", before later years are discounted at "
                                        + Numbers.plain(design.basis().discountPercent()) + "%."
                                : "."));
    }

    public static String bound(Design design) {
        double bound = design.basis().bound();
        return "The bound on the cost is " + design.basis().format(bound)
                + ": the cheapest transceivers, and one band on the links that must be lit to join the services' ends."
                + (bound > 0
                        ? " The design is " + Words.percent(design.cost() / bound - 1)
                                + " above it, and the best possible one lies between."
                        : "");
    }

    /** What the bill holds and leaves out. */
    public static String scope(Scenario scenario) {
        return (scenario.settings().options().equalizers().ideal()
                        ? "The bill holds transceivers, ideal amplifiers with no equalizers, and pump units."
                        : "The bill holds transceivers, amplifiers, equalizers and pump units.")
                + (scenario.brief().bill().isWhole()
                        ? " It also holds ROADM degrees and add/drop units, and where they have a price or a share, client ports, spares, leases, site rent and energy. It leaves out shelves and installation."
                        : " It leaves out ROADMs, client ports, spares, fiber and installation.");
    }

    /** Prices that count for nothing, and why. */
    public static List<String> warnings(Scenario scenario) {
        Pricing pricing = new Pricing(scenario);
        List<String> warnings = new ArrayList<>();
        if (!pricing.strays().isEmpty()) {
            warnings.add("Prices of parts that the catalog lacks are kept, but not used: "
                    + Phrases.joined(pricing.strays(), NAMED, "; ", name -> name) + ".");
        }
        List<Link> foreign = scenario.topology().links().stream()
                .filter(link -> scenario.brief().bill().isWhole()
                        && Currencies.differ(link.plant().pair().currency(), pricing.currency()))
                .toList();
        if (!foreign.isEmpty()) {
            warnings.add("The bill is in " + pricing.currency() + ", so leases in another currency count as unpriced: "
                    + Phrases.some(
                            foreign,
                            3,
                            link -> scenario.topology().label(link) + " ("
                                    + link.plant().pair().currency() + ")")
                    + ".");
        }
        return warnings;
    }
}
