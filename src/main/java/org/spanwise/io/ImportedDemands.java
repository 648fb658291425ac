package org.spanwise.io;

import java.util.List;
import org.spanwise.model.Demand;

/** Demands read from a file, with a sentence for each thing that was guessed, merged or left out. */
public record ImportedDemands(List<Demand> demands, List<String> warnings) {
    public ImportedDemands {
        demands = List.copyOf(demands);
        warnings = List.copyOf(warnings);
    }
}
