package org.spanwise.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spanwise.io.Imported;
import org.spanwise.io.table.Table;
import org.spanwise.model.Project;
import org.spanwise.model.Scenario;
import org.spanwise.study.Variant;
import org.spanwise.study.Variants;
import org.spanwise.study.findings.Finding;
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

    abstract R study(Scenario scenario, Variant variant, Job job);

    abstract Table table(R study);

    abstract Finding finding(R study);

    abstract void write(JsonPrinter json, R study);

    @Override
    final void run(Imported input, Variants variants, Job job) {
        Scenario scenario = scenario(input.project());
        List<Map.Entry<Variant, R>> results = variants.all().stream()
                .map(variant -> Map.entry(variant, study(scenario, variant, job)))
                .toList();
        output.print(
                terminal(),
                () -> new Output.Page(
                        caption(input.project()),
                        List.of(joined(results)),
                        List::of,
                        results.stream()
                                .map(result -> finding(result.getValue()))
                                .toList()),
                json -> json.objects("results", results, result -> {
                    JsonFields.variant(json, result.getKey());
                    write(json, result.getValue());
                }));
    }

    /** The variants' tables, one under the other, behind a column that names the variant. */
    private Table joined(List<Map.Entry<Variant, R>> results) {
        Table first = table(results.get(0).getValue());
        return new Table(
                first.title(),
                Stream.concat(Stream.of(Table.Column.text("Variant")), first.columns().stream())
                        .toList(),
                results.stream()
                        .flatMap(result -> table(result.getValue()).rows().stream()
                                .map(row -> Stream.concat(
                                                Table.row(result.getKey().label()).stream(), row.stream())
                                        .toList()))
                        .toList());
    }
}
