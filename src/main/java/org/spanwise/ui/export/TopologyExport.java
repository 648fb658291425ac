package org.spanwise.ui.export;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.stage.FileChooser.ExtensionFilter;
import org.spanwise.io.NetworkWriter;
import org.spanwise.model.Project;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.Workspace;

/** Saves the network in a format of other tools. */
public final class TopologyExport {
    private static final List<ExtensionFilter> FORMATS = List.of(
            new ExtensionFilter("Link table (CSV)", "*.csv"),
            new ExtensionFilter("Links and nodes (Excel)", "*.xlsx"),
            new ExtensionFilter("GraphML", "*.graphml"),
            new ExtensionFilter("Node-link JSON", "*.json"),
            new ExtensionFilter("GNPy JSON", "*.gnpy.json"));

    private TopologyExport() {}

    public static Menu menu(Workspace workspace, Background background) {
        Menu menu = new Menu("Topology");
        FORMATS.forEach(format -> menu.getItems()
                .add(Controls.menuItem(
                        format.getDescription() + "…", () -> save(workspace.project(), format, background))));
        return menu;
    }

    private static void save(Project project, ExtensionFilter format, Background background) {
        FileChoosers.save(
                        "Export the topology",
                        project.name() + format.getExtensions().get(0).substring(1),
                        format)
                .ifPresent(file -> background.run(
                        "export to " + file,
                        job -> {
                            job.report("Saving " + file.getFileName(), 0, 0);
                            return NetworkWriter.write(project, file);
                        },
                        warnings -> warnings.forEach(warning -> Dialogs.inform("Saved " + file.getFileName(), warning)),
                        failure -> Dialogs.failure("The export failed", failure)));
    }
}
