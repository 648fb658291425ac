package org.spanwise.io;

import java.nio.file.Path;
import java.util.List;

/** The one door for reading a network: a project file, or any file that imports. */
public final class NetworkReader {
    private NetworkReader() {}

    public static Imported read(Path file, ImportOptions options) {
        return new Imported(ProjectFile.read(file), List.of(), Format.PROJECT);
    }
}
