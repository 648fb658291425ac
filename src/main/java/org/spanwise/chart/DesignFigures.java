package org.spanwise.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.chart.internal.Axis;
import org.spanwise.chart.internal.Bars;
import org.spanwise.chart.internal.Costs;
import org.spanwise.chart.internal.SpectrumPlot;
import org.spanwise.chart.internal.Subjects;
import org.spanwise.chart.map.LinkMetric;
import org.spanwise.design.Carrier;
import org.spanwise.design.Design;
import org.spanwise.design.DesignedService;
import org.spanwise.design.Purchase;
import org.spanwise.model.Link;
import org.spanwise.model.LitChannel;
import org.spanwise.model.Topology;
import org.spanwise.study.DesignCase;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.internal.BillWords;
import org.spanwise.study.internal.CaseCosts;

/** A design's figures. */
public final class DesignFigures {
    private static final SpectrumPlot.Kind EXISTING = new SpectrumPlot.Kind("Existing", Pen.other(4));
    private static final SpectrumPlot.Kind UNDER_MARGIN = new SpectrumPlot.Kind("Under its margin", Pen.other(5));
    private static final SpectrumPlot.Kind RESERVED = new SpectrumPlot.Kind("Reserved for restoration", Pen.NONE);
    private static final Pen WORKING = Pen.other(1);
    private static final Pen PROTECTION = Pen.other(3);

    private final DesignStudy study;
    private final Design design;
    private final Topology topology;

    /** For one of the study's designs. */
    public DesignFigures(DesignStudy study, Design design) {
        this.study = study;
        this.design = design;
        topology = study.scenario().topology();
    }

    /**
     * Links against frequency.
     *
     * @param chosen the service that stands out, if any
     * @param mostLinks how many links to show: the service's, and then the busiest
     */
    public Figure spectrum(@Nullable DesignedService chosen, int mostLinks) {
        Set<Integer> used = study.fillPercent(design).keySet();
        Map<Integer, List<SpectrumPlot.Slot>> rows = new LinkedHashMap<>();
        used.forEach(link -> rows.put(link, new ArrayList<>()));
        Set<SpectrumPlot.Kind> kinds = new LinkedHashSet<>();
        BiConsumer<List<Integer>, SpectrumPlot.Slot> add = (links, slot) -> {
            kinds.add(slot.kind());
            links.forEach(link -> rows.computeIfPresent(link, (id, row) -> {
                row.add(slot);
                return row;
            }));
        };
        addExisting(add);
        List<SpectrumPlot.Kind> usual = List.of(
                new SpectrumPlot.Kind("Working", chosen == null ? WORKING : WORKING.faded()),
                new SpectrumPlot.Kind("Protection", chosen == null ? PROTECTION : PROTECTION.faded()));
        for (DesignedService each : design.services()) {
            Pick pick = Pick.OfService.of(each);
            String name = each.service().label(topology);
            SpectrumPlot.Kind own = chosen != null
                            && each.service().key().equals(chosen.service().key())
                    ? new SpectrumPlot.Kind(name, Pen.other(2))
                    : null;
            each.carriers()
                    .forEach(carrier -> carrier.segments()
                            .forEach(segment -> add.accept(
                                    segment.route().links(),
                                    new SpectrumPlot.Slot(
                                            segment.centerThz(),
                                            segment.mode().slotGhz(),
                                            !carrier.closes()
                                                    ? UNDER_MARGIN
                                                    : own != null
                                                            ? own
                                                            : usual.get(carrier.role()
                                                                    .ordinal()),
                                            name,
                                            carrier.role().label() + ", "
                                                    + segment.mode().name(),
                                            pick))));
        }
        List<Integer> shown = busiest(rows, chosen, mostLinks);
        List<SpectrumPlot.Kind> layers = new ArrayList<>(kinds);
        if (design.restores()) {
            addReserved(rows);
            layers.add(0, RESERVED);
        }
        return new Figure(
                "design-spectrum",
                spectrumTitle(shown.size(), used.size(), chosen != null),
                design.strategy().label() + ", " + Subjects.of(study.scenario()),
                new SpectrumPlot(
                        new Axis.Frequency(study.scenario().settings().channels()),
                        Axis.Names.links(
                                topology, "", shown.stream().map(topology::link).toList()),
                        shown.stream().map(rows::get).toList(),
                        List.copyOf(layers)));
    }

    private void addExisting(BiConsumer<List<Integer>, SpectrumPlot.Slot> add) {
        for (LitChannel channel : study.scenario().brief().existing()) {
            add.accept(
                    channel.route().linksIn(topology).stream().map(Link::id).toList(),
                    new SpectrumPlot.Slot(
                            channel.centerThz(),
                            channel.widthGhz(),
                            EXISTING,
                            channel.name().isEmpty()
                                    ? topology.label(
                                            channel.route().from(),
                                            channel.route().to())
                                    : channel.name(),
                            "existing",
                            null));
        }
    }

    /** After the carriers, so that a click finds those first. Detours that share a slot give one block. */
    private void addReserved(Map<Integer, List<SpectrumPlot.Slot>> rows) {
        Map<Integer, Set<SpectrumPlot.Slot>> reserved = new HashMap<>();
        design.detourSegments()
                .forEach(segment -> segment.route()
                        .links()
                        .forEach(link -> reserved.computeIfAbsent(link, id -> new LinkedHashSet<>())
                                .add(new SpectrumPlot.Slot(
                                        segment.centerThz(),
                                        segment.mode().slotGhz(),
                                        RESERVED,
                                        RESERVED.name(),
                                        "",
                                        null))));
        rows.forEach((link, row) -> row.addAll(reserved.getOrDefault(link, Set.of())));
    }

    private static String spectrumTitle(int shown, int used, boolean withService) {
        if (shown == used) {
            return "Spectrum by link, the busiest first";
        }
        return withService
                ? "Spectrum of the service's links and the busiest"
                : "Spectrum of the " + shown + " busiest links";
    }

    private static List<Integer> busiest(
            Map<Integer, List<SpectrumPlot.Slot>> rows, @Nullable DesignedService chosen, int mostLinks) {
        Map<Integer, Double> takenGhz = new HashMap<>();
        rows.forEach((link, slots) -> takenGhz.put(
                link, slots.stream().mapToDouble(SpectrumPlot.Slot::widthGhz).sum()));
        Comparator<Integer> busiestFirst = Comparator.comparing(takenGhz::get, Comparator.reverseOrder());
        Stream<Integer> own = Stream.ofNullable(chosen)
                .flatMap(service -> service.carriers().stream())
                .flatMap(carrier -> carrier.segments().stream())
                .flatMap(segment -> segment.route().links().stream());
        return Stream.concat(own, rows.keySet().stream().sorted(busiestFirst))
                .distinct()
                .limit(mostLinks)
                .sorted(busiestFirst)
                .toList();
    }

    /** Transceivers at the ends, regenerators and the line, for each strategy. */
    public Figure strategies() {
        List<Design> all = study.results();
        ToDoubleFunction<Design> regenerating = each -> each.services().stream()
                        .flatMap(service -> service.carriers().stream())
                        .mapToDouble(Carrier::regeneratorCost)
                        .sum()
                + each.poolCost();
        return new Figure(
                "design-cost",
                "Cost by strategy" + priced(),
                Subjects.of(study.scenario()),
                new Bars(
                        new Axis.Names(
                                "Strategy",
                                "",
                                all.stream()
                                        .map(each -> each.strategy().label())
                                        .toList(),
                                List.of()),
                        Costs.axis(design.basis()),
                        List.of(
                                new Bars.Group(
                                        "End transceivers",
                                        Pen.other(0),
                                        all.stream()
                                                .mapToDouble(each ->
                                                        each.transceiverCost() - regenerating.applyAsDouble(each))
                                                .toArray()),
                                new Bars.Group(
                                        "Regenerators",
                                        Pen.other(1),
                                        all.stream().mapToDouble(regenerating).toArray()),
                                new Bars.Group(
                                        design.basis().isWhole() ? "All else" : "Amplifiers and pumps",
                                        Pen.other(4),
                                        all.stream()
                                                .mapToDouble(each -> each.purchases().stream()
                                                                .mapToDouble(Purchase::cost)
                                                                .sum()
                                                        - each.transceiverCost())
                                                .toArray())),
                        Bars.Layout.LYING_STACKED));
    }

    public Figure years() {
        return new Figure(
                "design-years",
                "Cost added by year" + priced(),
                Subjects.of(study.scenario()),
                new Bars(
                        new Axis.Names(
                                "Year",
                                design.years().stream()
                                        .map(year -> String.valueOf(year.year()))
                                        .toList()),
                        Costs.axis(design.basis()),
                        study.results().stream()
                                .map(each -> new Bars.Group(
                                        each.strategy().label(),
                                        Pen.of(each.strategy()),
                                        each.years().stream()
                                                .mapToDouble(
                                                        year -> each.costBy(year.year()) - each.costBy(year.year() - 1))
                                                .toArray()))
                                .toList(),
                        Bars.Layout.UPRIGHT));
    }

    /** A bar for each design that places all its demands. */
    public static Figure compared(String fileName, List<DesignCase> cases) {

        List<String> names = cases.stream().map(DesignCase::name).distinct().toList();
        return new Figure(
                fileName,
                "Design cost" + CaseCosts.inTitle(cases),
                "No bar where traffic is left out",
                new Bars(
                        new Axis.Names("Case", "", names, List.of()),
                        Costs.axis(CaseCosts.basis(cases)),
                        cases.stream()
                                .map(DesignCase::strategy)
                                .distinct()
                                .map(strategy -> new Bars.Group(
                                        strategy.label(),
                                        Pen.of(strategy),
                                        names.stream()
                                                .mapToDouble(name -> cases.stream()
                                                        .filter(each ->
                                                                each.name().equals(name)
                                                                        && each.strategy() == strategy
                                                                        && each.placesAll())
                                                        .mapToDouble(each ->
                                                                each.totals().cost())
                                                        .findFirst()
                                                        .orElse(Double.NaN))
                                                .toArray()))
                                .toList(),
                        Bars.Layout.LYING));
    }

    /** How full each link in use is, to color a map by. */
    public LinkMetric fill() {
        return new LinkMetric(
                "Lit spectrum taken, " + design.strategy().label(),
                "%",
                0,
                study.fillPercent(design),
                LinkMetric.Focus.HIGHEST);
    }

    private String priced() {
        return BillWords.inTitle(design);
    }
}
