package org.spanwise.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.spanwise.io.internal.files.Failures;
import org.spanwise.io.internal.files.Inputs;
import org.spanwise.model.InputException;
import org.spanwise.model.Settings;
import org.spanwise.study.WarmUp;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns whatever goes wrong into a message and an exit code. */
public final class Cli {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    /** Commands that optimize too few spans to gain from a {@link WarmUp}. */
    private static final Set<String> BRIEF = Set.of("span", "info", "convert", "otdr", "traces");

    private final Supplier<Optional<IOException>> outFailure;
    private final boolean ownsProcess;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Consumer<Optional<Path>> window;

    @Command(
            name = "spanwise",
            customSynopsis = {"spanwise [FILE]", "   or: spanwise COMMAND [OPTIONS]"},
            description = "Plans multi-band optical networks. With no command, opens the window.",
            footer = {"", "Example:", "  spanwise optimize us", "", "Each command has its own --help."})
    static final class Root {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                scope = ScopeType.INHERIT,
                description = "Show this help.")
        boolean help;

        @Option(
                names = {"-V", "--version"},
                versionHelp = true,
                description = "Show the version.")
        boolean version;
    }

    /** {@code window} opens the window, on a file if there is one, and returns when it has been closed. */
    public Cli(PrintWriter out, PrintWriter err, Consumer<Optional<Path>> window) {
        this(out, err, window, Optional::empty, false);
    }

    private Cli(
            PrintWriter out,
            PrintWriter err,
            Consumer<Optional<Path>> window,
            Supplier<Optional<IOException>> outFailure,
            boolean ownsProcess) {
        this.ownsProcess = ownsProcess;
        this.outFailure = outFailure;
        this.out = out;
        this.err = err;
        this.window = window;
    }

    /** Writes to standard output and error: in a console's encoding, and in UTF-8 to pipes and files. */
    public static Cli onStandardStreams(Consumer<Optional<Path>> window) {

        StreamEncodings encodings = StreamEncodings.of(System.getProperties(), Terminal.isInteractive());
        StandardOutput out = new StandardOutput();
        return new Cli(
                NearestCharacters.writer(out, encodings.out()),
                NearestCharacters.writer(new FileOutputStream(FileDescriptor.err), encodings.err()),
                window,
                out::failure,
                true);
    }

    /** Returns 0, 2 for bad input or 1 for any other failure. */
    public int run(String... given) {
        int exit = new Inputs().during(() -> execute(given));
        if (!out.checkError()) {
            return exit;
        }
        Optional<String> reason = outFailure.get().map(e -> Failures.reason(e, "file"));
        // A reader that has had enough, such as head, needs no telling.
        if (!reason.equals(Optional.of("broken pipe"))) {
            err.println("Error: Could not write to standard output"
                    + reason.map(why -> ": " + why).orElse("") + ".");
            err.flush();
        }
        return exit == 0 ? FAILED : exit;
    }

    private int execute(String... given) {
        try {
            String[] args = Arguments.repaired(given);
            if (args.length == 0 || (args.length == 1 && namesFile(args[0]))) {
                window.accept(Arrays.stream(args).findFirst().map(Path::of));
                return 0;
            }
            // Charts in a report are drawn off screen, also where there is a display.
            System.setProperty("java.awt.headless", "true");
            // No option has such a type, and picocli would load them all.
            System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
            // The parser's classes load on a second core. They need none of the model's, so the two cannot deadlock.
            FutureTask<CommandLine> root = new FutureTask<>(() -> new CommandLine(new Root()));
            new Thread(root, "spanwise-parser").start();
            Commands commands = new Commands();
            if (commands.has(args[0])) {
                // Meanwhile the model makes its constants, which every command needs.
                Objects.requireNonNull(Settings.PUBLISHED);
                if (!BRIEF.contains(args[0])) {
                    WarmUp.start();
                }
                if (ownsProcess) {
                    CompilerFocus.start(args[0]);
                }
            }
            return parser(root.get(), commands, args[0]).execute(args);
        } catch (RuntimeException | OutOfMemoryError | ExecutionException | InterruptedException e) {
            return fail(e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private boolean namesFile(String argument) {
        return !argument.startsWith("-")
                && !new Commands().has(argument)
                && (argument.contains(".") || Files.isRegularFile(Path.of(argument)));
    }

    private CommandLine parser(CommandLine parser, Commands commands, String first) {
        commands.addTo(parser, first);
        parser.getCommandSpec()
                .version("Spanwise "
                        + Objects.requireNonNullElse(
                                Cli.class.getPackage().getImplementationVersion(), "(not packaged)"));
        return parser.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(30)
                .setParameterExceptionHandler((e, args) -> refuse(e))
                .setExecutionExceptionHandler((e, command, parsed) -> fail(e));
    }

    private int refuse(ParameterException e) {
        if (e.getCause() instanceof InvalidPathException cause) {
            return fail(cause);
        }
        err.println("Error: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See \"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\".");
        return BAD_INPUT;
    }

    private int fail(Throwable failure) {
        if (failure instanceof InputException) {
            err.println("Error: " + failure.getMessage());
            return BAD_INPUT;
        }
        if (failure instanceof InvalidPathException e) {
            err.println("Error: \"" + e.getInput() + "\" cannot be a file name here"
                    + (File.separatorChar == '\\'
                            ? ": " + e.getReason() + "."
                            : ". For a name that is not ASCII, use a UTF-8 locale such as LC_ALL=C.UTF-8."));
            return BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("Error: out of memory. Use fewer core nodes, paths or channels, or give Java more with -Xmx.");
        } else {
            err.println("Error: Spanwise failed. This is a fault in the program, not in your input.");
            failure.printStackTrace(err);
        }
        return FAILED;
    }
}
