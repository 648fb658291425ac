package org.spanwise.io;

import java.nio.file.Path;
import java.util.Optional;
import org.spanwise.io.importers.Importers;

/** The one door for reading a network: a project file, or any file that imports. */
public final class NetworkReader {
    private NetworkReader() {}

    public static Imported read(Path file, ImportOptions options) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=\\S)(\\.gnpy)?\\.[^.]*$", "");
        return InputFile.read(file, bytes -> Importers.network(bytes, name.isBlank() ? "Network" : name, options));
    }

    /** The columns of the file's link list, if it is a table with one. They can be had even where it does not import. */
    public static Optional<LinkColumns> columns(Path file, ImportOptions options) {
        return InputFile.read(file, bytes -> Importers.columns(bytes, options));
    }
}
