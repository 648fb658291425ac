package org.spanwise.study;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Ranks that claim no more than the runs show: cases within the noise of the best of their group share its rank. */
final class Ranks {
    private Ranks() {}

    /** Such as 1, 2, 2, 4, 0 for cases that are sorted best first; 0 is no rank. */
    static <T> int[] of(List<T> cases, Predicate<T> ranked, BiPredicate<T, T> differ) {
        int[] ranks = new int[cases.size()];
        int leader = 0;
        for (int n = 0; n < ranks.length && ranked.test(cases.get(n)); n++) {
            leader = n > 0 && differ.test(cases.get(leader), cases.get(n)) ? n : leader;
            ranks[n] = leader + 1;
        }
        return ranks;
    }
}
