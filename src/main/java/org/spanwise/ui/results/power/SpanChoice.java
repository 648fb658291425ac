package org.spanwise.ui.results.power;

import java.util.List;
import org.spanwise.model.Assumptions;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.Scenario;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.network.SpanSite;
import org.spanwise.ui.state.Selection;

/**
 * The span that the selection points at.
 *
 * @param name such as "Alba – Brae, span 2 of 3"
 */
record SpanChoice(SpanSite site, String name) {
    /** A span of the selected link, or else a free one of the maximum length. An index past the last gives the last. */
    static SpanChoice of(Scenario scenario, Selection selection, int index) {
        Settings settings = scenario.settings();
        return selection
                .link()
                .map(id -> of(scenario, scenario.topology().link(id), index))
                .orElseGet(() ->
                        new SpanChoice(SpanSite.free(settings, settings.get(Setting.MAX_SPAN_KM)), "A free span"));
    }

    private static SpanChoice of(Scenario scenario, Link link, int index) {
        List<Span> spans = scenario.spans(link);
        int place = Math.max(0, Math.min(index, spans.size() - 1));
        String which = link.spans().isEmpty()
                ? ", each of " + spans.size() + " spans"
                : ", span " + (place + 1) + " of " + spans.size();
        return new SpanChoice(
                new SpanSite(scenario.settings(), spans.get(place), link),
                scenario.topology().label(link) + (spans.size() == 1 ? "" : which));
    }

    double lengthKm() {
        return site.span().lengthKm();
    }

    /** The same fiber and amplifiers at a length that the network does not have. */
    SpanChoice trial(double km) {
        return km == lengthKm() || site.link() == null
                ? new SpanChoice(site.withLengthKm(km), name)
                : new SpanChoice(site.withLengthKm(km), name + ", at a trial length");
    }

    /** What pictures say under their titles. */
    String subject() {
        return name + ", " + Numbers.fixed(lengthKm(), 1) + " km, " + Assumptions.describe(site.settings());
    }
}
