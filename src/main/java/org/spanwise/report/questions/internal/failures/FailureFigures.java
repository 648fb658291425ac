package org.spanwise.report.questions.internal.failures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.chart.Figure;
import org.spanwise.chart.Pen;
import org.spanwise.chart.Pick;
import org.spanwise.chart.Picture;
import org.spanwise.chart.internal.Axis;
import org.spanwise.chart.internal.Bars;
import org.spanwise.chart.internal.SpectrumPlot;
import org.spanwise.chart.internal.Subjects;
import org.spanwise.chart.map.MapPainter;
import org.spanwise.chart.map.MapStyle;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Segment;
import org.spanwise.design.internal.failures.Outage;
import org.spanwise.design.internal.failures.Playback;
import org.spanwise.model.Link;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.study.internal.design.Downtime;

/** The figures of a design under failures. */
record FailureFigures(Scenario scenario, Design design) {
    static final String SPECTRUM = "failures-spectrum";

    private static final int MOST_BARS = 6;
    private static final int MOST_LINKS = 8;
    private static final SpectrumPlot.Kind UNTOUCHED = new SpectrumPlot.Kind("Not hit", Pen.NONE);
    private static final SpectrumPlot.Kind STRUCK = new SpectrumPlot.Kind("Cut off", Pen.other(2));
    private static final SpectrumPlot.Kind RESTORED = new SpectrumPlot.Kind("Restored", Pen.other(0));

    private String subject() {
        return design.strategy().label() + ", " + Subjects.of(scenario);
    }

    Figure downtime() {
        List<DesignedService> worst =
                Downtime.of(design).services().stream().limit(MOST_BARS).toList();
        return new Figure(
                "failures-downtime",
                "The least available services",
                subject(),
                new Bars(
                        new Axis.Names(
                                "Service",
                                "",
                                worst.stream()
                                        .map(each -> each.service().label(scenario.topology()))
                                        .toList(),
                                worst.stream().map(Pick.OfService::of).toList()),
                        Axis.of("Down", "min/yr", 1),
                        List.of(new Bars.Group(
                                "Down",
                                Pen.other(1),
                                worst.stream()
                                        .mapToDouble(DesignedService::downMinutesPerYear)
                                        .toArray())),
                        Bars.Layout.LYING));
    }

    /** The worst single cuts, by what each loses and what is kept up of the traffic that it hits. */
    Figure cuts(List<Outage> singles) {
        List<Outage> worst = singles.stream().limit(MOST_BARS).toList();
        double[] savedGbps = worst.stream()
                .mapToDouble(outage -> outage.hitGbps() - outage.lostGbps())
                .toArray();
        return new Figure(
                "failures-worst-cuts",
                "The worst single cuts",
                subject(),
                new Bars(
                        new Axis.Names(
                                "Cut",
                                "",
                                worst.stream().map(Outage::name).toList(),
                                worst.stream().map(Pick.OfCut::of).toList()),
                        Axis.of("Traffic hit", "Gb/s", 0),
                        List.of(
                                new Bars.Group(
                                        "Lost",
                                        STRUCK.pen(),
                                        worst.stream()
                                                .mapToDouble(Outage::lostGbps)
                                                .toArray()),
                                new Bars.Group("Kept up", RESTORED.pen(), savedGbps)),
                        Bars.Layout.LYING_STACKED));
    }

    /** The links that are cut, and then those on which the most changes. */
    Figure spectrum(Outage outage) {
        Topology topology = scenario.topology();
        Map<Integer, List<SpectrumPlot.Slot>> slots = new TreeMap<>();
        Map<Integer, Playback.Hit> hits =
                outage.hits().stream().collect(Collectors.toMap(Playback.Hit::service, hit -> hit));
        for (LitChannel channel : scenario.brief().existing()) {
            List<Integer> links =
                    channel.route().linksIn(topology).stream().map(Link::id).toList();
            add(
                    slots,
                    links,
                    new SpectrumPlot.Slot(
                            channel.centerThz(),
                            channel.widthGhz(),
                            Collections.disjoint(links, outage.links()) ? UNTOUCHED : STRUCK,
                            channel.name(),
                            "existing",
                            null));
        }
        for (int place = 0; place < design.services().size(); place++) {
            DesignedService service = design.services().get(place);
            Playback.Hit hit = hits.get(place);
            for (int n = 0; n < service.carriers().size(); n++) {
                add(slots, service, service.carriers().get(n), hit != null && hit.isStruck(n) ? STRUCK : UNTOUCHED);
            }
            Stream.ofNullable(hit)
                    .flatMap(each -> each.detours().stream())
                    .forEach(detour -> add(slots, service, detour, RESTORED));
        }
        BiFunction<Integer, SpectrumPlot.Kind, Long> count =
                (link, kind) -> slots.getOrDefault(link, List.of()).stream()
                        .filter(slot -> slot.kind().equals(kind))
                        .count();
        List<Integer> links = Stream.concat(
                        outage.links().stream(),
                        slots.keySet().stream()
                                .sorted(Comparator.<Integer>comparingLong(link -> -count.apply(link, RESTORED))
                                        .thenComparingLong(link -> -count.apply(link, STRUCK))))
                .distinct()
                .limit(MOST_LINKS)
                .toList();
        long unshown = slots.keySet().stream()
                .filter(link -> !links.contains(link) && count.apply(link, RESTORED) + count.apply(link, STRUCK) > 0)
                .count();
        return new Figure(
                SPECTRUM,
                "Spectrum without " + outage.name()
                        + (unshown == 0 ? "" : ", on " + links.size() + " of " + (links.size() + unshown) + " links"),
                subject(),
                new SpectrumPlot(
                        new Axis.Frequency(scenario.settings().channels()),
                        new Axis.Names(
                                "Link",
                                "",
                                links.stream()
                                        .map(id -> topology.label(topology.link(id)))
                                        .toList(),
                                List.of()),
                        links.stream()
                                .map(link -> slots.getOrDefault(link, List.of()))
                                .toList(),
                        design.restores() ? List.of(UNTOUCHED, STRUCK, RESTORED) : List.of(UNTOUCHED, STRUCK)));
    }

    private void add(
            Map<Integer, List<SpectrumPlot.Slot>> slots,
            DesignedService service,
            Carrier carrier,
            SpectrumPlot.Kind kind) {
        for (Segment segment : carrier.segments()) {
            add(
                    slots,
                    segment.route().links(),
                    new SpectrumPlot.Slot(
                            segment.centerThz(),
                            segment.mode().slotGhz(),
                            kind,
                            service.service().label(scenario.topology()),
                            carrier.role().label() + ", " + segment.mode().name(),
                            null));
        }
    }

    private static void add(Map<Integer, List<SpectrumPlot.Slot>> slots, List<Integer> links, SpectrumPlot.Slot slot) {
        links.forEach(
                link -> slots.computeIfAbsent(link, id -> new ArrayList<>()).add(slot));
    }

    Picture map(Outage outage) {
        return new Picture(
                "The network without " + outage.name(),
                "failures-map",
                new MapPainter(scenario, MapStyle.PLAIN.playing(Pick.OfCut.of(outage)), null)::paint);
    }
}
