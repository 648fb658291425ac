package org.spanwise.sites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spanwise.model.AmplifierSite;
import org.spanwise.model.Course;
import org.spanwise.model.Link;
import org.spanwise.model.LinkEquipment;
import org.spanwise.model.Node;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Position;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.model.SpanEquipment;
import org.spanwise.model.Topology;
import org.spanwise.model.internal.bill.PairTerms;
import org.spanwise.model.internal.failures.CutTerms;

/** Makes one link of a chain whose joints are amplifier sites and splices. */
final class ChainLink {
    private ChainLink() {}

    /**
     * @param amplified the joints that become amplifier sites; the others are splices
     * @param longestKm how long a stretch with automatic spans may be, and still become a single span
     */
    static Link of(Scenario scenario, Chain chain, Set<Integer> amplified, double longestKm) {
        List<Link> links = chain.links();
        Link whole = new Link(
                links.stream().mapToInt(Link::id).min().orElseThrow(),
                chain.start(),
                chain.end(),
                links.stream()
                        .map(Link::cable)
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElse(""),
                Math.rint(links.stream().mapToDouble(Link::lengthKm).sum() * 1e6) / 1e6,
                links.stream().anyMatch(Link::estimated),
                List.of(),
                common(links, Link::fiber),
                worstNoiseFiguresDb(links, scenario.settings()),
                links.stream().allMatch(Link::inService),
                new OutsidePlant(
                        route(scenario.topology(), chain, amplified),
                        List.of(),
                        common(links, link -> link.plant().measuredDbPerKm()),
                        links.stream()
                                .flatMap(link -> link.plant().ducts().stream())
                                .toList(),
                        PairTerms.joined(links, scenario.settings()),
                        CutTerms.joined(links, scenario.settings())),
                LinkEquipment.USUAL
                        .withOfSpans(Objects.requireNonNullElse(
                                common(links, link -> link.equipment().ofSpans()), SpanEquipment.USUAL))
                        .withBooster(common(links, link -> link.equipment().booster())));
        boolean uniform = links.stream()
                .allMatch(link -> link.spans().isEmpty()
                        && Objects.equals(link.fiber(), whole.fiber())
                        && link.equipment().ofSpans().equals(whole.equipment().ofSpans())
                        && Objects.equals(
                                link.plant().measuredDbPerKm(), whole.plant().measuredDbPerKm()));
        boolean spliced = Collections.disjoint(amplified, chain.joints());
        boolean oneLongSpan =
                whole.lengthKm() > scenario.settings().get(Setting.MAX_SPAN_KM) && whole.lengthKm() <= longestKm;
        return uniform && spliced && !oneLongSpan ? whole : listed(scenario, chain, whole, amplified, longestKm);
    }

    private static Link listed(Scenario scenario, Chain chain, Link whole, Set<Integer> amplified, double longestKm) {
        List<Span> spans = new ArrayList<>();
        List<AmplifierSite> sites = new ArrayList<>();
        Stretch stretch = new Stretch(scenario.settings(), whole);
        for (Link link : chain.links()) {
            int count = Math.max(1, link.spans().size());
            for (int n = 0; n < count; n++) {
                stretch.add(link, link.spans().isEmpty() ? null : link.spans().get(n));
                boolean hut = n == count - 1 && amplified.contains(link.to()) && link.to() != chain.end();
                if (n < count - 1 || hut || link.to() == chain.end()) {
                    spans.addAll(stretch.spans(longestKm));
                    stretch = new Stretch(scenario.settings(), whole);
                }
                link.plant().siteAfter(n).ifPresent(site -> sites.add(site.after(spans.size() - 1)));
                if (hut) {
                    Node node = scenario.topology().node(link.to());
                    sites.add(new AmplifierSite(spans.size() - 1, node.name(), node.position()));
                }
            }
        }
        return whole.withSpans(spans).withPlant(whole.plant().withSites(sites));
    }

    /** Sites alone shape a link that has no route; a splice leaves only its corner. */
    private static List<Position> route(Topology topology, Chain chain, Set<Integer> amplified) {
        if (amplified.containsAll(chain.joints())
                && chain.links().stream().allMatch(link -> link.plant().route().isEmpty())) {
            return List.of();
        }
        return chain.links().stream()
                .flatMap(link -> {
                    List<Position> points = Course.of(topology, link).points();
                    return points.subList(0, points.size() - 1).stream();
                })
                .skip(1)
                .toList();
    }

    private static <T> @Nullable T common(List<Link> links, Function<Link, @Nullable T> value) {
        T first = value.apply(links.get(0));
        return links.stream().allMatch(link -> Objects.equals(value.apply(link), first)) ? first : null;
    }

    private static Map<String, Double> worstNoiseFiguresDb(List<Link> links, Settings settings) {
        Map<String, List<Double>> given = new HashMap<>();
        links.forEach(link -> link.noiseFiguresDb()
                .forEach((band, db) -> given.computeIfAbsent(settings.band(band).name(), name -> new ArrayList<>())
                        .add(db)));
        Map<String, Double> worst = new HashMap<>();
        given.forEach((band, figures) -> worst.put(
                band,
                Math.max(
                        Collections.max(figures),
                        figures.size() < links.size() ? settings.band(band).noiseFigureDb() : 0)));
        return worst;
    }
}
