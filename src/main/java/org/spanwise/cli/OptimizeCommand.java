package org.spanwise.cli;

import org.spanwise.io.Imported;
import org.spanwise.model.Topology;
import org.spanwise.network.LinkPower;
import org.spanwise.report.questions.AmplifiersQuestion;
import org.spanwise.report.questions.Answered;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "optimize",
        description = "Set the launch power of every link.",
        footer = "  spanwise optimize us --strategy flp,frp,shaped --out amplifiers.xlsx")
final class OptimizeCommand extends NetworkCommand {
    @Mixin
    private Output output = new Output();

    @Override
    void run(Imported input, Variants variants, Job job) {
        Answered<AmplifiersQuestion.Result> answered =
                ask(new AmplifiersQuestion(), input.project(), variants, output.outlet(), job);
        PowerStudy study = answered.result().study();
        terminal().warn(study.warnings());
        output.print(terminal(), caption(input.project()), answered, json -> {
            json.objects("results", study.results(), result -> {
                json.text("strategy", result.strategy().key());
                json.objects(
                        "links",
                        result.links(),
                        link -> write(json, study.scenario().topology(), link));
            });
            JsonFields.warnings(json, study.warnings());
        });
    }

    private static void write(JsonPrinter json, Topology topology, LinkPower link) {
        JsonFields.link(json, topology, link.link());
        json.flag("inService", link.link().inService());
        json.count("pumpUnits", link.pumpUnits());
        json.objects("spans", link.spans(), span -> {
            json.number("lengthKm", span.state().setup().lengthKm());
            json.number("powerDbm", span.powerDbm());
            json.text("cap", span.cap().key());
            json.number("capacityTbps", span.state().capacityTbps());
            json.number("minGsnrDb", span.state().minGsnrDb());
            JsonFields.pumps(json, span.state().setup().pumps());
        });
    }
}
