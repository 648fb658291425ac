package org.spanwise.cli;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.Imported;
import org.spanwise.io.table.Table;
import org.spanwise.model.InputException;
import org.spanwise.model.ModulationRule;
import org.spanwise.model.PathRule;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.model.Settings;
import org.spanwise.model.Topology;
import org.spanwise.network.Pair;
import org.spanwise.report.tables.LightpathTables;
import org.spanwise.study.LightpathStudy;
import org.spanwise.study.NetworkQuality;
import org.spanwise.study.Variant;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.findings.LightpathFindings;
import org.spanwise.work.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lightpaths",
        description = "Give GSNR and modulation level by path and channel.",
        footer = "  spanwise lightpaths japan --from Tokyo --to Osaka")
final class LightpathsCommand extends NetworkCommand {
    @Option(
            names = "--from",
            paramLabel = "NODE",
            description = "With --to, one pair of nodes in place of all pairs of core nodes.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "NODE", description = "The pair's other node.")
    private @Nullable String to;

    @Mixin
    private Output output = new Output();

    @Override
    void run(Imported input, Variants variants, Job job) {
        Scenario scenario = input.project().active();
        LightpathStudy study = from == null && to == null
                ? studies.lightpaths(scenario, variants.strategies(), job)
                : studies.lightpaths(
                        scenario,
                        new Pair(node(scenario, "--from", from), node(scenario, "--to", to)),
                        variants.strategies(),
                        job);
        terminal().warn(study.warnings());
        List<Variant> shown =
                new Variants(variants.strategies(), variants.modulationRules(), List.of(PathRule.MIN_MAX_F)).all();
        output.print(terminal(), () -> page(input.project(), study, variants.modulationRules(), job), json -> {
            json.objects("results", shown, variant -> write(json, study, variant));
            JsonFields.warnings(json, study.warnings());
        });
    }

    private static int node(Scenario scenario, String flag, @Nullable String name) {
        if (name == null) {
            throw new InputException(flag + " is missing: --from and --to go together.");
        }
        return Flags.read(flag, () -> scenario.topology().nodeNamed(name).id());
    }

    private Output.Page page(Project project, LightpathStudy study, List<ModulationRule> rules, Job job) {
        LightpathStudy field = studies.underField(study, job).orElse(null);
        List<Finding> findings = rules.stream()
                .map(rule -> {
                    Finding finding = LightpathFindings.of(study, rule, field);
                    return rules.size() == 1
                            ? finding
                            : new Finding(rule.label() + ": " + finding.headline(), finding.details());
                })
                .toList();
        Supplier<List<Table>> paths = () ->
                rules.stream().map(rule -> LightpathTables.paths(study, rule)).toList();
        return study.pairs().size() == 1
                ? new Output.Page(caption(project), paths.get(), List::of, findings)
                : new Output.Page(
                        caption(project),
                        rules.stream()
                                .map(rule -> LightpathTables.summary(study, rule, field))
                                .toList(),
                        paths,
                        findings);
    }

    private static void write(JsonPrinter json, LightpathStudy study, Variant variant) {
        NetworkQuality result = study.result(variant.strategy()).orElseThrow();
        Settings settings = study.scenario().settings();
        Topology topology = study.scenario().topology();
        json.text("strategy", variant.strategy().key());
        json.text("modulationRule", variant.modulationRule().key());
        json.object(
                "meanGsnrDb",
                () -> settings.channels().blocks().forEach(band -> json.number(band.band(), result.meanGsnrDb(band))));
        json.objects("lightpaths", result.paths().toList(), path -> {
            List<Integer> nodes = path.route().nodes();
            JsonFields.ends(json, topology, nodes.get(0), nodes.get(nodes.size() - 1));
            JsonFields.path(json, topology, path);
            json.numbers("gsnrDb", path.gsnrDb());
            json.counts("level", path.levels(settings, variant.modulationRule()));
        });
    }
}
