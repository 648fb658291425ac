package org.spanwise.cli;

import java.util.HashMap;
import java.util.Map;
import org.spanwise.model.Quantity;
import org.spanwise.report.questions.Parameter;
import org.spanwise.report.questions.QuestionInfo;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A study's own numbers as options of a command. */
final class ParameterOptions {
    private ParameterOptions() {}

    static void add(CommandSpec command, QuestionInfo info) {
        for (Parameter parameter : info.parameters()) {
            Quantity quantity = parameter.quantity();
            command.addOption(OptionSpec.builder(parameter.option())
                    .type(String.class)
                    .paramLabel(quantity.whole() ? "N" : "X")
                    // The description is a format string.
                    .description((quantity.help() + " Default: " + quantity.format(parameter.usual()) + ".")
                            .replace("%", "%%"))
                    .build());
        }
    }

    /** Those that were given. */
    static Map<Parameter, Double> read(CommandSpec command, QuestionInfo info) {
        Map<Parameter, Double> numbers = new HashMap<>();
        for (Parameter parameter : info.parameters()) {
            String text = command.findOption(parameter.option()).getValue();
            if (text != null) {
                numbers.put(parameter, Flags.number(parameter.option(), parameter.quantity(), text));
            }
        }
        return numbers;
    }
}
