package org.spanwise.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.spanwise.model.ChannelPlan;
import org.spanwise.model.Settings;
import org.spanwise.model.Span;
import org.spanwise.network.SpanSite;
import org.spanwise.physics.SpanState;
import org.spanwise.power.SpanResult;
import org.spanwise.report.tables.PowerTables;
import org.spanwise.study.SpanStudy;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.PowerFindings;
import org.spanwise.work.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "span",
        description = "Optimize the launch power of one span.",
        footer = "  spanwise span --length-km 70 --nf S=7")
final class SpanCommand extends BaseCommand {
    @Option(names = "--length-km", required = true, paramLabel = "KM", description = "The span's length.")
    private String lengthKm = "";

    @Mixin
    private Output output = new Output();

    @Override
    void run(Variants variants, Job job) {
        Settings settings = settingsOptions.applyTo(Settings.PUBLISHED);
        SpanStudy study = studies.span(
                SpanSite.free(settings, Flags.number("--length-km", Span.LENGTH, lengthKm)),
                variants.strategies(),
                job);
        terminal().warn(study.warnings());
        output.print(
                terminal(),
                () -> new Output.Page(
                        "One span · " + NetworkCommand.caption(settings),
                        List.of(PowerTables.spans(List.of(study))),
                        () -> List.of(PowerTables.channels(study)),
                        List.of(PowerFindings.span(study))),
                json -> {
                    json.objects("results", study.results(), result -> write(json, result));
                    JsonFields.warnings(json, study.warnings());
                });
    }

    private static void write(JsonPrinter json, SpanResult result) {
        SpanState state = result.state();
        ChannelPlan plan = state.setup().channels();
        json.text("strategy", result.strategy().key());
        json.number("powerDbm", result.powerDbm());
        json.text("cap", result.cap().key());
        json.number("capacityTbps", state.capacityTbps());
        json.number("slotCapacityTbps", state.slotCapacityTbps());
        double[] launch = state.launchDbm();
        double[] received = state.receivedDbm();
        double[] osnr = state.osnrDb();
        double[] snrNli = state.snrNliDb();
        double[] gsnr = state.gsnrDb();
        json.objects("channels", IntStream.range(0, plan.size()).boxed().toList(), i -> {
            json.count("index", i);
            json.text("band", plan.blockOf(i).band());
            json.number("frequencyThz", plan.frequencyThz(i));
            json.number("launchDbm", launch[i]);
            json.number("receivedDbm", received[i]);
            json.number("osnrDb", osnr[i]);
            json.number("snrNliDb", snrNli[i]);
            json.number("gsnrDb", gsnr[i]);
        });
    }
}
