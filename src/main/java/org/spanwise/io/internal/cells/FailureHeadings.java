package org.spanwise.io.internal.cells;

import java.util.Optional;
import java.util.regex.Pattern;

/** The headings of a link's cuts and repair time, and of a demand's availability. They are matched whole, since another unit is another number. */
final class FailureHeadings {
    private static final Pattern CUTS =
            Pattern.compile("(fiber|fibre|cable)?(cuts|failures|breaks)(per|a)?(year|yr|pa|annum)");
    private static final Pattern REPAIR =
            Pattern.compile("(mttr|(mean)?timetorepair|(mean)?repair(time)?)(in)?(h|hrs?|hours){1,2}|mttr|repairtime");
    private static final Pattern AVAILABILITY = Pattern.compile(
            "(required|target|min|minimum|service|sla)?(availability|avail|uptime|sla|disponibilidad|disponibilit[eéaà]|verf(ü|ue|u)gbarkeit|可用性|稼働率)(target|required|sla)?(percent|pct)?");

    private FailureHeadings() {}

    static Optional<Field> ofLinks(String heading) {
        String letters = BillHeadings.letters(heading);
        return CUTS.matcher(letters).matches()
                ? Optional.of(Field.CUTS)
                : Optional.of(Field.REPAIR)
                        .filter(field -> REPAIR.matcher(letters).matches());
    }

    static boolean isAvailability(String heading) {
        return AVAILABILITY.matcher(BillHeadings.letters(heading)).matches();
    }
}
