package org.spanwise.cli;

import org.spanwise.io.Imported;
import org.spanwise.model.Topology;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.BlockingQuestion;
import org.spanwise.report.questions.Outlet;
import org.spanwise.study.BlockingResult;
import org.spanwise.study.BlockingStudy;
import org.spanwise.study.FieldChecked;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "simulate",
        description = "Load the network with random requests until it blocks.",
        footer = "  spanwise simulate spain --assumptions field --modulation-rule cbg,wab")
final class SimulateCommand extends NetworkCommand {
    @Mixin
    private Output output = new Output();

    @Override
    void run(Imported input, Variants variants, Job job) {
        Answered<FieldChecked<BlockingStudy>> answered =
                ask(new BlockingQuestion(), input.project(), variants, output.outlet(), job);
        BlockingStudy study = answered.result().own();
        terminal().warn(study.warnings());
        output.print(terminal(), caption(input.project()), answered, json -> {
            json.objects(
                    "results",
                    study.results(),
                    result -> write(json, study.scenario().topology(), result));
            json.text("finding", answered.answer(Outlet.JSON).finding().text());
            JsonFields.warnings(json, study.warnings());
        });
    }

    private static void write(JsonPrinter json, Topology topology, BlockingResult result) {
        JsonFields.variant(json, result.variant());
        JsonFields.throughput(json, "throughput", result.throughput());
        json.number("unservableShare", result.unservableShare());
        JsonFields.pairs(json, "unservablePairs", topology, result.unservable());
        if (result.amongServable() != null) {
            JsonFields.throughput(json, "otherPairsThroughput", result.amongServable());
        }
        json.objects("curve", result.loading().curve(), point -> {
            json.count("requests", point.requests());
            json.number("offeredTbps", point.offeredTbps());
            json.number("bbp", point.bbp());
            json.number("lineCards", point.lineCards());
            json.number("meanGsnrDb", point.meanGsnrDb());
        });
    }
}
