package org.spanwise.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.DemandReader;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.ImportedDemands;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Topology;
import org.spanwise.network.Lightpath;
import org.spanwise.report.questions.DemandsQuestion;
import org.spanwise.report.questions.Question;
import org.spanwise.study.DemandStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "place",
        description = "Place a list of demands, largest first.",
        footer = "  spanwise place japan --demands demands.csv --assumptions field")
final class PlaceCommand extends EachVariantCommand<DemandStudy> {
    @Option(
            names = "--demands",
            paramLabel = "FILE",
            description =
                    "A table of from, to and Gb/s, or a network file with demands. Default: the project's own list.")
    private @Nullable Path file;

    @Option(
            names = "--demand-column",
            paramLabel = "ROLE=HEADING",
            description = "The demand list's column for from, to, rate or quantity. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Override
    Scenario scenario(Project project) {
        Scenario scenario = project.active();
        if (file == null && scenario.demands().isEmpty()) {
            throw new InputException(
                    "The demand list is empty. Give --demands a table of from, to and Gb/s, or a network file that has demands.");
        }
        if (file == null) {
            return scenario;
        }
        Path list = file;
        ImportOptions options = fileOptions.importOptions();
        ImportedDemands read = DemandReader.read(
                list,
                scenario.topology(),
                FileOptions.withColumns(options, "--demand-column", columns, () -> DemandReader.lists(list, options)));
        read.warnings().forEach(terminal()::warn);
        return scenario.withDemands(read.demands());
    }

    @Override
    Question<DemandStudy> question() {
        return new DemandsQuestion();
    }

    @Override
    void write(JsonPrinter json, DemandStudy study) {
        Topology topology = study.scenario().topology();
        json.objects("demands", study.placements(), placement -> {
            JsonFields.ends(
                    json,
                    topology,
                    placement.demand().from(),
                    placement.demand().to());
            json.number("gbps", placement.demand().gbps());
            json.text("status", placement.status().label().replace(' ', '-'));
            Lightpath path = placement.path();
            if (path != null) {
                JsonFields.path(json, topology, path);
                json.number("marginDb", placement.marginDb());
                json.objects("channels", placement.channels(), channel -> {
                    json.count("index", channel.index());
                    json.count("level", channel.level());
                    json.number("marginDb", channel.marginDb());
                    json.flag("shared", channel.shared());
                    json.count("part", channel.part());
                });
            }
        });
    }
}
