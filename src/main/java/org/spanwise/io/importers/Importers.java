package org.spanwise.io.importers;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.spanwise.io.Format;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.Imported;
import org.spanwise.io.ImportedDemands;
import org.spanwise.io.LinkColumns;
import org.spanwise.io.ProjectFile;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Topology;

/** Picks the importer for a file's content. Reached through {@code NetworkReader} and {@code DemandReader}. */
public final class Importers {
    // Tables come last, since almost any text could be one.
    private static final List<Importer> ALL = List.of(
            new GnpyExcelImporter(),
            new GnpyJsonImporter(),
            new NodeLinkImporter(),
            new GraphMlImporter(),
            new SndlibXmlImporter(),
            new Net2PlanImporter(),
            new SndlibNativeImporter(),
            new GmlImporter(),
            new EdgeListImporter(),
            new TableImporter());

    private Importers() {}

    /** The name is for the project, unless the file is one already. */
    public static Imported network(byte[] bytes, String name, ImportOptions options) {
        Source source = new Source(bytes, options);
        if (source.isProject()) {
            return new Imported(ProjectFile.parse(bytes), List.of(), Format.PROJECT);
        }
        Importer importer = importer(source);
        Draft draft = new Draft(source.remarks());
        importer.read(source, draft);
        Project project = new Assembly(draft, options).project(name);
        return new Imported(project, source.remarks().warnings(), importer.format());
    }

    public static Optional<LinkColumns> columns(byte[] bytes, ImportOptions options) {
        Source source = new Source(bytes, options);
        return source.isProject()
                        || !EnumSet.of(Format.TABLE, Format.EDGE_LIST)
                                .contains(importer(source).format())
                ? Optional.empty()
                : TableImporter.columns(source);
    }

    public static ImportedDemands demands(byte[] bytes, Topology topology) {
        Source source = new Source(bytes, ImportOptions.DEFAULTS);
        Draft draft = new Draft(source.remarks());
        boolean listed = false;
        if (source.isProject()) {
            listed = Traffic.copy(ProjectFile.parse(bytes).active(), draft);
        } else if (source.isTable()) {
            listed = DemandTable.read(source, draft);
        } else {
            importer(source).read(source, draft);
            source.remarks().forgetWarnings();
        }
        return new ImportedDemands(
                Traffic.resolve(draft, listed, topology), source.remarks().warnings());
    }

    private static Importer importer(Source source) {
        return ALL.stream()
                .filter(importer -> importer.accepts(source))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        source.isJson()
                                ? "This JSON holds no network. Expected a Spanwise project (\"formatVersion\"), a GNPy topology"
                                        + " (\"elements\") or a node-link graph (\"nodes\")."
                                : "This XML holds no network. Expected GraphML, Net2Plan or SNDlib, not <"
                                        + source.xml().name() + ">."));
    }
}
