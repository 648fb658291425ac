package org.spanwise.cli;

import java.nio.file.Path;
import java.util.List;
import org.spanwise.io.Imported;
import org.spanwise.model.Numbers;
import org.spanwise.model.Topology;
import org.spanwise.report.NetworkExport;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write a network in another format.",
        footer = "  spanwise convert links.xlsx network.spanwise")
final class ConvertCommand extends NetworkCommand {
    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description =
                    "A .spanwise, .csv, .xlsx, .graphml, .json (node-link) or .gnpy.json file; or a .geojson or .kml map, with each link's results.")
    private String out = "";

    @Override
    void run(Imported input, Variants variants, Job job) {
        NetworkExport.write(input.project(), Path.of(out), studies, variants.strategies(), List.of(), job)
                .forEach(terminal()::warn);
        Topology topology = input.project().active().topology();
        terminal()
                .out()
                .println("Wrote " + Numbers.count(topology.nodes().size(), "node") + " and "
                        + Numbers.count(topology.links().size(), "link") + " to " + out + ".");
    }
}
