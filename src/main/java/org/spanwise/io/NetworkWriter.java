package org.spanwise.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.spanwise.io.table.Table;
import org.spanwise.io.table.TableWriter;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;

/** Writes a project, or the topology of its active scenario, in the format that the file's name ends with. */
public final class NetworkWriter {
    private NetworkWriter() {}

    /** Returns a warning for whatever the network has that the format cannot hold. */
    public static List<String> write(Project project, Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        Scenario scenario = project.active();
        Topology topology = scenario.topology();
        if (name.endsWith(ProjectFile.EXTENSION)) {
            ProjectFile.write(project, file);
            return List.of();
        }
        List<String> lost = new ArrayList<>();
        if (name.endsWith(".gnpy.json")) {
            AtomicFile.write(file, GnpyExport.bytes(project));
            lose(
                    lost,
                    "which links are out of service",
                    topology.links().stream().anyMatch(link -> !link.inService()));
            lose(
                    lost,
                    "cable names",
                    topology.links().stream().anyMatch(link -> !link.cable().isEmpty()));
            lose(
                    lost,
                    "core nodes",
                    topology.coreNodes().size() < topology.nodes().size());
        } else {
            writeGraph(project, name, file, lost);
            lose(
                    lost,
                    "fiber types and connector losses",
                    topology.links().stream()
                            .anyMatch(link -> link.fiber() != null
                                    || link.spans().stream()
                                            .anyMatch(span -> !span.equals(Span.of(span.lengthKm())
                                                    .withMeasuredLossDb(span.measuredLossDb())))));
        }
        lose(
                lost,
                "the links' noise figures",
                topology.links().stream()
                        .anyMatch(link -> !link.noiseFiguresDb().isEmpty()));
        lose(
                lost,
                "traffic",
                !scenario.trafficMatrix().isEmpty() || !scenario.demands().isEmpty());
        lose(lost, "the other scenarios", project.scenarios().size() > 1);
        return lost.isEmpty()
                ? List.of()
                : List.of(
                        "This format does not hold " + String.join("; ", lost) + ". A project file keeps everything.");
    }

    private static void writeGraph(Project project, String name, Path file, List<String> lost) {
        Topology topology = project.active().topology();
        if (name.endsWith(".graphml")) {
            AtomicFile.write(file, out -> GraphExport.graphMl(topology, out));
        } else if (name.endsWith(".json")) {
            AtomicFile.write(file, GraphExport.nodeLink(project));
        } else if (name.endsWith(".csv") || name.endsWith(".xlsx")) {
            boolean nodes = name.endsWith(".xlsx") || TableExport.needsNodes(topology);
            Table links = TableExport.links(topology);
            TableWriter.write(nodes ? List.of(links, TableExport.nodes(topology)) : List.of(links), file);
            lose(lost, "positions and core nodes (.xlsx does)", !nodes);
        } else {
            throw new InputException("Could not write " + file
                    + ": the name must end in .spanwise, .csv, .xlsx, .graphml, .json or .gnpy.json.");
        }
    }

    private static void lose(List<String> lost, String what, boolean present) {
        if (present) {
            lost.add(what);
        }
    }
}
