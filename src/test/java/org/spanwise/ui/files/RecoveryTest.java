package org.spanwise.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spanwise.io.Preset;
import org.spanwise.io.ProjectFile;
import org.spanwise.model.Project;

class RecoveryTest {
    @TempDir
    Path home;

    @Test
    void workIsOfferedOnlyOnceItsWindowIsGone() {
        Project project = Preset.SPAIN.load();
        Path origin = home.resolve("ring.spanwise");
        Recovery first = new Recovery(home);
        first.keep(project, Optional.of(origin), new Fingerprint("ab"));
        assertThat(new Recovery(home).orphans()).isEmpty();

        first.close();
        assertThat(new Recovery(home).orphans()).singleElement().satisfies(orphan -> {
            assertThat(ProjectFile.read(orphan.copy())).isEqualTo(project);
            assertThat(orphan.origin()).isEqualTo(origin);
            assertThat(orphan.originContent()).isEqualTo(new Fingerprint("ab"));
        });
    }

    @Test
    void aWriteThatComesAfterClosingLeavesNothing() {
        Recovery recovery = new Recovery(home);
        recovery.keep(Preset.SPAIN.load(), Optional.empty(), Fingerprint.NONE);
        recovery.close();
        recovery.forget();
        recovery.keep(Preset.SPAIN.load(), Optional.empty(), Fingerprint.NONE);
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void damagedPreferencesGiveTheDefaults() throws IOException {
        Files.writeString(home.resolve("window.properties"), "width=NaN\nheight=-4\nrecent.0=a\\u0000b\n");
        Preferences preferences = new Preferences(home);
        assertThat(preferences.number("width", 900, 9000, 1366)).isEqualTo(1366);
        assertThat(preferences.number("height", 500, 9000, 768)).isEqualTo(768);
        assertThat(preferences.recent()).isEmpty();
    }
}
