package org.spanwise.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.Imported;
import org.spanwise.model.InputException;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.report.Report;
import org.spanwise.report.WhatIf;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.Questions;
import org.spanwise.report.questions.SweepQuestion;
import org.spanwise.report.questions.internal.Selector;
import org.spanwise.study.SweptSetting;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Write the report as HTML and PDF, with its workbook, project file and charts.",
        footer = "  spanwise report japan --out japan-report --sweep nf-S=4:9 --advice",
        modelTransformer = ReportCommand.StudyOptions.class)
final class ReportCommand extends NetworkCommand {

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

    @Mixin
    private DesignOptions designOptions = new DesignOptions();

    /** Gives each study that must be asked for a switch, and its own numbers. */
    static final class StudyOptions implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            switched().map(Question::info).forEach(info -> {
                command.addOption(OptionSpec.builder("--" + info.key())
                        .type(boolean.class)
                        .initialValue(false)
                        .description("Add the section \"" + info.chapter().heading() + "\""
                                + (info.takes(QuestionInfo.Input.ONE_STRATEGY) ? ", under the first strategy." : "."))
                        .build());
                ParameterOptions.add(command, info);
            });
            switched().forEach(question -> SelectorOptions.REPORT.add(command, question));
            return command;
        }
    }

    private static Stream<Question<?>> switched() {
        return Questions.ALL.stream()
                .filter(question ->
                        question.info().chapter().when() == QuestionInfo.Reported.IF_ASKED && question.runsAsListed());
    }

    @Override
    void run(Imported input, Variants variants, Job job) {
        Path folder = Path.of(out);
        Project project = input.project()
                .withActive(designOptions.applyTo(input.project().active(), fileOptions.importOptions(), terminal()));
        CompilerFocus.narrowIfSmall(project.active());
        Stream<Question<?>> asked = Stream.concat(
                Stream.ofNullable(sweep).map(text -> sweep(text, project.active())),
                switched().flatMap(question -> asked(question, project)));
        WhatIf whatIf =
                WhatIf.of(asked.<Answered<?>>map(question -> ask(question, project, variants, Outlet.REPORT, job))
                        .toList());
        Report.write(project, studies, variants, whatIf, folder, job).forEach(terminal()::warn);
        terminal()
                .out()
                .println("Wrote " + folder.resolve(Report.HTML) + " and " + folder.resolve(Report.PDF)
                        + ", with the workbook, the project file and the charts.");
    }

    /** A choice of a study's own asks for its section, as its switch does. */
    private Stream<Question<?>> asked(Question<?> listed, Project project) {
        Question<?> chosen = SelectorOptions.REPORT.read(spec(), listed);
        boolean switchedOn = spec().findOption("--" + listed.info().key()).<Boolean>getValue();
        if (!chosen.equals(listed)) {
            return Stream.of(chosen);
        }
        return switchedOn ? Stream.of(Selector.asSaved(listed, project)) : Stream.empty();
    }

    private static SweepQuestion sweep(String text, Scenario scenario) {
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
        return new SweepQuestion(setting.key(), values);
    }
}
