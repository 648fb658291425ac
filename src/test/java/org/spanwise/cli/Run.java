package org.spanwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** One command line run in this process, with what it printed. */
record Run(int exit, String out, String err) {
    static Run of(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more))
                .filter(arg -> !arg.isEmpty())
                .toArray(String[]::new);
        int exit = new Cli(new PrintWriter(out), new PrintWriter(err), file -> out.write("window " + file)).run(args);
        return new Run(exit, out.toString(), err.toString());
    }

    static JsonNode json(String line, String... more) throws IOException {
        Run run =
                of(line, Stream.concat(Arrays.stream(more), Stream.of("--json")).toArray(String[]::new));
        assertThat(run.exit).as(run.err).isZero();
        return new ObjectMapper().readTree(run.out);
    }
}
