package org.spanwise.io;

import java.util.List;
import org.spanwise.model.Project;

/** A network read from a file, with a sentence for each thing that was guessed, merged or left out. */
public record Imported(Project project, List<String> warnings, Format format) {
    public Imported {
        warnings = List.copyOf(warnings);
    }
}
