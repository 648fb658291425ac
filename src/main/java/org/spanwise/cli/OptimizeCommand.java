package org.spanwise.cli;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.spanwise.io.Imported;
import org.spanwise.model.Scenario;
import org.spanwise.network.AmplifierRow;
import org.spanwise.network.Commissioning;
import org.spanwise.network.LinkPower;
import org.spanwise.network.internal.line.RealLines;
import org.spanwise.report.internal.JsonFields;
import org.spanwise.report.internal.JsonPrinter;
import org.spanwise.report.questions.AmplifiersQuestion;
import org.spanwise.report.questions.Answered;
import org.spanwise.study.PowerStudy;
import org.spanwise.study.Retuning;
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
    Set<OptionGroup> idleOptions() {
        return EnumSet.range(OptionGroup.PATHS, OptionGroup.TRAFFIC);
    }

    @Override
    void run(Imported input, Variants variants, Job job) {

        Answered<AmplifiersQuestion.Result> answered =
                ask(new AmplifiersQuestion(), input.project(), variants, output.outlet(), job);
        PowerStudy study = answered.result().study();
        terminal().warn(study.warnings());
        output.print(terminal(), caption(input.project()), answered, json -> {
            json.objects("results", study.results(), result -> {
                json.text("strategy", result.strategy().key());
                json.objects("links", result.links(), link -> write(json, study.scenario(), link));
            });
            Retuning retuning = study.retuning();
            if (retuning != null) {
                json.object("gainOverAsBuilt", () -> write(json, retuning));
            }
            JsonFields.warnings(json, study.warnings());
        });
    }

    private static void write(JsonPrinter json, Scenario scenario, LinkPower link) {
        JsonFields.link(json, scenario.topology(), link.link());
        json.flag("inService", link.link().inService());
        json.count("pumpUnits", link.pumpUnits());
        json.counts(
                "equalizers",
                RealLines.equalizers(link).stream().mapToInt(span -> span).toArray());
        json.number("rippleDb", RealLines.rippleDb(link));
        json.objects("spans", link.spans(), span -> {
            json.number("lengthKm", span.state().setup().lengthKm());
            json.number("powerDbm", span.powerDbm());
            json.text("cap", span.cap().key());
            json.number("capacityTbps", span.state().capacityTbps());
            json.number("minGsnrDb", span.state().minGsnrDb());
            JsonFields.pumps(json, span.state().setup().pumps());
        });
        json.objects("amplifiers", new Commissioning(scenario).bothWays(link), row -> {
            place(json, row);
            setting(json, row);
        });
    }

    private static void write(JsonPrinter json, Retuning retuning) {
        json.text("strategy", retuning.strategy().key());
        json.object("asBuilt", () -> write(json, retuning.asBuilt()));
        json.object("powerAlone", () -> write(json, retuning.powerAlone()));
        json.object(
                "withTypes",
                () -> write(json, Objects.requireNonNullElse(retuning.withTypes(), retuning.powerAlone())));
    }

    private static void write(JsonPrinter json, Retuning.Stage stage) {
        json.number("meanGsnrDb", stage.meanGsnrDb());
        json.number("worstGsnrDb", stage.worstGsnrDb());
        json.number("capacityTbps", stage.capacityTbps());
        json.objects("changes", stage.changes(), change -> {
            JsonFields.link(json, stage.scenario().topology(), change.link());
            place(json, change.from());
            json.object("before", () -> setting(json, change.from()));
            json.object("after", () -> setting(json, change.to()));
        });
    }

    private static void place(JsonPrinter json, AmplifierRow row) {
        json.text("toward", row.place().toward());
        json.text("site", row.place().site());
        json.text("role", row.place().role().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.text("band", row.fit().band());
        json.flag("equalizer", row.place().equalizer());
    }

    private static void setting(JsonPrinter json, AmplifierRow row) {
        json.text("type", row.fit().choice().name());
        json.number("gainDb", row.setting().meanGainDb());
        json.number("tiltDb", row.setting().tiltDb());
        json.number("inputDbm", row.inputDbm());
        json.number("outputDbm", row.setting().outputDbm());
        json.number("attenuatorBeforeDb", row.attenuators().beforeDb());
        json.number("attenuatorAfterDb", row.attenuators().afterDb());
        json.number("noiseFigureDb", row.fit().noiseFigureDb());
        JsonFields.flags(json, row.fit());
    }
}
