package org.spanwise.study.internal;

import java.util.List;
import org.spanwise.model.internal.bill.BillBasis;
import org.spanwise.study.DesignCase;

/** What the costs of several designs are in. */
public final class CaseCosts {
    private CaseCosts() {}

    /** The costs compare only if there is one. */
    public static List<String> units(List<DesignCase> cases) {
        return cases.stream()
                .map(each -> each.totals().basis().unit())
                .distinct()
                .toList();
    }

    /** For writing the costs, where they have one unit. */
    public static BillBasis basis(List<DesignCase> cases) {
        return cases.isEmpty() ? BillBasis.LINE : cases.get(0).totals().basis();
    }

    /** Beside a cost, among others in other units. */
    public static String unit(DesignCase one) {
        return one.totals().basis().unit() + inTitle(List.of(one));
    }

    /** For the title over costs of one unit. */
    public static String inTitle(List<DesignCase> cases) {
        return cases.stream().anyMatch(each -> each.totals().placeholders())
                ? basis(cases).caution()
                : "";
    }
}
