package org.spanwise.io.internal.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.internal.cells.Cells;
import org.spanwise.io.internal.cells.Remarks;
import org.spanwise.model.AsBuilt;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Numbers;
import org.spanwise.model.OutsidePlant;
import org.spanwise.model.Pumps;
import org.spanwise.model.Span;
import org.spanwise.model.SpanEquipment;
import org.spanwise.model.internal.Spans;

/**
 * What a file says of a link, apart from its ends.
 *
 * @param km null if it gives no length
 */
public record Cable(
        String name,
        @Nullable Double km,
        boolean estimated,
        List<Span> spans,
        @Nullable String fiber,
        boolean inService,
        Extras extras) {
    /**
     * What few files say.
     *
     * @param spareName the link's name only if a parallel one makes it need a name
     */
    public record Extras(
            OutsidePlant plant,
            LinkLosses losses,
            Map<String, Double> noiseFiguresDb,
            String spareName,
            AsBuilt asBuilt) {
        public static final Extras NONE =
                new Extras(OutsidePlant.UNKNOWN, LinkLosses.NONE, Map.of(), "", AsBuilt.UNKNOWN);
    }

    // Lengths are often rounded to whole km.
    private static final double SLACK_KM = 1;

    public Cable {
        if (km != null && !(km >= 0 && km <= Link.LENGTH.max())) {
            Link.LENGTH.check(km);
        }
    }

    public static Cable of(@Nullable Double km) {
        return new Cable("", km, false, List.of(), null, true, Extras.NONE);
    }

    public static Cable of(List<Span> spans) {
        return new Cable("", spans.stream().mapToDouble(Span::lengthKm).sum(), false, spans, null, true, Extras.NONE);
    }

    /**
     * From a length, and from span lengths and losses in lists split by semicolons; any of them may be missing.
     *
     * @param backDb the losses toward the first node, in the same order
     * @param toKm reads one span's length
     */
    public static Cable parse(
            @Nullable Double km,
            String spansKm,
            String thereDb,
            String backDb,
            ToDoubleFunction<String> toKm,
            Remarks remarks,
            String place) {
        String lossesDb = thereDb.isEmpty() ? backDb : thereDb;
        if (spansKm.isEmpty() && lossesDb.isEmpty()) {
            return of(km);
        }

        List<Double> lengths = Arrays.stream(spansKm.split(";", -1))
                .filter(item -> !item.isBlank())
                .map(toKm::applyAsDouble)
                .toList();
        if (lengths.isEmpty() && km != null && !lossesDb.isEmpty()) {
            int count = Math.max(listed(thereDb), listed(backDb));
            lengths = Collections.nCopies(count, km / count);
            if (count > 1) {
                remarks.warn("Span losses without span lengths were taken as equal spans", place);
            }
        }
        if (lengths.isEmpty() && lossesDb.isEmpty()) {
            return of(km);
        }
        if (lengths.isEmpty()) {
            throw new InputException(
                    "Span losses need the link's length, or span lengths under a heading such as spans_km.");
        }
        Cable cable = of(spans(lengths, thereDb, backDb));
        double sum = Objects.requireNonNull(cable.km);
        if (km != null && Math.abs(km - sum) > Math.max(SLACK_KM, 0.01 * sum)) {
            throw new InputException("The spans add up to " + Link.LENGTH.format(sum) + ", but the length is "
                    + Link.LENGTH.format(km) + ".");
        }
        if (km != null && Math.abs(km - sum) > 1e-3) {
            remarks.warn("The spans do not quite add up to the link's length, and their sum stands", place);
        }
        return cable;
    }

    private static int listed(String losses) {
        return losses.replaceAll("[;\\s]+$", "").split(";", -1).length;
    }

    private static List<Span> spans(List<Double> lengths, String thereDb, String backDb) {
        IntFunction<@Nullable Double> there = losses(thereDb, lengths.size());
        IntFunction<@Nullable Double> back = losses(backDb, lengths.size());
        return IntStream.range(0, lengths.size())
                .mapToObj(n -> Span.of(lengths.get(n)).withMeasuredLossesDb(there.apply(n), back.apply(n)))
                .toList();
    }

    private static IntFunction<@Nullable Double> losses(String list, int spans) {
        if (list.isEmpty()) {
            return n -> null;
        }
        List<String> losses = List.of(list.split(";", -1));
        if (losses.size() < spans || !losses.stream().skip(spans).allMatch(Cells::isNothing)) {
            throw new InputException(
                    "Expected one loss for each of " + Numbers.count(spans, "span") + ", not " + losses.size() + ".");
        }
        return n -> Cells.isNothing(losses.get(n))
                ? null
                : Span.MEASURED_LOSS.parse(losses.get(n).replaceAll("(?i)db\\s*$", ""));
    }

    public Cable withName(String value) {
        return new Cable(value, km, estimated, spans, fiber, inService, extras);
    }

    public Cable withEstimated(boolean value) {
        return new Cable(name, km, value, spans, fiber, inService, extras);
    }

    public Cable withInService(boolean value) {
        return new Cable(name, km, estimated, spans, fiber, value, extras);
    }

    /** With as many spans, of the same lengths. */
    public Cable withSpans(List<Span> value) {
        return new Cable(name, km, estimated, value, fiber, inService, extras);
    }

    Cable withLosses(LinkLosses value) {
        return withExtras(new Extras(extras.plant, value, extras.noiseFiguresDb, extras.spareName, extras.asBuilt));
    }

    /** As seen from the other end. */
    Cable reversed() {
        List<Span> back = Spans.reversed(spans);
        return withSpans(back)
                .withLosses(extras.losses.reversed())
                .withPlant(plant().reversed(spans.size()))
                .withAsBuilt(extras.asBuilt.reversed());
    }

    public OutsidePlant plant() {
        return extras.plant;
    }

    public Cable withFiber(@Nullable String value) {
        return new Cable(name, km, estimated, spans, value, inService, extras);
    }

    public Cable withExtras(Extras value) {
        return new Cable(name, km, estimated, spans, fiber, inService, value);
    }

    public Cable withPlant(OutsidePlant value) {
        return withExtras(new Extras(value, extras.losses, extras.noiseFiguresDb, extras.spareName, extras.asBuilt));
    }

    public Cable withSpareName(String value) {
        return withExtras(new Extras(extras.plant, extras.losses, extras.noiseFiguresDb, value, extras.asBuilt));
    }

    public Cable withAsBuilt(AsBuilt value) {
        return withExtras(new Extras(extras.plant, extras.losses, extras.noiseFiguresDb, extras.spareName, value));
    }

    /** With what only the other direction says: its ducts and noise figures, and its fiber, sites, equalizers and connectors where this has none. */
    Cable completedBy(Cable other) {
        OutsidePlant plant = plant().withDucts(Stream.concat(plant().ducts().stream(), other.plant().ducts().stream())
                        .toList())
                .withPair(plant().pair().completedBy(other.plant().pair()))
                .withCuts(plant().cuts().completedBy(other.plant().cuts()));
        Map<String, Double> figures = new HashMap<>(extras.noiseFiguresDb);
        other.extras.noiseFiguresDb.forEach((band, db) -> figures.merge(band, db, Math::max));
        boolean unlisted = spans.isEmpty() && other.spans.isEmpty();
        boolean sited = plant.sites().isEmpty() && spans.size() == other.spans.size();
        return withEqualizersOf(other)
                .withFiber(fiber == null && unlisted ? other.fiber : fiber)
                .withExtras(new Extras(
                        sited ? plant.withSites(other.plant().sites()) : plant,
                        extras.losses.withEndsOf(other.extras.losses),
                        figures,
                        extras.spareName,
                        extras.asBuilt));
    }

    private Cable withEqualizersOf(Cable other) {
        if (spans.size() != other.spans.size()) {
            return this;
        }
        return withSpans(IntStream.range(0, spans.size())
                .mapToObj(n -> {
                    Boolean theirs = other.spans.get(n).equipment().equalizer();
                    return theirs == null
                                    || Boolean.TRUE.equals(
                                            spans.get(n).equipment().equalizer())
                            ? spans.get(n)
                            : EqualizerSites.set(spans.get(n), theirs);
                })
                .toList());
    }

    boolean isPumped() {
        return spans.stream().anyMatch(span -> !span.equipment().pumpsText().isEmpty());
    }

    /** With each direction's pumps from a cable of as many spans. */
    Cable withPumps(Cable there, Cable back) {
        return withPumps(
                n -> there.spans.get(n).equipment().pumpsThere(),
                n -> back.spans.get(n).equipment().pumpsBack());
    }

    /** With the pumps that a span has in one direction in both. */
    Cable withPumpsMirrored() {
        if (spans.isEmpty()) {
            return this;
        }

        IntFunction<@Nullable Pumps> either = n -> {
            SpanEquipment own = spans.get(n).equipment();
            return own.pumpsThere() == null ? own.pumpsBack() : own.pumpsThere();
        };
        return withPumps(either, either);
    }

    private Cable withPumps(IntFunction<@Nullable Pumps> there, IntFunction<@Nullable Pumps> back) {
        List<Span> pumped = IntStream.range(0, spans.size())
                .mapToObj(n ->
                        spans.get(n).withEquipment(spans.get(n).equipment().withPumps(there.apply(n), back.apply(n))))
                .toList();
        return withSpans(pumped);
    }

    boolean isMeasured() {
        return extras.losses.totalDb() != null
                || plant().measuredDbPerKm() != null
                || spans.stream().anyMatch(span -> span.measuredLossDb() != null);
    }

    /** Over another length, with its spans and losses in proportion. */
    Cable stretchedTo(double newKm) {
        double factor = km == null || km == 0 ? 1 : newKm / km;
        return new Cable(
                name,
                newKm,
                estimated,
                spans.stream()
                        .map(span -> new Span(
                                span.lengthKm() * factor,
                                span.fiber(),
                                span.inputLossDb(),
                                span.outputLossDb(),
                                span.measuredLossDb() == null ? null : span.measuredLossDb() * factor,
                                span.equipment(),
                                span.measuredBackLossDb() == null ? null : span.measuredBackLossDb() * factor))
                        .toList(),
                fiber,
                inService,
                new Extras(
                        extras.plant,
                        extras.losses.scaled(factor),
                        extras.noiseFiguresDb,
                        extras.spareName,
                        extras.asBuilt));
    }
}
