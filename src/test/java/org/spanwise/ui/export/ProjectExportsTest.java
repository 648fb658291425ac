package org.spanwise.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Bounds;
import org.junit.jupiter.api.Test;
import org.spanwise.io.ImportOptions;
import org.spanwise.io.NetworkReader;
import org.spanwise.model.Setting;
import org.spanwise.model.Topology;
import org.spanwise.ui.ControlCount;
import org.spanwise.ui.WindowTest;

class ProjectExportsTest extends WindowTest {
    @Test
    void theReportAsksBeforeReplacingAndCanBeCancelled() throws IOException {
        // Enough work that the report is still under way when Cancel is pressed.
        onFx(() -> workspace.editSettings("Change runs", settings -> settings.with(Setting.RUNS, 100_000)));
        awaitIdle();
        Path out = Files.createDirectory(folder.resolve("out"));
        Path earlier = Files.writeString(out.resolve("report.html"), "earlier");
        chooseFile(out);

        clickOn("#export").clickOn("Report…");
        answer("Cancel");
        assertThat(fromFx(background::isIdle)).isTrue();

        clickOn("#export").clickOn("Report…");
        answer("Replace");
        await(() -> ControlCount.inSight(lookup(".status-bar").query())
                .contains(lookup("#cancel-work").query()));
        clickOn("#cancel-work");
        awaitIdle();
        assertThat(out.toFile().list()).containsExactly("report.html");
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void anExportedTopologyReadsBack() {
        Path file = folder.resolve("japan.graphml");
        chooseFile(file);

        onFx(() -> TopologyExport.menu(workspace, background)
                .getItems()
                .filtered(item -> item.getText().startsWith("GraphML"))
                .get(0)
                .fire());
        awaitIdle();

        Topology read = NetworkReader.read(file, ImportOptions.DEFAULTS)
                .project()
                .active()
                .topology();
        assertThat(read).isEqualTo(fromFx(workspace::scenario).topology());
        Bounds notice = fromFx(() -> lookup("#notices").query().getBoundsInParent());
        assertThat(notice.getWidth())
                .as("the notice, which leaves room for Cancel")
                .isBetween(600.0, stage.getScene().getWidth() - 100);
    }
}
