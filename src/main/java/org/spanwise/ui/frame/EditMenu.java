package org.spanwise.ui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.edit.Names;
import org.spanwise.ui.editors.FiberDialog;
import org.spanwise.ui.editors.NetworkCommands;
import org.spanwise.ui.editors.TableDialogs;
import org.spanwise.ui.editors.TrafficDialog;
import org.spanwise.ui.map.MapPane;
import org.spanwise.ui.state.Selection;
import org.spanwise.ui.state.Workspace;

/** The Edit menu, whose commands on the selection also make the map's context menu. */
record EditMenu(NetworkCommands commands, MapPane map, Panes panes) {
    Menu build() {
        Workspace workspace = commands.workspace();
        List<MenuItem> items = new ArrayList<>(List.of(
                history("Undo", "Shortcut+Z", workspace.undoNameProperty(), workspace::undo),
                history("Redo", "Shortcut+Y", workspace.redoNameProperty(), workspace::redo),
                Items.line(),
                Items.item("Find nodes…", "Shortcut+F", commands::findNodes),
                Controls.menuItem("Select all", commands::selectAll),
                Items.line(),
                Items.item("Add node", "Shortcut+K", () -> onMap(map::addNode))));
        items.addAll(selectionItems());
        items.addAll(List.of(
                Items.line(),
                Controls.menuItem("Auto-layout", commands::autoLayout),
                Items.line(),
                Controls.menuItem("Bands…", () -> TableDialogs.bands(workspace)),
                Controls.menuItem("Fiber types…", () -> FiberDialog.show(workspace)),
                Controls.menuItem("Modulation table…", () -> TableDialogs.modulation(workspace)),
                Controls.menuItem("Traffic matrix…", () -> TrafficDialog.show(workspace, commands.background()))));
        return Items.menu("_Edit", items);
    }

    /** Only the commands that apply. */
    ContextMenu contextMenu() {
        ContextMenu menu = new ContextMenu();
        for (MenuItem item : selectionItems()) {
            item.visibleProperty().bind(item.disableProperty().not());
            menu.getItems().add(item);
        }
        menu.getItems()
                .addAll(
                        Controls.menuItem("Select all", commands::selectAll),
                        Controls.menuItem("Fit the network", map::fit));
        return menu;
    }

    private List<MenuItem> selectionItems() {
        Predicate<Selection> oneLink =
                picked -> picked.links().size() == 1 && picked.nodes().isEmpty();
        return List.of(
                when(
                        picked -> picked.nodes().size() > 1,
                        Items.item("Link selected nodes", "Shortcut+L", commands::linkSelectedNodes)),
                when(
                        picked -> picked.nodes().size() == 1,
                        Items.item("Rename node", "F2", () -> onMap(map::editSelection))),
                when(
                        picked -> !picked.nodes().isEmpty(),
                        Controls.menuItem("Switch core or transit", commands::toggleCore)),
                when(oneLink, Items.item("Edit spans…", "Shortcut+E", commands::editSpans)),
                when(oneLink, Controls.menuItem("Add parallel cable", commands::addParallelCable)),
                when(
                        picked -> !picked.links().isEmpty(),
                        Controls.menuItem("Switch in or out of service", commands::toggleService)),
                when(
                        picked -> picked.nodes().size() + picked.links().size() > 0,
                        Items.item("Delete", "Delete", commands::deleteSelection)));
    }

    private MenuItem when(Predicate<Selection> applies, MenuItem item) {
        Controls.follow(commands.workspace().selectionProperty(), picked -> item.setDisable(!applies.test(picked)));
        return item;
    }

    private void onMap(Runnable action) {
        panes.focus(Panes.Part.MAP);
        action.run();
    }

    private static MenuItem history(String verb, String keys, ObservableValue<String> name, Runnable action) {
        MenuItem item = Items.item(verb, keys, action);
        Controls.follow(name, edit -> {
            item.setText((verb + " " + Names.inSentence(edit)).strip());
            item.setDisable(edit.isEmpty());
        });
        return item;
    }
}
