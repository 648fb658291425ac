package org.spanwise.cli;

import java.util.stream.IntStream;
import org.spanwise.io.table.Table;
import org.spanwise.model.Quantity;
import org.spanwise.model.Scenario;
import org.spanwise.model.Span;
import org.spanwise.report.tables.WhatIfTables;
import org.spanwise.study.AdviceStudy;
import org.spanwise.study.Variant;
import org.spanwise.study.findings.Finding;
import org.spanwise.study.findings.WhatIfFindings;
import org.spanwise.work.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "advise",
        description = "Find where one more amplifier site helps most.",
        footer = "  spanwise advise us --strategy flp --simulate 8")
final class AdviseCommand extends EachVariantCommand<AdviceStudy> {
    private static final Quantity SIMULATED = Quantity.integer("The number of sites to simulate", 1, 100, "");

    @Option(
            names = "--simulate",
            paramLabel = "N",
            description = "How many of the best sites by GSNR are also simulated. Default: 5.")
    private String simulated = "5";

    @Override
    AdviceStudy study(Scenario scenario, Variant variant, Job job) {
        return studies.advise(scenario, variant, (int) Flags.number("--simulate", SIMULATED, simulated), job);
    }

    /** The sites that were simulated; the JSON has all. */
    @Override
    Table table(AdviceStudy study) {
        Table all = WhatIfTables.advice(study);
        return new Table(all.title(), all.columns(), all.rows().subList(0, (int)
                study.advice().stream().filter(advice -> advice.gain() != null).count()));
    }

    @Override
    Finding finding(AdviceStudy study) {
        return WhatIfFindings.of(study);
    }

    @Override
    void write(JsonPrinter json, AdviceStudy study) {
        JsonFields.throughput(json, "throughput", study.base());
        json.flag("amongServablePairs", study.amongServable());
        int[] ranks = study.ranks();
        json.objects("advice", IntStream.range(0, ranks.length).boxed().toList(), n -> {
            AdviceStudy.Advice advice = study.advice().get(n);
            JsonFields.link(json, study.scenario().topology(), advice.changed());
            json.rank(ranks[n]);
            json.numbers(
                    "spansKm",
                    advice.changed().spans().stream()
                            .mapToDouble(Span::lengthKm)
                            .toArray());
            json.number("gsnrGainDb", advice.gsnrGainDb());
            JsonFields.throughput(json, "gain", advice.gain());
        });
    }
}
