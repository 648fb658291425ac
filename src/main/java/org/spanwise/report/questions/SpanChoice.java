package org.spanwise.report.questions;

import java.util.Comparator;
import java.util.List;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Pumps;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.network.SpanSite;

/**
 * The span that a request is about.
 *
 * @param name such as "Alba – Brae, span 2 of 3"
 */
public record SpanChoice(SpanSite site, String name) {
    /**
     * A span of the link that was picked; an index past the last gives the last. With no link, the window shows a free
     * span of the maximum length, and the other outlets the network's span of median length.
     */
    public static SpanChoice of(StudyRequest request, int index) {
        Scenario scenario = request.scenario();
        Integer linkId = request.linkId();
        if (linkId != null) {
            return of(scenario, scenario.topology().link(linkId), index);
        }
        Settings settings = scenario.settings();
        return request.outlet() == Outlet.WINDOW || scenario.topology().links().isEmpty()
                ? new SpanChoice(SpanSite.free(settings, settings.get(Setting.MAX_SPAN_KM)), "A free span")
                : median(scenario);
    }

    private static SpanChoice of(Scenario scenario, Link link, int index) {
        List<Span> spans = scenario.spans(link);
        int place = Math.max(0, Math.min(index, spans.size() - 1));
        String which = link.spans().isEmpty() && !SpanSite.differsByPlace(link)
                ? ", each of " + spans.size() + " spans"
                : ", span " + (place + 1) + " of " + spans.size();
        return new SpanChoice(
                SpanSite.along(scenario, link).get(place),
                scenario.topology().label(link) + (spans.size() == 1 ? "" : which));
    }

    private static SpanChoice median(Scenario scenario) {
        List<SpanChoice> spans = scenario.topology().links().stream()
                .flatMap(link -> SpanSite.along(scenario, link).stream()
                        .map(site -> new SpanChoice(
                                site,
                                "The median span, on " + scenario.topology().label(link))))
                .sorted(Comparator.comparingDouble(SpanChoice::lengthKm))
                .toList();
        return spans.get(spans.size() / 2);
    }

    public double lengthKm() {
        return site.span().lengthKm();
    }

    /** The same fiber and amplifiers at a length that the network does not have. */
    SpanChoice trial(double km) {
        return new SpanChoice(
                site.withLengthKm(km), km == lengthKm() || site.link() == null ? name : name + ", at a trial length");
    }

    /** The same span with pumps that the network does not have. */
    SpanChoice trial(Pumps pumps) {
        return new SpanChoice(
                site.withPumps(pumps), name + (pumps.on() ? ", with trial pumps" : ", with its pumps off"));
    }

    /** What pictures say under their titles. */
    String subject() {
        return name + ", " + Numbers.fixed(lengthKm(), 1) + " km, " + Assumptions.describe(site.settings());
    }
}
