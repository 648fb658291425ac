package org.spanwise.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spanwise.io.Imported;
import org.spanwise.io.table.Table;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.report.questions.Answer;
import org.spanwise.report.questions.Answered;
import org.spanwise.report.questions.Outlet;
import org.spanwise.report.questions.Question;
import org.spanwise.study.Variant;
import org.spanwise.study.Variants;
import org.spanwise.work.Job;
import picocli.CommandLine.Mixin;

/** A command that runs one study for each variant, and prints a table and a finding for each. */
abstract class EachVariantCommand<R> extends NetworkCommand {
    @Mixin
    private Output output = new Output();

    /** The scenario to study; a command may add to it. */
    Scenario scenario(Project project) {
        return project.active();
    }

    abstract Question<R> question();

    abstract void write(JsonPrinter json, R study);

    @Override
    final void run(Imported input, Variants variants, Job job) {
        Project project = input.project().withActive(scenario(input.project()));
        List<Answered<R>> results = variants.all().stream()
                .map(variant -> ask(question(), project, Variants.of(variant), output.outlet(), job))
                .toList();
        List<Answer> answers =
                results.stream().map(result -> result.answer(Outlet.TERMINAL)).toList();
        answers.forEach(answer -> terminal().warn(answer.warnings()));
        output.print(
                terminal(),
                () -> new Output.Page(
                        caption(project),
                        IntStream.range(0, answers.get(0).tables().size())
                                .mapToObj(n -> joined(variants.all(), answers, n))
                                .toList(),
                        List::of,
                        answers.stream().map(Answer::finding).toList()),
                json -> json.objects("results", results, result -> {
                    JsonFields.variant(json, result.request().variant(), project.active());
                    write(json, result.result());
                }));
    }

    /** The variants' tables, one under the other, behind a column that names the variant. */
    private static Table joined(List<Variant> variants, List<Answer> answers, int index) {
        Table first = answers.get(0).tables().get(index);
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (int n = 0; n < answers.size(); n++) {
            List<Table.Cell> name = Table.row(variants.get(n).label());
            answers.get(n)
                    .tables()
                    .get(index)
                    .rows()
                    .forEach(row ->
                            rows.add(Stream.concat(name.stream(), row.stream()).toList()));
        }
        return new Table(
                first.title(),
                Stream.concat(Stream.of(Table.Column.text("Variant")), first.columns().stream())
                        .toList(),
                rows);
    }
}
