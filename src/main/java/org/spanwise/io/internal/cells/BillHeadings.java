package org.spanwise.io.internal.cells;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spanwise.model.internal.bill.Currencies;

/** The headings of a lease for a year, a measured PMD and a demand's growth. They are matched whole, since another unit is another number. */
final class BillHeadings {
    private static final Pattern LEASE =
            Pattern.compile("(annual|yearly)?(fiber|fibre|span)?lease(cost|price)?(per|a)?(year|yr|pa|annum)?");
    private static final Pattern PMD = Pattern.compile("(measured|total|span|mean)?(pmd|dgd)(measured|total)?ps");
    private static final Pattern GROWTH =
            Pattern.compile("(annual|yearly|traffic)?(growth|cagr)(rate)?(percent|pct)?(per)?(year|yr|pa|annum)?");

    private BillHeadings() {}

    static Optional<Field> ofLinks(String heading) {
        String letters = letters(heading);
        if (letters.contains("lease")
                && LEASE.matcher(letters(Currencies.without(heading))).matches()) {
            return Optional.of(Field.LEASE);
        }
        return Optional.of(Field.PMD).filter(field -> PMD.matcher(letters).matches());
    }

    static boolean isGrowth(String heading) {
        return GROWTH.matcher(letters(heading)).matches();
    }

    static String letters(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }
}
