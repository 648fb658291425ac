package org.spanwise.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.spanwise.model.Scenario;

/**
 * Keeps HotSpot's optimizing compiler to the numeric kernels, by a compiler directive (JEP 165). In a command of a few
 * seconds it would otherwise take a third of the processor time, mostly for code that has run its course by the time that
 * it is compiled. A jar cannot name JVM options, so the directive is added at run time. No result depends on it.
 */
final class CompilerFocus {
    /** A larger network or design runs long enough for all of its code to repay the compiler. */
    private static final int MOST_LINKS = 200;

    private static final int MOST_CORE_NODES = 30;

    /** Demands times years times strategies. */
    private static final int MOST_DEMANDS = 600;

    /** The code that makes the classes of lambdas and records has mostly run its course when it grows hot. */
    static final String NO_BOOTSTRAP = """
            [{"match": ["jdk/internal/org/objectweb/asm/*.*", "jdk/internal/classfile/*.*"], "c2": {"Exclude": true}}]
            """;

    /** The first match counts. Inlined, each of the shared loops would be unrolled anew in every caller. */
    static final String KERNELS_ONLY = """
            [
              {"match": ["*.<init>", "org/spanwise/traffic/Pooling*.*", "org/spanwise/traffic/ContestedLinks.*"],
               "c2": {"Exclude": true}},
              {"match": ["org/spanwise/physics/*.*", "org/spanwise/power/*.*", "org/spanwise/traffic/*.*",
                         "org/spanwise/study/internal/tuning/*.*", "com/pngencoder/*.*", "sun/security/provider/*.*"],
               "c2": {"Exclude": false,
                      "inline": ["-org/spanwise/physics/Vectors.*", "-org/spanwise/physics/Anchors.*",
                                 "-java/util/stream/*.*", "-java/util/Arrays.setAll"]}},
              {"match": "*.*", "c2": {"Exclude": true}}
            ]
            """;

    /** Reaching the compiler takes a quarter of a second, which shorter commands do not win back. */
    private static final Set<String> LONG = Set.of("report", "summary", "cuts", "advise", "design");

    private static volatile boolean started;

    private CompilerFocus() {}

    /** Returns at once. A directive cannot be undone, so this is only for a process that ends with the command. */
    static void start(String command) {
        if (LONG.contains(command)) {
            started = true;
            addSoon(NO_BOOTSTRAP);
        }
    }

    /** Once the network is known. It does nothing unless {@link #start} did. */
    static void narrowIfSmall(Scenario scenario) {
        if (started
                && scenario.topology().links().size() <= MOST_LINKS
                && scenario.topology().coreNodes().size() <= MOST_CORE_NODES
                && scenario.demands().isEmpty()) {
            addSoon(KERNELS_ONLY);
        }
    }

    /** The same for a command that does nothing but one design under each of so many strategies. */
    static void narrowIfSmallDesign(Scenario scenario, int strategies) {
        if (started
                && scenario.topology().links().size() <= MOST_LINKS
                && (long) scenario.demands().size()
                                * Math.max(1, scenario.brief().years())
                                * strategies
                        <= MOST_DEMANDS) {
            addSoon(KERNELS_ONLY);
        }
    }

    private static void addSoon(String directives) {
        Thread thread = new Thread(() -> add(directives), "spanwise-compiler-focus");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns what the JVM says. One that takes no directives, or has nowhere to read them from, only runs slower. */
    static String add(String directives) {
        try {
            MBeanServer server = ManagementFactory.getPlatformMBeanServer();
            Path file = Files.createTempFile("spanwise-", ".json");
            file.toFile().deleteOnExit();
            try {
                Files.writeString(file, directives);
                return String.valueOf(server.invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "compilerDirectivesAdd",
                        new Object[] {new String[] {"\"" + file + "\""}},
                        new String[] {String[].class.getName()}));
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException | JMException | RuntimeException | LinkageError e) {
            return e.toString();
        }
    }
}
