package org.spanwise.chart.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spanwise.model.Link;
import org.spanwise.model.Pumps;
import org.spanwise.model.Setting;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.network.SpanSite;

/** A dot on each span that has pumps in either direction. */
final class PumpMarks {
    private static final double LEAST_GAP = 12;

    private PumpMarks() {}

    /** Where the spans are too short on the screen to tell apart, only some are marked. */
    static List<Arc.Spot> on(Arc arc, Settings settings) {
        Link link = arc.link();
        if (!settings.options().pumps().on() && link.ownPumps().noneMatch(Pumps::on)) {
            return List.of();
        }
        double maxSpanKm = settings.get(Setting.MAX_SPAN_KM);
        List<Span> spans = link.spansWithin(maxSpanKm);
        Map<Span, Boolean> known = new HashMap<>();
        List<Arc.Spot> spots = new ArrayList<>();
        double[] middles = arc.spanMiddles(maxSpanKm);
        double last = Double.NEGATIVE_INFINITY;
        for (int n = 0; n < spans.size(); n++) {
            if ((middles[n] - last) * arc.length() >= LEAST_GAP
                    && known.computeIfAbsent(spans.get(n), span -> pumped(settings, link, span))) {
                spots.add(arc.at(middles[n]));
                last = middles[n];
            }
        }
        return spots;
    }

    private static boolean pumped(Settings settings, Link link, Span span) {
        return Stream.of(false, true)
                .anyMatch(backward ->
                        new SpanSite(settings, span, link, -1, backward).pumps().on());
    }

    static void draw(Pen pen, Palette palette, double x, double y, double size) {
        pen.disc(x, y, 1.4 + 2.4 * size, palette.paper());
        pen.disc(x, y, 0.6 + 2.4 * size, palette.pump());
    }
}
