package org.spanwise.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Recovers arguments such as 東京, which Java 17 garbles when it starts in the C locale. */
final class Arguments {
    private static final Path OWN_COMMAND_LINE = Path.of("/proc/self/cmdline");

    private Arguments() {}

    static String[] repaired(String[] args) {
        if (Arrays.stream(args).noneMatch(arg -> arg.indexOf('\uFFFD') >= 0)) {
            return args;
        }
        try {
            // Each argument ends in a zero byte, so the last part is empty.
            String[] all = new String(Files.readAllBytes(OWN_COMMAND_LINE), StandardCharsets.UTF_8).split("\0", -1);
            return all.length > args.length
                    ? Arrays.copyOfRange(all, all.length - 1 - args.length, all.length - 1)
                    : args;
        } catch (IOException e) {
            return args;
        }
    }
}
