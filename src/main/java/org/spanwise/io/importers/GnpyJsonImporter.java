package org.spanwise.io.importers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spanwise.io.Format;
import org.spanwise.io.importers.Draft.Arc;
import org.spanwise.io.importers.Draft.Site;
import org.spanwise.io.importers.GnpyElement.Kind;
import org.spanwise.io.text.Value;
import org.spanwise.model.InputException;
import org.spanwise.model.Limits;

/** GNPy's topology: elements joined by one-way connections, walked from each site to the next. */
final class GnpyJsonImporter implements Importer {
    static final String LEFT_OUT =
            "GNPy's amplifier models and gains, ROADM settings and transceivers are carried over only with its equipment file (--equipment)."
                    + " Without it the bands' noise figures apply, and power is optimized anew.";
    static final String WHOLE =
            "The strategy As built has GNPy's powers and amplifiers; the others keep the installed types, and optimize the power."
                    + " GNPy's rules for its own design, such as padding, power ranges and the ROADMs' restrictions, were not carried over.";

    private record Walk(GnpyElement from, GnpyElement to, FiberLine line, String place) {}

    @Override
    public Format format() {
        return Format.GNPY_JSON;
    }

    @Override
    public boolean accepts(Source source) {
        return source.isJson() && topology(source.json()).isPresent();
    }

    private static Optional<Value> topology(Value json) {
        if (!json.is(Value.Kind.OBJECT)) {
            return Optional.empty();
        }
        return json.find("elements")
                        .filter(elements -> elements.is(Value.Kind.LIST))
                        .isPresent()
                ? Optional.of(json)
                : json.members().stream()
                        .filter(member -> member.key().matches("gnpy-[\\w-]+:(api|topology)|topology"))
                        .flatMap(member -> topology(member).stream())
                        .findFirst();
    }

    @Override
    public void read(Source source, Draft draft) {
        Value root = topology(source.json()).orElseThrow();
        Remarks remarks = draft.remarks;
        Map<String, GnpyElement> elements = new LinkedHashMap<>();
        for (Value json : root.get("elements").items()) {
            remarks.attempt(json.place(), () -> {
                GnpyElement element = GnpyElement.of(json);
                if (elements.put(element.uid(), element) != null) {
                    throw new InputException("Two elements have the uid \"" + element.uid() + "\".");
                }
            });
        }
        remarks.check();
        List<Walk> walks = walks(elements, connections(root, elements, remarks), draft);
        Map<String, String> siteOf = sites(elements.values(), walks, draft);
        for (Walk walk : walks) {
            if (walk.line.hasFiber() || walk.from.kind() == walk.to.kind()) {
                String from = siteOf.getOrDefault(walk.from.uid(), walk.from.uid());
                String to = siteOf.getOrDefault(walk.to.uid(), walk.to.uid());
                String label = Stream.of(from, to)
                        .sorted()
                        .map(id -> draft.sites.containsKey(id)
                                ? draft.sites.get(id).name()
                                : id)
                        .collect(Collectors.joining(" – "));
                remarks.attempt(
                        walk.place, () -> draft.arcs.add(new Arc(from, to, true, walk.line.cable(label), walk.place)));
            }
        }
        remarks.warn(draft.gnpy == null ? LEFT_OUT : WHOLE);
    }

    private static Map<String, Set<GnpyElement>> connections(
            Value root, Map<String, GnpyElement> elements, Remarks remarks) {
        Function<Value, GnpyElement> named = uid -> Optional.ofNullable(elements.get(uid.raw()))
                .orElseThrow(() -> uid.refusal("There is no element \"" + uid.raw() + "\"."));
        Map<String, Set<GnpyElement>> next = new HashMap<>();
        for (Value connection : root.get("connections").items()) {
            remarks.attempt(
                    connection.place(),
                    () -> next.computeIfAbsent(
                                    named.apply(connection.get("from_node")).uid(), uid -> new LinkedHashSet<>())
                            .add(named.apply(connection.get("to_node"))));
        }
        remarks.check();
        return next;
    }

    private static List<Walk> walks(
            Map<String, GnpyElement> elements, Map<String, Set<GnpyElement>> next, Draft draft) {
        List<Walk> walks = new ArrayList<>();
        Set<String> passed = new HashSet<>();
        for (GnpyElement start : elements.values()) {
            for (GnpyElement first :
                    start.kind().endsLine() ? next.getOrDefault(start.uid(), Set.of()) : Set.<GnpyElement>of()) {
                FiberLine line = new FiberLine(draft);
                GnpyProject gnpy = draft.gnpy;
                if (gnpy != null && start.kind() == Kind.ROADM) {
                    draft.remarks.attempt(start.json().place(), () -> {
                        gnpy.noteRoadm(start.params(), start.variety());
                        line.startAt(gnpy.outputDbm(start.params(), start.variety(), first.uid())
                                .orElse(null));
                    });
                }
                end(first, line, next, passed, draft).ifPresent(end -> {
                    line.endsBare(start.kind() == Kind.TRANSCEIVER, end.kind() == Kind.TRANSCEIVER);
                    walks.add(new Walk(start, end, line, first.json().place()));
                });
            }
        }
        elements.values().stream()
                .filter(element -> element.kind() == Kind.FIBER && !passed.contains(element.uid()))
                .forEach(fiber -> draft.remarks.warn("Fibers that no site feeds were left out", fiber.uid()));
        draft.remarks.check();
        return walks;
    }

    private static Optional<GnpyElement> end(
            GnpyElement first, FiberLine line, Map<String, Set<GnpyElement>> next, Set<String> passed, Draft draft) {
        Remarks remarks = draft.remarks;
        GnpyElement at = first;
        while (!at.kind().endsLine()) {
            GnpyElement element = at;
            Set<GnpyElement> onward = next.getOrDefault(at.uid(), Set.of());
            if (!passed.add(at.uid()) || onward.size() > 1) {
                remarks.error(
                        at.json().place(), "Lines meet or branch at \"" + at.uid() + "\", which only a Roadm allows.");
                return Optional.empty();
            }
            if (onward.isEmpty()) {
                remarks.warn("Lines that reach no site were left out; they end at", at.uid());
                return Optional.empty();
            }
            remarks.attempt(at.json().place(), () -> element.addTo(line, draft));
            at = onward.iterator().next();
        }
        return Optional.of(at);
    }

    /** Adds each Roadm, and each Transceiver that has none. Returns the Roadm of each other Transceiver. */
    private static Map<String, String> sites(Collection<GnpyElement> elements, List<Walk> walks, Draft draft) {
        Map<String, String> roadms = new HashMap<>();
        for (Walk walk : walks) {
            if (!walk.line.hasFiber() && walk.from.kind() != walk.to.kind()) {
                boolean adds = walk.from.kind() == Kind.TRANSCEIVER;
                roadms.put((adds ? walk.from : walk.to).uid(), (adds ? walk.to : walk.from).uid());
            }
        }
        List<GnpyElement> sites = elements.stream()
                .filter(element -> element.kind().endsLine() && !roadms.containsKey(element.uid()))
                .toList();
        Set<String> served = new HashSet<>(roadms.values());
        Predicate<GnpyElement> adds = site -> site.kind() == Kind.TRANSCEIVER || served.contains(site.uid());
        // Transceivers everywhere are GNPy's habit, and say nothing of where the traffic is.
        long core = sites.stream().filter(adds).count();
        boolean telling = core > 1 && core < sites.size() && core <= Limits.CORE_NODES;
        Map<String, Long> cities =
                sites.stream().collect(Collectors.groupingBy(GnpyElement::city, Collectors.counting()));
        draft.axes = Draft.Axes.UNSURE;
        for (GnpyElement site : sites) {
            boolean byCity = !site.city().isEmpty() && cities.getOrDefault(site.city(), 0L) == 1;
            String name = byCity ? site.city() : GnpyElement.siteName(site.uid());
            draft.remarks.attempt(
                    site.json().place(),
                    () -> draft.add(new Site(
                            site.uid(),
                            name,
                            site.position(),
                            telling && adds.test(site) ? Role.CORE : Role.UNSTATED,
                            0)));
        }
        return roadms;
    }
}
