package org.spanwise.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.internal.bill.PairTerms;
import org.spanwise.model.internal.failures.CutTerms;

/**
 * What is known of a link's cable in the field.
 *
 * @param route the points between the two nodes, starting at {@code from}; empty for a straight line
 * @param sites the amplifier sites that have a name, in order
 * @param measuredDbPerKm at 1550 nm, splices included; holds for each span with no measured loss of its own
 * @param ducts the names of those that it runs in. Links that share one are cut together
 * @param pair its lease and measured PMD
 * @param cuts how often it is cut, and how far it runs in its ducts
 */
public record OutsidePlant(
        List<Position> route,
        List<AmplifierSite> sites,
        @Nullable Double measuredDbPerKm,
        List<String> ducts,
        PairTerms pair,
        CutTerms cuts) {
    public static final Quantity MEASURED_LOSS = Quantity.real(
            "Measured attenuation",
            "dB/km",
            LossCurve.LOSS.min(),
            LossCurve.LOSS.max(),
            "The cable's loss per km at 1550 nm. It includes the splices, and replaces them.");
    public static final OutsidePlant UNKNOWN = new OutsidePlant(List.of(), List.of(), null);

    private static final double SAME_KM = 0.02;

    public OutsidePlant {
        route = List.copyOf(route);
        sites = sites.isEmpty()
                ? List.of()
                : sites.stream()
                        .sorted(Comparator.comparingInt(AmplifierSite::afterSpan))
                        .toList();
        Checks.distinct(sites, site -> site.afterSpan() + 1, "Two sites follow the span");
        Checks.optional(MEASURED_LOSS, measuredDbPerKm);
        Set<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : ducts) {
            if (!name.isBlank()) {
                named.add(name.strip());
            }
        }
        ducts = List.copyOf(named);
        cuts = cuts.within(ducts);
    }

    /** With no lease, measured PMD or figures for cuts. */
    public OutsidePlant(
            List<Position> route, List<AmplifierSite> sites, @Nullable Double measuredDbPerKm, List<String> ducts) {
        this(route, sites, measuredDbPerKm, ducts, PairTerms.NONE, CutTerms.USUAL);
    }

    /** In no named duct. */
    public OutsidePlant(List<Position> route, List<AmplifierSite> sites, @Nullable Double measuredDbPerKm) {
        this(route, sites, measuredDbPerKm, List.of());
    }

    public OutsidePlant withDucts(List<String> value) {
        return new OutsidePlant(route, sites, measuredDbPerKm, value, pair, cuts);
    }

    public OutsidePlant withCuts(CutTerms value) {
        return new OutsidePlant(route, sites, measuredDbPerKm, ducts, pair, value);
    }

    public OutsidePlant withPair(PairTerms value) {
        return new OutsidePlant(route, sites, measuredDbPerKm, ducts, value, cuts);
    }

    /**
     * From their names, split by semicolons, commas, bars or line ends. Numbered ones may also be split by spaces, as in
     * "101 102", and if they differ only in their numbers by a slash, a plus, an ampersand or "and".
     */
    public OutsidePlant withDucts(String names) {
        return withDucts(Arrays.stream(names.split("[;,|\\r\\n]", -1))
                .flatMap(name -> numberedDucts(name.strip()).stream())
                .toList());
    }

    private static List<String> numberedDucts(String text) {
        List<String> joined = List.of(text.split("\\s*[/+&]\\s*|\\s+and\\s+", -1));
        if (joined.size() > 1
                && joined.stream()
                                .map(name -> name.replaceAll("\\d+", "0"))
                                .distinct()
                                .count()
                        == 1) {
            return joined;
        }
        List<String> spaced = List.of(text.split("[\\s\\p{Z}]+", -1));
        if (text.matches("\\p{L}+( +\\d+){2,50}")) {
            // "SRLG 101 102" is SRLG 101 and SRLG 102.
            return spaced.stream()
                    .skip(1)
                    .map(number -> spaced.get(0) + " " + number)
                    .toList();
        }
        return spaced.stream().allMatch(name -> name.chars().anyMatch(Character::isDigit)) ? spaced : List.of(text);
    }

    public Optional<AmplifierSite> siteAfter(int span) {
        return sites.stream().filter(site -> site.afterSpan() == span).findFirst();
    }

    /** A site with no name goes by its number from the link's first node. */
    public String siteName(int afterSpan) {
        return siteAfter(afterSpan).map(AmplifierSite::name).orElse("Site " + (afterSpan + 1));
    }

    public OutsidePlant withRoute(List<Position> value) {
        return new OutsidePlant(value, sites, measuredDbPerKm, ducts, pair, cuts);
    }

    public OutsidePlant withSites(List<AmplifierSite> value) {
        return new OutsidePlant(route, value, measuredDbPerKm, ducts, pair, cuts);
    }

    public OutsidePlant withMeasuredDbPerKm(@Nullable Double value) {
        return new OutsidePlant(route, sites, value, ducts, pair, cuts);
    }

    /** With the route and the sites moved to another frame. */
    public OutsidePlant moved(UnaryOperator<Position> move) {
        return isBare()
                ? this
                : new OutsidePlant(
                        route.stream().map(move).toList(),
                        sites.stream()
                                .map(site -> site.position() == null
                                        ? site
                                        : new AmplifierSite(site.afterSpan(), site.name(), move.apply(site.position())))
                                .toList(),
                        measuredDbPerKm,
                        ducts,
                        pair,
                        cuts);
    }

    /** With no route and no positions, which mean nothing once the nodes are drawn anew. */
    public OutsidePlant unplaced() {
        return isBare()
                ? this
                : new OutsidePlant(
                        List.of(),
                        sites.stream()
                                .map(site -> new AmplifierSite(site.afterSpan(), site.name(), null))
                                .toList(),
                        measuredDbPerKm,
                        ducts,
                        pair,
                        cuts);
    }

    /** As seen from the other end of a link with so many listed spans. */
    public OutsidePlant reversed(int spanCount) {
        List<Position> back = new ArrayList<>(route);
        Collections.reverse(back);
        return new OutsidePlant(
                back,
                sites.stream()
                        .map(site -> site.after(spanCount - 2 - site.afterSpan()))
                        .toList(),
                measuredDbPerKm,
                ducts,
                pair,
                cuts);
    }

    public boolean fitsDegrees() {
        return isBare()
                || (route.stream().allMatch(Position::fitsDegrees)
                        && sites.stream()
                                .allMatch(site -> site.position() == null
                                        || site.position().fitsDegrees()));
    }

    private boolean isBare() {
        return route.isEmpty() && sites.isEmpty();
    }

    /** While the count of spans stays, so do the sites. Otherwise those stay at whose distance a span still ends. */
    OutsidePlant following(List<Span> old, List<Span> spans) {
        if (sites.isEmpty() || old.size() == spans.size()) {
            return this;
        }
        double[] oldKm = endsKm(old);
        double[] newKm = endsKm(spans);
        return withSites(sites.stream()
                .flatMap(site -> IntStream.range(0, spans.size() - 1)
                        .filter(n -> Math.abs(newKm[n] - oldKm[site.afterSpan()]) < SAME_KM)
                        .mapToObj(site::after))
                .toList());
    }

    private static double[] endsKm(List<Span> spans) {
        double[] km = spans.stream().mapToDouble(Span::lengthKm).toArray();
        Arrays.parallelPrefix(km, Double::sum);
        return km;
    }
}
