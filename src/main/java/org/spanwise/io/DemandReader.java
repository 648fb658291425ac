package org.spanwise.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.spanwise.io.importers.Importers;
import org.spanwise.model.InputException;
import org.spanwise.model.Topology;

/**
 * Reads demands for a network, whose nodes they name: from a list (from, to, Gb/s), a matrix, a project, or a network
 * file that has demands. Each row of a list is a demand; elsewhere a pair's two directions are one.
 */
public final class DemandReader {
    private DemandReader() {}

    public static ImportedDemands read(Path file, Topology topology) {
        return read(file, topology, ImportOptions.DEFAULTS);
    }

    /** With the planner's choice of encoding and columns. */
    public static ImportedDemands read(Path file, Topology topology, ImportOptions options) {
        return InputFile.read(file, bytes -> Importers.demands(bytes, topology, options));
    }

    /** The columns of the file's demand list, if it is a table with one. They can be had even where it is refused. */
    public static List<ListColumns> lists(Path file, ImportOptions options) {
        return InputFile.read(file, bytes -> Importers.demandLists(bytes, options));
    }

    /** From cells pasted out of a spreadsheet. */
    public static ImportedDemands parse(String text, Topology topology) {
        if (text.isBlank()) {
            throw new InputException("There is no text to read demands from.");
        }
        return Importers.demands(text.getBytes(StandardCharsets.UTF_8), topology);
    }
}
