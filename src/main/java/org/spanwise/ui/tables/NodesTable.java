package org.spanwise.ui.tables;

import java.util.List;
import java.util.Set;
import org.spanwise.model.Node;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.edit.Grid;
import org.spanwise.ui.edit.NetworkEdits;
import org.spanwise.ui.edit.NodeGrid;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.sheet.Sheet;
import org.spanwise.ui.state.Selection;
import org.spanwise.ui.state.Workspace;

/** Binds a sheet to the workspace's nodes. */
final class NodesTable {
    private final Workspace workspace;
    private final Sheet<Node> sheet;

    NodesTable(NetworkCommands commands) {
        workspace = commands.workspace();
        sheet = new Sheet<>(
                grid(),
                true,
                "No nodes yet. Click on the map to add one, or paste rows of name and position here.",
                (name, nodes) -> workspace.editScenario(name, scenario -> NetworkEdits.withNodes(scenario, nodes)));
        sheet.setId("nodes-table");
        sheet.setOnSelect(() -> workspace.select(
                Selection.of(sheet.selectedRows().stream().map(Node::id).toList(), List.of())));
        sheet.setOnDelete(() -> {
            workspace.select(Selection.of(workspace.selection().nodes(), List.of()));
            commands.deleteSelection();
        });
        workspace.drawnProperty().addListener((property, before, now) -> {
            if (before.topology().coordinates() != now.topology().coordinates()) {
                sheet.setGrid(grid());
            }
        });
        Controls.follow(workspace.drawnProperty(), drawn -> {
            sheet.setRows(drawn.topology().nodes());
            showSelection();
        });
        workspace.selectionProperty().addListener((property, before, now) -> showSelection());
    }

    Sheet<Node> sheet() {
        return sheet;
    }

    private Grid<Node> grid() {
        return NodeGrid.of(workspace.topology().coordinates(), workspace::topology);
    }

    private void showSelection() {
        Set<Integer> ids = Set.copyOf(workspace.selection().nodes());
        List<Node> rows = sheet.rows();
        sheet.select(place -> ids.contains(rows.get(place).id()));
    }
}
