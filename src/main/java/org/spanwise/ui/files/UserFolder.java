package org.spanwise.ui.files;

import java.nio.file.Path;
import java.util.Optional;

/** Where Spanwise keeps a user's own data. The system property {@code spanwise.home} overrides it. */
public final class UserFolder {
    private UserFolder() {}

    public static Path find() {
        String override = System.getProperty("spanwise.home", "");
        String system = System.getProperty("os.name", "");
        Path home = Path.of(System.getProperty("user.home"));
        if (!override.isBlank()) {
            return Path.of(override);
        }
        if (system.startsWith("Windows")) {
            return fromEnvironment("APPDATA").orElse(home).resolve("Spanwise");
        }
        return system.startsWith("Mac")
                ? home.resolve("Library/Application Support/Spanwise")
                : fromEnvironment("XDG_DATA_HOME")
                        .orElse(home.resolve(".local/share"))
                        .resolve("spanwise");
    }

    private static Optional<Path> fromEnvironment(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
