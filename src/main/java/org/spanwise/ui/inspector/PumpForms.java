package org.spanwise.ui.inspector;

import java.util.List;
import org.spanwise.model.Pumps;
import org.spanwise.model.Setting;
import org.spanwise.ui.state.Workspace;

/** The inspector's rows for Raman pumps. */
final class PumpForms {
    private PumpForms() {}

    static Form settings(Workspace workspace) {
        Form form = new Form(workspace);
        form.addText(
                        "Pumps",
                        "For every span with no pumps of its own. " + Pumps.HELP,
                        () -> workspace.settings().options().pumps().text(),
                        text -> workspace.editSettings(
                                "Change pumps", old -> old.withPumps(text.isBlank() ? Pumps.NONE : Pumps.parse(text))))
                .setId("pumps");
        form.addSettings(List.of(Setting.PUMP_ABOVE_LOSS_DB));
        form.addNote(() -> "Limits of automatic pumps:");
        form.addSettings(List.of(
                Setting.AUTO_PUMPS,
                Setting.AUTO_PUMP_MW,
                Setting.AUTO_PUMP_TOTAL_MW,
                Setting.AUTO_PUMP_GAP_THZ,
                Setting.AUTO_PUMP_MAX_THZ));
        return form;
    }
}
