package org.spanwise.ui.results.design;

import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.stage.FileChooser;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.common.FileChoosers;
import org.spanwise.ui.importing.DemandImportDialog;
import org.spanwise.ui.results.view.Desk;
import org.spanwise.ui.sheet.ListEditor;

/** The ways to give a list of demands or of existing channels: type it, paste it or open a file. */
public final class ListMenus {
    private static final PlannerList.Messages DIALOGS = new PlannerList.Messages(Dialogs::inform, Dialogs::failure);

    private ListMenus() {}

    /** Their ids are {@code edit}, {@code paste} and {@code open}, after the prefix. */
    public static List<MenuItem> demands(Desk desk, String idPrefix) {
        DemandList list = new DemandList(desk, DIALOGS);
        return items(
                list,
                "Demand list",
                idPrefix,
                () -> DemandImportDialog.choose(
                        "Open a demand list",
                        desk.workspace().topology(),
                        desk.background(),
                        demands -> list.replace("Open", demands)));
    }

    static List<MenuItem> channels(Desk desk) {
        ChannelList list = new ChannelList(desk, DIALOGS);
        return items(
                list,
                "Existing channels",
                "existing-",
                () -> FileChoosers.open(
                                "Open a list of existing channels", new FileChooser.ExtensionFilter("All files", "*"))
                        .ifPresent(list::open));
    }

    private static List<MenuItem> items(PlannerList<?, ?> list, String title, String idPrefix, Runnable open) {
        return List.of(
                item(idPrefix + "edit", "Edit list…", () -> edit(list, title)),
                item(
                        idPrefix + "paste",
                        "Paste list",
                        () -> list.paste(Objects.requireNonNullElse(
                                Clipboard.getSystemClipboard().getString(), ""))),
                item(idPrefix + "open", "Open list…", open));
    }

    static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = Controls.menuItem(text, action);
        item.setId(id);
        return item;
    }

    private static <R> void edit(PlannerList<R, ?> list, String title) {
        ListEditor<R> editor = new ListEditor<>(list.grid(), list.rows(), list.noun, "No " + list.noun + "s");
        Platform.runLater(editor.sheet()::requestFocus);
        Dialogs.edit(title, editor, () -> list.edit(editor.rows()));
    }
}
