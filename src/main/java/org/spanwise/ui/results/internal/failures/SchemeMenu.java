package org.spanwise.ui.results.internal.failures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.spanwise.model.Numbers;
import org.spanwise.model.Protection;
import org.spanwise.model.internal.failures.Availabilities;
import org.spanwise.model.internal.failures.Schemes;
import org.spanwise.ui.common.Controls;
import org.spanwise.ui.common.Dialogs;
import org.spanwise.ui.results.view.Fields;
import org.spanwise.ui.state.Workspace;

/** The menu items that protect all demands at once. Each is one step to undo. */
public final class SchemeMenu {
    private static final double USUAL_PERCENT = 99.99;

    private SchemeMenu() {}

    public static List<MenuItem> items(Workspace workspace, String idPrefix) {
        List<MenuItem> items = new ArrayList<>();
        for (Protection scheme : Protection.cheapestFirst()) {
            items.add(item(
                    idPrefix + scheme.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    label(scheme),
                    () -> protectAll(workspace, scheme)));
        }
        items.add(item(idPrefix + "availability", "To an availability…", () -> ask(workspace)));
        return items;
    }

    private static String label(Protection scheme) {
        return switch (scheme) {
            case NONE -> "No protection";
            case RESTORED -> "1+R: restoration";
            case ONE_PLUS_ONE -> "1+1: a second set of carriers";
            case ONE_PLUS_ONE_RESTORED -> "1+1+R: both";
        };
    }

    static void protectAll(Workspace workspace, Protection scheme) {
        workspace.editScenario("Change the protection", scenario -> Schemes.forAll(scenario, scheme));
    }

    private static void ask(Workspace workspace) {
        TextField asked = new TextField(Numbers.plain(USUAL_PERCENT));
        asked.setId("availability-asked");
        Dialogs.edit(
                "Ask for an availability",
                new VBox(
                        8,
                        Fields.labeled("Availability (%)", asked),
                        Controls.note(
                                "Each demand gets the cheapest scheme that reaches it, or the reason why none does.")),
                () -> {
                    Double percent = Availabilities.parsePercent(asked.getText());
                    workspace.editScenario(
                            "Ask for an availability",
                            scenario -> Schemes.asking(Schemes.forAll(scenario, Protection.NONE), percent));
                });
    }

    private static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = Controls.menuItem(text, action);
        item.setId(id);
        return item;
    }
}
