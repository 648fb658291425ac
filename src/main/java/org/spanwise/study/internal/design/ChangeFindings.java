package org.spanwise.study.internal.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spanwise.design.Design;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.design.Detour;
import org.spanwise.study.internal.Words;

/** A design's changes and detours, in words. */
public final class ChangeFindings {
    private static final double SAME_COST = 0.005;
    private static final int NAMED = 3;

    private ChangeFindings() {}

    /** Such as "1 carrier is added, none moved and none removed, for 4.0 more." Without the accepted total, it goes by the transceivers. */
    public static String summary(Scenario scenario, Design design, Changes changes) {
        Double before = scenario.brief().accepted().cost();
        double more = before == null
                ? changes.list().stream().mapToDouble(Changes.Change::cost).sum()
                : design.cost() - before;
        String cost = Math.abs(more) < SAME_COST
                ? "."
                : ", for " + design.basis().format(Math.abs(more)) + (more > 0 ? " more" : " less")
                        + (before == null ? " in transceivers." : ".");
        long added = changes.count(Changes.Kind.ADDED);
        return changes.list().isEmpty()
                ? "No carrier changes: the design keeps the " + changes.kept() + " that you accepted" + cost
                : (added == 0 ? "No carrier" : Numbers.count(added, "carrier")) + (added > 1 ? " are" : " is")
                        + " added, " + some(changes.count(Changes.Kind.MOVED)) + " moved and "
                        + some(changes.count(Changes.Kind.REMOVED)) + " removed" + cost;
    }

    private static String some(long count) {
        return count == 0 ? "none" : String.valueOf(count);
    }

    /** Whether a design whose accepted carriers may move is the better one. */
    public static boolean movingPays(Design unmoved, Design moved) {
        double moreGbps = moved.placedGbps() - unmoved.placedGbps();
        return Math.abs(moreGbps) > 1e-6 ? moreGbps > 0 : moved.cost() < unmoved.cost() - SAME_COST;
    }

    /** What allowing moves gains, or would. */
    public static String moving(Scenario scenario, Design unmoved, Design moved) {
        if (!movingPays(unmoved, moved)) {
            return "No move was found that saves anything.";
        }
        boolean allowed = scenario.brief().accepted().mayMove();
        long count = Changes.of(scenario, moved).disturbed()
                - Changes.of(scenario, unmoved).disturbed();
        double moreGbps = moved.placedGbps() - unmoved.placedGbps();
        return "Moving " + (count > 0 ? Numbers.count(count, "accepted carrier") : "carriers")
                + (moreGbps > 1e-6
                        ? (allowed ? " places " : " would place ") + Words.rate(moreGbps) + " more."
                        : (allowed ? " saves " : " would save ") + moved.basis().format(unmoved.cost() - moved.cost())
                                + ".");
    }

    /** Such as "runs 791 km, not 310, which saves 2.4". */
    public static String of(Detour detour, Design design) {
        Double saving = detour.saving();
        return "runs " + Numbers.fixed(detour.km(), 0) + " km, not " + Numbers.fixed(detour.shortestKm(), 0)
                + (saving == null
                        ? ", as no carrier fits on the shortest"
                        : saving > SAME_COST
                                ? ", which saves " + design.basis().format(saving)
                                : ", which saves no money");
    }

    /** Names the longest for their shortest. */
    public static Optional<String> detours(Design design, Topology topology) {
        record Named(String service, Detour detour) {}
        List<Named> all = design.services().stream()
                .flatMap(each -> each.detours().stream()
                        .map(detour -> new Named(each.service().label(topology), detour)))
                .sorted(Comparator.comparingDouble(each -> each.detour.shortestKm() / each.detour.km()))
                .toList();
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(Numbers.count(all.size(), "route") + (all.size() == 1 ? " is" : " are") + " over "
                        + Numbers.plain(Detour.FACTOR) + " times the shortest: "
                        + all.stream()
                                .limit(NAMED)
                                .map(each -> each.service
                                        + (each.detour.protecting() ? " (protection) " : " ")
                                        + of(each.detour, design))
                                .collect(Collectors.joining("; "))
                        + (all.size() > NAMED ? "; the table of services has the rest" : "")
                        + ". Set a longest detour to rule them out.");
    }
}
