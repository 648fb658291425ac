package org.spanwise.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.spanwise.io.equipment.GnpyEquipmentExport;
import org.spanwise.io.table.Table;
import org.spanwise.io.table.TableWriter;
import org.spanwise.model.Coordinates;
import org.spanwise.model.FiberType;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;
import org.spanwise.model.Topology;

/** Writes a project, or the topology of its active scenario, in the format that the file's name ends with. */
public final class NetworkWriter {
    private NetworkWriter() {}

    /** Whether the name is that of a map, which holds each link's results too. */
    public static boolean isMap(Path file) {
        return file.toString().matches("(?is).*\\.(geojson|kml)");
    }

    /** Returns a warning for whatever the network has that the format cannot hold. */
    public static List<String> write(Project project, Path file) {
        return write(project, file, List.of());
    }

    /** The figures go into a map, and into no other format. */
    public static List<String> write(Project project, Path file, List<LinkFigure> figures) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        Scenario scenario = project.active();
        Topology topology = scenario.topology();
        if (name.endsWith(ProjectFile.EXTENSION)) {
            ProjectFile.write(project, file);
            return List.of();
        }
        List<String> lost = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        if (name.endsWith(".gnpy.json")) {
            GnpyEquipmentExport equipment = new GnpyEquipmentExport(scenario.settings(), file);
            AtomicFile.write(file, GnpyExport.bytes(project, equipment));
            notes.add(equipment.write());
            lose(
                    lost,
                    "links out of service, which were left out",
                    topology.links().stream().anyMatch(link -> !link.inService()));
            lose(
                    lost,
                    "cable names",
                    topology.links().stream().anyMatch(link -> !link.cable().isEmpty()));
            lose(
                    lost,
                    "core nodes",
                    topology.coreNodes().size() < topology.nodes().size());
            lose(lost, "the positions of a drawing", topology.coordinates() == Coordinates.DRAWING);
        } else {
            if (isMap(file)) {
                MapExport map = new MapExport(project, figures);
                AtomicFile.write(file, name.endsWith(".kml") ? map::kml : out -> out.write(map.geoJson()));
            } else {
                writeGraph(project, name, file, lost);
                lose(
                        lost,
                        "the positions of amplifier sites",
                        topology.links().stream()
                                .flatMap(link -> link.plant().sites().stream())
                                .anyMatch(site -> site.position() != null));
            }
            lose(
                    lost,
                    "your own fiber types, those of single spans, and connector losses",
                    topology.links().stream()
                            .anyMatch(link -> (link.fiber() != null
                                            && !FiberType.SHIPPED.contains(
                                                    scenario.settings().fiber(link.fiber())))
                                    || link.spans().stream()
                                            .anyMatch(span -> !span.equals(Span.of(span.lengthKm())
                                                    .withMeasuredLossDb(span.measuredLossDb())))));
        }
        lose(
                lost,
                "routes (.geojson and .kml do)",
                !isMap(file)
                        && topology.links().stream()
                                .anyMatch(link -> !link.plant().route().isEmpty()));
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
        lose(
                lost,
                "the links' amplifiers",
                !name.endsWith(".gnpy.json")
                        && topology.links().stream()
                                .anyMatch(
                                        link -> link.namedAmplifiers().findAny().isPresent()));
        if (!lost.isEmpty()) {
            notes.add("This format does not hold " + String.join("; ", lost) + ". A project file keeps everything.");
        }
        return notes;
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
                    + ": the name must end in .spanwise, .csv, .xlsx, .graphml, .json, .gnpy.json, .geojson or .kml.");
        }
    }

    private static void lose(List<String> lost, String what, boolean present) {
        if (present) {
            lost.add(what);
        }
    }
}
