package org.spanwise.model.internal.bill;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.spanwise.model.DesignBrief;
import org.spanwise.model.Numbers;

/** What a design's cost counts, in words that its workbook keeps. Two costs compare only if these are the same. */
public final class CostTerms {
    /** Opens the workbook's note. */
    public static final String OPENING = "The cost counts ";

    private CostTerms() {}

    /** Such as "The cost counts the whole bill, with 5% spares, at the catalog's prices." */
    public static String of(DesignBrief brief) {
        BillTerms bill = brief.bill();
        List<String> terms = new ArrayList<>(List.of(bill.isWhole() ? "the whole bill" : "the line bill"));
        if (bill.isWhole() && bill.sparesPercent() > 0) {
            terms.add("with " + Numbers.plain(bill.sparesPercent()) + "% spares");
        }
        if (bill.isWhole() && bill.discountPercent() > 0) {
            terms.add("discounted at " + Numbers.plain(bill.discountPercent()) + "%");
        }
        if (brief.amplifiersExist()) {
            terms.add("with the amplifiers in place");
        }
        terms.add(
                bill.prices().quotes().isEmpty() ? "at the catalog's prices" : "at price list " + mark(bill.prices()));
        return OPENING + String.join(", ", terms) + ".";
    }

    /** A checksum of the prices. A string's hash is the same on every machine. */
    private static String mark(PriceList prices) {
        return Integer.toHexString(prices.quotes().entrySet().stream()
                .map(quote ->
                        quote.getKey() + "=" + Numbers.plain(quote.getValue().price()))
                .collect(Collectors.joining(";", prices.currency(), ""))
                .hashCode());
    }
}
