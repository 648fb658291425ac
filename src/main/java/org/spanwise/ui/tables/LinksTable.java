package org.spanwise.ui.tables;

import java.util.List;
import java.util.Set;
import javafx.css.PseudoClass;
import org.spanwise.model.Node;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.edit.Column;
import org.spanwise.ui.edit.Column.Heading;
import org.spanwise.ui.edit.LinkGrid;
import org.spanwise.ui.edit.LinkRow;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.sheet.Sheet;
import org.spanwise.ui.state.MetricKind;
import org.spanwise.ui.state.Selection;
import org.spanwise.ui.state.Workspace;

/** Binds a sheet to the workspace's links, with their results beside them. */
final class LinksTable {
    private final NetworkCommands commands;
    private final Workspace workspace;
    private final Sheet<LinkRow> sheet;

    LinksTable(NetworkCommands commands) {
        this.commands = commands;
        workspace = commands.workspace();

        List<Column<LinkRow>> results = List.of(
                result(MetricKind.WORST_GSNR, "Link GSNR", "dB", 70),
                result(MetricKind.LAUNCH_POWER, "Launch", "dBm", 62),
                result(MetricKind.FRP_GAIN, "FRP gain", "%", 70),
                result(MetricKind.FILL, "Fill", "%", 46));
        sheet = new Sheet<>(
                LinkGrid.of(
                        workspace::settings,
                        () -> workspace.topology().nodes().stream()
                                .map(Node::name)
                                .toList(),
                        results),
                true,
                "No links yet. Draw them on the map, or paste rows of from, to and km here.",
                this::apply);
        sheet.setId("links-table");
        sheet.setOnSelect(() -> workspace.select(Selection.of(
                List.of(),
                sheet.selectedRows().stream().map(row -> row.link().id()).toList())));
        sheet.setOnDelete(() -> {
            workspace.select(Selection.of(List.of(), workspace.selection().links()));
            commands.deleteSelection();
        });
        Controls.follow(workspace.drawnProperty(), drawn -> {
            sheet.setRows(LinkRow.of(drawn.topology()));
            showSelection();
        });
        workspace.selectionProperty().addListener((property, before, now) -> showSelection());
        workspace.results().onChange(this::showResults);
    }

    Sheet<LinkRow> sheet() {
        return sheet;
    }

    private Column<LinkRow> result(MetricKind kind, String name, String unit, double width) {
        // The others fade for the moment that they take to catch up, but the fill waits for Run.
        return LinkGrid.result(
                new Heading(name, unit, kind.help(), width),
                () -> workspace
                        .results()
                        .metric(kind)
                        .filter(metric ->
                                kind != MetricKind.FILL || !workspace.results().isOutOfDate(kind)));
    }

    private void apply(String name, List<LinkRow> changed) {
        boolean hadNodes = !workspace.topology().nodes().isEmpty();
        commands.editLinks(name, scenario -> LinkRow.apply(scenario, changed));
        if (!hadNodes) {
            commands.layOut();
        }
    }

    private void showResults() {
        sheet.refreshReadOnly();
        sheet.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("out-of-date"), workspace.results().isOutOfDate(MetricKind.WORST_GSNR));
    }

    private void showSelection() {
        Set<Integer> ids = Set.copyOf(workspace.selection().links());
        List<LinkRow> shown = sheet.rows();
        sheet.select(place -> ids.contains(shown.get(place).link().id()));
    }
}
