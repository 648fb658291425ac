package org.spanwise.ui.edit;

import java.util.List;
import java.util.function.Supplier;
import org.spanwise.model.FiberType;
import org.spanwise.model.InputException;
import org.spanwise.model.Link;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;

/**
 * A fiber type being edited.
 *
 * @param oldName its name in the scenario, so that links and spans follow a new name; empty for a new type
 */
public record FiberRow(String oldName, FiberType type) {
    public static List<FiberRow> of(Settings settings) {
        return settings.fiberTypes().stream()
                .map(type -> new FiberRow(type.name(), type))
                .toList();
    }

    /** The scenario with these fiber types. A type that is in use cannot go. */
    public static Scenario apply(Scenario scenario, List<FiberRow> rows) {
        Settings old = scenario.settings();
        Settings settings = old.withFibers(
                rows.stream().map(FiberRow::type).toList(),
                renamed(rows, old.defaultFiber(), () -> "is the default fiber"));
        Topology topology = scenario.topology();
        List<Link> links = topology.links().stream()
                .map(link -> {
                    Supplier<String> use = () -> "is used on " + topology.label(link);
                    return link.withFiber(link.fiber() == null ? null : renamed(rows, link.fiber(), use))
                            .withSpans(link.spans().stream()
                                    .map(span -> span.fiber() == null
                                            ? span
                                            : SpanEdits.withFiber(span, renamed(rows, span.fiber(), use)))
                                    .toList());
                })
                .toList();
        return scenario.withLinksAndSettings(links, settings);
    }

    private static String renamed(List<FiberRow> rows, String name, Supplier<String> use) {
        return rows.stream()
                .filter(row -> row.oldName.equals(name))
                .map(row -> row.type.name())
                .findFirst()
                .orElseThrow(() -> new InputException(name + " cannot be removed: it " + use.get() + "."));
    }
}
