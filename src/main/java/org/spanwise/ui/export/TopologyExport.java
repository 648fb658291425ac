package org.spanwise.ui.export;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.stage.FileChooser.ExtensionFilter;
import org.spanwise.io.LinkFigure;
import org.spanwise.model.Project;
import org.spanwise.model.Strategy;
import org.spanwise.report.NetworkExport;
import org.spanwise.study.Studies;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.common.Notices;
import org.spanwise.ui.state.Background;
import org.spanwise.ui.state.MetricKind;
import org.spanwise.ui.state.Workspace;

/** Saves the network in a format of other tools. */
public final class TopologyExport {
    private static final List<ExtensionFilter> FORMATS = List.of(
            new ExtensionFilter("Link table (CSV)", "*.csv"),
            new ExtensionFilter("Links and nodes (Excel)", "*.xlsx"),
            new ExtensionFilter("GraphML", "*.graphml"),
            new ExtensionFilter("Node-link JSON", "*.json"),
            new ExtensionFilter("GNPy JSON", "*.gnpy.json"),
            new ExtensionFilter("GeoJSON map with results", "*.geojson"),
            new ExtensionFilter("KML map with results", "*.kml"));

    private TopologyExport() {}

    public static Menu menu(Workspace workspace, Background background) {
        Menu menu = new Menu("Topology");
        FORMATS.forEach(format -> menu.getItems()
                .add(Controls.menuItem(format.getDescription() + "…", () -> save(workspace, format, background))));
        return menu;
    }

    private static void save(Workspace workspace, ExtensionFilter format, Background background) {
        Project project = workspace.project();
        List<Strategy> strategies =
                workspace.shownStrategies().stream().sorted().toList();
        List<LinkFigure> fill = workspace
                .results()
                .metric(MetricKind.FILL)
                .filter(metric -> !workspace.results().isOutOfDate(MetricKind.FILL))
                .map(metric -> new LinkFigure("fill_percent", metric.byLinkId()))
                .stream()
                .toList();
        FileChoosers.save(
                        "Export the topology",
                        project.name() + format.getExtensions().get(0).substring(1),
                        format)
                .ifPresent(file -> background.run(
                        "export to " + file,
                        job -> {
                            job.report("Saving " + file.getFileName(), 0, 0);
                            return NetworkExport.write(project, file, new Studies(), strategies, fill, job);
                        },
                        warnings -> Notices.show("Saved " + file, warnings),
                        failure -> Dialogs.failure("The export failed", failure)));
    }
}
