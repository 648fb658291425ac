package org.spanwise;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.spanwise.cli.Cli;
import org.spanwise.ui.Launcher;

/** Opens the window or runs a command. It must not extend JavaFX's Application, or no command would run without a display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(
                new Cli(utf8(FileDescriptor.out), utf8(FileDescriptor.err), file -> Launcher.open(file.orElse(null)))
                        .run(args));
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
