package org.spanwise.model.internal.bill;

import java.util.List;
import java.util.Locale;

/**
 * What a design's costs mean.
 *
 * @param money whether they are in money, and not in the catalog's units
 * @param currency empty if it is not known
 * @param bound what the same traffic must cost at least: its cheapest transceivers, and the links that it must have lit
 * @param choices between another band and another pair, by year
 */
public record BillBasis(
        BillScope scope,
        boolean money,
        String currency,
        double discountPercent,
        double bound,
        List<PairChoice> choices) {
    public static final String PLACEHOLDER_PRICES = " (placeholder prices)";
    public static final BillBasis LINE = new BillBasis(BillScope.LINE, false, "", 0, 0, List.of());

    public BillBasis withChoices(List<PairChoice> value) {
        return new BillBasis(scope, money, currency, discountPercent, bound, List.copyOf(value));
    }

    public boolean isWhole() {
        return scope == BillScope.WHOLE;
    }

    /** What a payment is worth so many years before it is made. */
    public double worth(int years) {
        return Math.pow(1 + discountPercent / 100, -years);
    }

    /** For the title over costs of which some part has no price of the planner's. */
    public String caution() {
        return money ? " (without unpriced parts)" : PLACEHOLDER_PRICES;
    }

    /** Costs compare only if they have the same unit. */
    public String unit() {
        return !money ? "the catalog's units" : currency.isEmpty() ? "money of no named currency" : currency;
    }

    /** For a column of costs. */
    public int decimals() {
        return money ? 0 : 1;
    }

    /** Such as "£12,400", or "12.4" in the catalog's units. */
    public String format(double cost) {
        return Currencies.sign(currency)
                + String.format(
                        Locale.ROOT,
                        money && (Math.abs(cost) >= 100 || cost == Math.rint(cost)) ? "%,.0f" : "%,.1f",
                        cost);
    }
}
