package org.spanwise.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spanwise.design.Design;
import org.spanwise.design.Purchase;
import org.spanwise.io.Imported;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.report.Report;
import org.spanwise.report.internal.JsonFields;
import org.spanwise.report.internal.JsonPrinter;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.DesignQuestion;
import org.spanwise.report.questions.internal.bill.BandOrPair;
import org.spanwise.report.questions.internal.changes.ChangeParts;
import org.spanwise.study.DesignStudy;
import org.spanwise.study.Variants;
import org.spanwise.study.Warning;
import org.spanwise.study.findings.DesignFindings;
import org.spanwise.study.internal.Recommendation;
import org.spanwise.study.internal.design.Odds;
import org.spanwise.work.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "design",
        description = "Design a demand list: routes, spectrum, regenerators and a bill of materials.",
        footer = "  spanwise design us --demands demands.csv --assumptions field --years 5 --out design.xlsx")
final class DesignCommand extends NetworkCommand {
    @Mixin
    private DesignOptions designOptions = new DesignOptions();

    @Mixin
    private Output output = new Output();

    @Option(
            names = "--vendor-pack",
            paramLabel = "FOLDER",
            description = "Write a workbook and a PDF to ask for quotations with.")
    private @Nullable Path vendorPack;

    @Option(names = "--no-prices", description = "Leave the prices and part numbers out of the vendor pack.")
    private boolean noPrices;

    @Override
    Set<OptionGroup> idleOptions() {
        return EnumSet.range(OptionGroup.PATHS, OptionGroup.TRAFFIC);
    }

    @Override
    void run(Imported input, Variants variants, Job job) {
        Scenario scenario = designOptions.applyTo(input.project().active(), fileOptions.importOptions(), terminal());
        if (scenario.demands().isEmpty()) {
            throw new InputException(
                    "The demand list is empty. Give --demands a table of from, to and Gb/s, or make demands from the traffic weights with --total-tbps.");
        }
        CompilerFocus.narrowIfSmallDesign(scenario, variants.strategies().size());
        Project project = input.project().withActive(scenario);
        Answered<DesignStudy> answered = ask(new DesignQuestion(), project, variants, output.outlet(), job);
        DesignStudy study = answered.result();
        List<Warning> warnings = new DesignFindings(study, study.best()).warnings();
        terminal().warn(warnings);
        if (vendorPack != null) {
            Report.writeVendorPack(project.name(), study, study.best(), !noPrices, vendorPack, job)
                    .forEach(terminal()::warn);
        } else if (noPrices) {
            terminal().warn("--no-prices does nothing without --vendor-pack.");
        }
        output.print(terminal(), caption(project), answered, json -> {
            JsonFields.recommendation(json, Recommendation.of(study));
            json.objects("results", study.results(), design -> write(json, study, design));
            JsonFields.warnings(json, warnings);
        });
    }

    private static void write(JsonPrinter json, DesignStudy study, Design design) {
        json.text("strategy", design.strategy().key());
        json.text("finding", new DesignFindings(study, design).main().text());
        json.number("offeredGbps", design.offeredGbps());
        json.number("placedGbps", design.placedGbps());
        json.number("cost", design.cost());
        json.number("transceiverCost", design.transceiverCost());
        json.number("transceiverBound", design.transceiverBound());
        json.number("costBound", design.basis().bound());
        json.text("bill", design.basis().scope().key());
        new BandOrPair(study, design).write(json);
        json.text("currency", design.basis().currency());
        json.texts(
                "unpriced",
                design.unpriced().stream().map(Purchase::item).distinct().toList());
        json.number("watts", design.watts());
        Odds odds = Odds.of(study.scenario(), design);
        json.number("chanceAllClose", odds.allClose());
        json.number("expectedFailing", odds.expectedFailing());
        json.flag("placeholderPrices", design.hasPlaceholders());
        ServicesJson services = new ServicesJson(json, study.scenario(), design);
        json.objects("services", design.services(), services::write);
        services.writeCuts();
        if (study.scenario().brief().accepted().exists()) {
            ChangeParts.writeJson(json, study.scenario(), design);
            study.unmoved(design).ifPresent(unmoved -> json.number("savedByMoves", unmoved.cost() - design.cost()));
        }
        json.objects("materials", design.materials(), item -> {
            json.text("item", item.item());
            json.count("count", item.count());
            json.number("cost", item.cost());
            json.text("partNumber", item.partNumber());
            json.flag("priced", !item.isUnpriced());
        });
        json.objects("years", design.years(), year -> {
            json.count("year", year.year());
            json.number("offeredGbps", year.offeredGbps());
            json.number("placedGbps", year.placedGbps());
            json.number("cost", design.costBy(year.year()));
            json.objects(
                    "bandsLit",
                    design.lit().stream()
                            .filter(lit -> lit.year() == year.year())
                            .toList(),
                    lit -> {
                        JsonFields.link(
                                json,
                                study.scenario().topology(),
                                study.scenario().topology().link(lit.linkId()));
                        json.text("band", lit.band());
                    });
        });
    }
}
