package org.spanwise.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.Imported;
import org.spanwise.io.LinkColumns;
import org.spanwise.io.NetworkReader;
import org.spanwise.model.InputException;
import org.spanwise.model.Numbers;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;

/**
 * What a file gives under some options.
 *
 * @param imported null if it was refused
 * @param remarks its warnings, or else the lines of the refusal
 */
record Preview(@Nullable Imported imported, List<String> remarks, Optional<LinkColumns> columns) {
    static Preview of(Path file, ImportOptions options) {
        Optional<LinkColumns> columns = Optional.empty();
        try {
            columns = NetworkReader.columns(file, options);
            Imported imported = NetworkReader.read(file, options);
            return new Preview(imported, imported.warnings(), columns);
        } catch (InputException e) {
            String reason = String.valueOf(e.getMessage())
                    .replace(file.getFileName() + ": ", "")
                    .replace(" (--default-length-km)", "");
            return new Preview(
                    null,
                    reason.lines()
                            .map(String::strip)
                            .filter(line -> !line.matches("\\d+ problems:"))
                            .toList(),
                    columns);
        }
    }

    /** Such as "Table · 5 nodes, 4 core · 6 links · 1586.6 km · 21 spans". */
    String summary() {
        if (imported == null) {
            return "The file cannot be imported as it stands";
        }
        Scenario scenario = imported.project().active();
        Topology topology = scenario.topology();
        return imported.format().label() + " · "
                + Numbers.count(topology.nodes().size(), "node") + ", "
                + topology.coreNodes().size()
                + " core · " + Numbers.count(topology.links().size(), "link") + " · "
                + Numbers.fixed(topology.totalKm(), 1) + " km · "
                + Numbers.count(scenario.spanCount(), "span");
    }

    /** The open project after an import. One with several scenarios keeps its name and the other scenarios. */
    static Project merge(Project open, Project imported) {
        return open.scenarios().size() > 1
                ? open.withActive(imported.active().withName(open.active().name()))
                : imported;
    }
}
