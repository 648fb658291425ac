package org.spanwise.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spanwise.io.Imported;
import org.spanwise.model.InputException;
import org.spanwise.model.LinkLookup;
import org.spanwise.model.Project;
import org.spanwise.model.Topology;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.Question;
import org.spanwise.report.questions.QuestionInfo;
import org.spanwise.report.questions.internal.Selector;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command of a study that has none written for it. Its help, options and output all follow from its description. */
@Command
final class QuestionCommand extends NetworkCommand {
    private static final String LINK = "--link";

    private final Question<?> question;
    private final DesignOptions designOptions = new DesignOptions();

    @Mixin
    private Output output = new Output();

    private QuestionCommand(Question<?> question) {
        this.question = question;
    }

    static CommandLine of(Question<?> question) {
        QuestionInfo info = question.info();
        QuestionCommand asking = new QuestionCommand(question);
        CommandLine command = new CommandLine(asking).setCommandName(info.command());
        if (info.takes(QuestionInfo.Input.DEMANDS)) {
            command.addMixin("design", asking.designOptions);
        }
        CommandSpec spec = command.getCommandSpec();
        spec.usageMessage()
                .description(info.asks().replace("%", "%%"))
                .footer("  spanwise " + info.command() + " japan --assumptions field");
        SelectorOptions.OWN.add(spec, question);
        if (info.takes(QuestionInfo.Input.LINK)) {
            spec.addOption(OptionSpec.builder(LINK)
                    .type(List.class)
                    .auxiliaryTypes(String.class)
                    .arity("2")
                    .paramLabel("NODE")
                    .description("The two ends of the link to study. Default: the link with the span of median length.")
                    .build());
        }
        return command;
    }

    @Override
    Set<OptionGroup> idleOptions() {
        return question.info().takes(QuestionInfo.Input.LINK)
                ? EnumSet.range(OptionGroup.PATHS, OptionGroup.TRAFFIC)
                : Set.of();
    }

    @Override
    void run(Imported input, Variants variants, Job job) {
        Project project = input.project()
                .withActive(designOptions.applyTo(input.project().active(), fileOptions.importOptions(), terminal()));
        CompilerFocus.narrowIfSmall(project.active());
        Outlet outlet = output.isJson() ? Outlet.JSON : Outlet.TERMINAL;
        Question<?> given = SelectorOptions.OWN.read(spec(), question);
        Question<?> chosen = given.equals(question) ? Selector.asSaved(question, project) : given;
        if (question.info().takes(QuestionInfo.Input.ONE_STRATEGY)) {
            EachVariant.ask(this, chosen, project, variants, outlet, job).print(output, terminal());
        } else {
            print(chosen.ask(
                    request(question, project, variants, outlet)
                            .withLink(link(project.active().topology())),
                    job));
        }
    }

    private <R> void print(Answered<R> answered) {
        Answer answer = answered.answer(Outlet.TERMINAL);
        terminal().warn(answer.warnings());
        output.print(
                terminal(),
                () -> Output.Page.of(caption(answered.request().project()), answer),
                json -> answered.question().writeJson(answered.result(), answer, json));
    }

    private @Nullable Integer link(Topology topology) {
        List<String> names = question.info().takes(QuestionInfo.Input.LINK)
                ? spec().findOption(LINK).getValue()
                : null;
        if (names == null) {
            return null;
        }
        if (names.size() != 2) {
            throw new InputException("Give --link once, with the link's two nodes.");
        }
        return Flags.read(
                LINK,
                () -> new LinkLookup(topology)
                        .between(
                                topology.nodeNamed(names.get(0)).id(),
                                topology.nodeNamed(names.get(1)).id())
                        .get(0)
                        .id());
    }
}
