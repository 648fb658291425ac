package org.spanwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilerFocusTest {
    @Test
    void theRunningJvmTakesADirective() {
        assertThat(CompilerFocus.add("[{\"match\": \"no/such/Type.*\", \"c2\": {\"Exclude\": true}}]"))
                .contains("1 compiler directives added");
    }

    /** In a JVM of their own, since they cannot be undone. */
    @Test
    void theDirectivesAreWellFormed(@TempDir Path folder) throws Exception {
        assertThat(startedWith(CompilerFocus.NO_BOOTSTRAP, folder)).contains("1 compiler directives added");
        assertThat(startedWith(CompilerFocus.KERNELS_ONLY, folder)).contains("3 compiler directives added");
    }

    private static String startedWith(String directives, Path folder) throws Exception {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:CompilerDirectivesFile="
                                + Files.writeString(folder.resolve("directives.json"), directives),
                        "-version")
                .redirectErrorStream(true)
                .start();
        return new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
