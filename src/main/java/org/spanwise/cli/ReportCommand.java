package org.spanwise.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.Imported;
import org.spanwise.model.InputException;
import org.spanwise.model.Scenario;
import org.spanwise.report.Report;
import org.spanwise.report.WhatIf;
import org.spanwise.study.Sweep;
import org.spanwise.study.SweptSetting;
import org.spanwise.study.Variant;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Write the report as HTML and PDF, with its workbook, project file and charts.",
        footer = "  spanwise report japan --out japan-report --sweep nf-S=4:9 --advice")
final class ReportCommand extends NetworkCommand {
    private static final int SIMULATED_SITES = 5;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder to write; an earlier report in it is replaced.")
    private String out = "";

    @Option(
            names = "--sweep",
            paramLabel = "NAME=FROM:TO[:N]",
            description = "Add a sweep of N points, 5 by default. The names are those of the sweep command.")
    private @Nullable String sweep;

    @Option(names = "--cuts", description = "Add the cut of each link, under the first strategy.")
    private boolean cuts;

    @Option(names = "--advice", description = "Add where one more amplifier site helps most, under the first strategy.")
    private boolean advice;

    @Override
    void run(Imported input, Variants variants, Job job) {
        Path folder = Path.of(out);
        Scenario scenario = input.project().active();
        Variant first = variants.all().get(0);
        WhatIf whatIf = new WhatIf(
                Optional.empty(),
                Optional.ofNullable(sweep).map(text -> sweep(text, scenario, variants, job)),
                cuts ? Optional.of(studies.cuts(scenario, first, job)) : Optional.empty(),
                Optional.empty(),
                advice ? Optional.of(studies.advise(scenario, first, SIMULATED_SITES, job)) : Optional.empty());
        Report.write(input.project(), studies, variants, whatIf, folder, job).forEach(terminal()::warn);
        terminal()
                .out()
                .println("Wrote " + folder.resolve(Report.HTML) + " and " + folder.resolve(Report.PDF)
                        + ", with the workbook, the project file and the charts.");
    }

    private Sweep sweep(String text, Scenario scenario, Variants variants, Job job) {
        String[] parts = text.split("[=:]", -1);
        if (parts.length < 3 || parts.length > 4) {
            throw new InputException(
                    "--sweep must be NAME=FROM:TO or NAME=FROM:TO:N, such as nf-S=4:9, not \"" + text + "\".");
        }
        SweptSetting setting = Flags.read("--sweep", () -> SweptSetting.named(scenario.settings(), parts[0]));
        List<Double> values = setting.values(
                Flags.number("--sweep", setting.quantity(), parts[1]),
                Flags.number("--sweep", setting.quantity(), parts[2]),
                (int) Flags.number("--sweep", SweptSetting.POINTS, parts.length > 3 ? parts[3] : "5"));
        return studies.sweep(scenario, setting, values, variants, job);
    }
}
